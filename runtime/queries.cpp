#include "runtime/queries.h"

#include "runtime/stages.h"
#include "runtime/terrain/tile_density.h"

namespace wgc {

std::int32_t height_at(Worker& worker, Spot column) {
  const Patch& patch = finished_patch(worker, patch_of(column));
  const std::vector<Material>& materials = worker.world.model.materials;
  for (std::int32_t y = world_height - 1; y >= 0; --y) {
    const MaterialId material = patch.at({column.x, y, column.z});
    if (material != air && materials[material].block != materials[air].block) return y + 1;
  }
  return 0;
}

void density_grid(Worker& worker, const wgc_grid& grid, float* density) {
  const auto along = [&](std::int32_t start, std::size_t i) {
    return static_cast<std::int32_t>(start + static_cast<std::int64_t>(i * grid.step));
  };
  // The first grid point that lies in a later tile than point i.
  const auto tile_end = [&](std::int32_t start, std::size_t i, std::size_t count) {
    const std::size_t rest_of_tile = tile_size - 1 - (along(start, i) & 7);
    return std::min(count, i + rest_of_tile / grid.step + 1);
  };

  for (std::size_t k0 = 0, k1 = 0; k0 < grid.count_z; k0 = k1) {
    k1 = tile_end(grid.z, k0, grid.count_z);
    for (std::size_t i0 = 0, i1 = 0; i0 < grid.count_x; i0 = i1) {
      i1 = tile_end(grid.x, i0, grid.count_x);
      Mask lanes = 0;
      std::array<std::size_t, lane_count> places{};
      for (std::size_t k = k0; k < k1; ++k) {
        for (std::size_t i = i0; i < i1; ++i) {
          const int lane = lane_in_tile({along(grid.x, i), along(grid.z, k)});
          lanes |= lane_bit(lane);
          places[lane] = i + grid.count_x * k;
        }
      }
      TileDensity tile(worker, tile_of({along(grid.x, i0), along(grid.z, k0)}));
      LayerDensity layer{};
      for (std::size_t j = 0; j < grid.count_y; ++j) {
        tile.exact_layer(along(grid.y, j), lanes, layer);
        for (const int lane : each_lane(lanes)) density[places[lane] + j * grid.count_x * grid.count_z] = layer[lane];
      }
    }
  }
}

void sample_field(Worker& worker, UnitMember kernel, std::span<const wgc_point> points, double* values) {
  Instance& instance = worker.instance(kernel.unit);
  std::array<Point, lane_count> batch;
  for (std::size_t first = 0; first < points.size(); first += lane_count) {
    const std::size_t count = std::min(points.size() - first, batch.size());
    for (std::size_t i = 0; i < count; ++i) batch[i] = {points[first + i].x, points[first + i].y, points[first + i].z};
    instance.run(kernel.index, instance.load_points(kernel.index, std::span(batch).first(count)));
    std::copy_n(instance.numbers(kernel.index).begin(), count, values + first);
  }
}

}  // namespace wgc
