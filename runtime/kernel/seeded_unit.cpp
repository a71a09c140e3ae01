#include "runtime/kernel/seeded_unit.h"

#include <numeric>

#include "runtime/kernel/instance.h"
#include "runtime/overloaded.h"

namespace wgc {

Routines::Routines(CpuLevel level)
    : noise(with_level(level, []<CpuLevel L>() -> auto& { return noise_routines<L>(); })),
      math(with_level(level, []<CpuLevel L>() -> auto& { return math_routines<L>(); })),
      batch(with_level(level, []<CpuLevel L>() -> auto& { return batch_routines<L>(); })) {}

SeededUnit::SeededUnit(const Unit& source, std::span<const KernelCode> kernels, const Routines& vector_code,
                       std::int32_t seed, const Atlas& its_atlas)
    : unit(source), code(kernels), routines(vector_code), world_seed(seed), atlas(its_atlas) {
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
    const auto* wanted = std::get_if<provider::Places>(&each);
    if (wanted == nullptr) continue;
    std::vector<Point>& points = places[wanted];
    for (const NamedPlace& place : atlas.places) {
      if (place.answers_to(wanted->name))
        points.push_back({static_cast<double>(place.x), wanted->y, static_cast<double>(place.z)});
    }
  }
  for (const RandomSource& each : unit.tables.props.randoms) randoms.emplace_back(each.hash, number(each));
  if (unit.layout.layer_kernel != none) fill_layers();
}

void SeededUnit::fill_layers() {
  const Index kernel = unit.layout.layer_kernel;
  const std::vector<LayerValue>& values = unit.layout.layer_values;
  const auto is_flag = [&](const LayerValue& value) {
    return unit.layout.kernels[kernel].results[value.result].is_flag;
  };
  layers.resize(Span::count * values.size());
  const auto entry = [&](Span span, std::size_t i) -> std::uint64_t& { return layers[span.row() * values.size() + i]; };

  Instance instance(*this);
  for (int first = 0; first < world_height; first += lane_count) {
    std::iota(instance.argument(kernel, 0).begin(), instance.argument(kernel, 0).end(), first);
    instance.run(kernel, all_lanes);
    for (std::size_t i = 0; i < values.size(); ++i) {
      const bool flag = is_flag(values[i]);
      const Mask truths = flag ? instance.truths(kernel, values[i].result) : 0;
      const Lanes* numbers = flag ? nullptr : &instance.numbers(kernel, values[i].result);
      for (int lane = 0; lane < lane_count; ++lane) {
        entry({first + lane, 1}, i) = flag ? -(truths >> lane & 1) : std::bit_cast<std::uint64_t>((*numbers)[lane]);
      }
    }
  }

  for (int height = Span::split; height <= Span::tallest; height *= Span::split) {
    for (Span span{0, height}; span.bottom < world_height; span.bottom += height) {
      for (std::size_t i = 0; i < values.size(); ++i) {
        const auto is_less = [&, flag = is_flag(values[i])](std::uint64_t a, std::uint64_t b) {
          return flag ? a < b : std::bit_cast<double>(a) < std::bit_cast<double>(b);
        };
        const auto [least, greatest] = std::minmax(
            {entry(span.part(0), i), entry(span.part(1), i), entry(span.part(2), i), entry(span.part(3), i)}, is_less);
        entry(span, i) = values[i].greatest ? greatest : least;
      }
    }
  }
}

}  // namespace wgc
