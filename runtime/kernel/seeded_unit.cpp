#include "runtime/kernel/seeded_unit.h"

#include "runtime/kernel/instance.h"
#include "runtime/overloaded.h"

namespace wgc {

Routines::Routines(CpuLevel level)
    : noise(with_level(level, []<CpuLevel L>() -> auto& { return noise_routines<L>(); })),
      math(with_level(level, []<CpuLevel L>() -> auto& { return math_routines<L>(); })),
      batch(with_level(level, []<CpuLevel L>() -> auto& { return batch_routines<L>(); })) {}

SeededUnit::SeededUnit(const Unit& source, std::span<const KernelCode> kernels, const Routines& vector_code,
                       std::int32_t seed)
    : unit(source), code(kernels), routines(vector_code), world_seed(seed) {
  const auto number = [&](const auto& seeded) { return seed_number(seed, seeded.seed); };
  primitives.reserve(unit.tables.primitives.size());
  for (const Primitive& each : unit.tables.primitives) {
    auto& seeded = primitives.emplace_back();
    match(
        each, [&](const primitive::Simplex& p) { seeded.emplace<Simplex>(p.settings, number(p)); },
        [&](const primitive::CellNoise& p) { seeded.emplace<CellNoise>(p.settings, number(p)); },
        [&](const primitive::Warp& p) { seeded.emplace<Warp>(p.settings, number(p)); },
        [&](const primitive::Draw& p) { seeded.emplace<PositionRandom>(p.hash, number(p)); }, [](const auto&) {});
  }
  for (const Provider& each : unit.tables.providers) {
    provider_seeds.push_back(match(each, [&](const auto& p) {
      if constexpr (requires { p.seed; }) return number(p);
      return 0;
    }));
  }
  if (unit.layout.layer_kernel != none) fill_layers();
}

std::size_t SeededUnit::layer_width() const {
  const Index kernel = unit.layout.layer_kernel;
  return kernel == none ? 0 : layer_value::count + unit.layout.kernels[kernel].results.size();
}

void SeededUnit::fill_layers() {
  std::vector<Span> spans;
  for (int height = 1; height <= Span::tallest; height *= Span::split) {
    for (int bottom = 0; bottom < world_height; bottom += height) spans.push_back({bottom, height});
  }
  const Index kernel = unit.layout.layer_kernel;
  const std::vector<Place>& results = unit.layout.kernels[kernel].results;
  const auto bits = [](double value) { return std::bit_cast<std::uint64_t>(value); };

  Instance instance(*this);
  layers.reserve(spans.size() * layer_width());
  for (int first = 0; first < Span::count; first += lane_count) {
    const Mask lanes = first_lanes(Span::count - first);
    Lanes& bottom = instance.argument(kernel, layer_value::bottom);
    Lanes& top = instance.argument(kernel, layer_value::top);
    for (const int lane : each_lane(lanes)) {
      bottom[lane] = spans[first + lane].bottom;
      top[lane] = spans[first + lane].top();
    }
    instance.run(kernel, lanes);
    for (const int lane : each_lane(lanes)) {
      layers.push_back(bits(spans[first + lane].bottom));
      layers.push_back(bits(spans[first + lane].top()));
      for (Index i = 0; i < results.size(); ++i) {
        layers.push_back(!results[i].is_flag                          ? bits(instance.numbers(kernel, i)[lane])
                         : has_lane(instance.truths(kernel, i), lane) ? all_lanes
                                                                      : 0);
      }
    }
  }
}

}  // namespace wgc
