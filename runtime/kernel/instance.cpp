#include "runtime/kernel/instance.h"

#include "runtime/kernel/lattice_cache.h"
#include "runtime/kernel/primitive_call.h"
#include "runtime/positions/nearest.h"

namespace wgc {

Instance::Instance(const SeededUnit& seeded, Activity* activity, Index unit)
    : seeded_(seeded),
      code_(activity != nullptr ? activity->code : unwatched_),
      unit_(unit),
      layer_width_(seeded.unit.layout.layer_values.size()),
      slot_storage_(seeded.unit.layout.slot_count),
      flag_storage_(seeded.unit.layout.flag_count),
      lattices_(seeded.unit.layout.lattice_count),
      searches_(seeded.unit.tables.primitives.size()) {
  call = [](Frame& frame, Index site, Mask lanes) {
    return PrimitiveCall::run(static_cast<Instance&>(frame), site, lanes);
  };
  slots = slot_storage_.data();
  flags = flag_storage_.data();
  layer = seeded.layers.data();
}

Instance::~Instance() = default;

void Instance::enter_tile(std::int32_t x, std::int32_t z, Mask lanes, Surroundings* surroundings) {
  surroundings_ = surroundings;
  for (int row = 0; row < tile_size; ++row) {
    for (int column = 0; column < tile_size; ++column) {
      slots[tile_slot::x][row * tile_size + column] = x + column;
      slots[tile_slot::z][row * tile_size + column] = z + row;
    }
  }
  std::fill_n(flags, seeded_.unit.layout.column_flag_count, 0);
  flags[tile_flag::lanes] = lanes;
  for (LatticeCache& cache : lattices_) cache.clear();
}

Mask Instance::load_points(Index kernel, std::span<const Point> points) {
  const Mask lanes = first_lanes(static_cast<int>(std::min<std::size_t>(points.size(), lane_count)));
  Lanes& x = argument(kernel, 0);
  Lanes& y = argument(kernel, 1);
  Lanes& z = argument(kernel, 2);
  for (const int lane : each_lane(lanes)) {
    x[lane] = points[lane].x;
    y[lane] = points[lane].y;
    z[lane] = points[lane].z;
  }
  return lanes;
}

}  // namespace wgc
