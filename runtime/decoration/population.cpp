#include "runtime/decoration/population.h"

#include "runtime/terrain/biome_window.h"

namespace wgc {
namespace {

beta::Block reading_of(const Material& material, const PopulationPlan& plan) {
  const auto listed = std::ranges::find(plan.readings, material.kind, &PopulationPlan::Reading::kind);
  if (listed != plan.readings.end()) return listed->block;
  if (material.block != Material{}.block) return {beta::Kind::OtherSolid};
  return {material.fluid.empty() ? beta::Kind::Air : beta::Kind::OtherFluid};
}

}  // namespace

Population::Population(PopulationPlan plan, std::span<const Material> materials, std::int64_t seed)
    : plan_(std::move(plan)), translation_{.written = plan_.written}, populator_(plan_.steps, seed), climate_(seed) {
  for (const Material& material : materials) translation_.read.push_back(reading_of(material, plan_));
}

beta::Patches Population::populated(Worker& worker, Spot owner, beta::Patches before) const {
  const Spot corner{owner.x * patch_size, owner.z * patch_size};
  const bool maps_biomes = std::ranges::any_of(plan_.biomes, &PopulationPlan::MappedBiome::is_mapped);
  const BiomeWindow window(worker, chunk_of(corner), maps_biomes ? patch_size : 0);
  const auto mapped = [&](Spot column) {
    return maps_biomes ? plan_.biomes[window.at(column)] : PopulationPlan::MappedBiome{};
  };

  const Spot middle{corner.x + patch_size, corner.z + patch_size};
  beta::Weather weather{mapped(middle).is_mapped ? mapped(middle).biome : climate_.biome(middle)};
  for (int i = 0; i < std::ssize(weather.temperatures); ++i) {
    const Spot column = beta::Weather::column_of(corner, i);
    weather.temperatures[i] = mapped(column).is_mapped ? mapped(column).temperature : climate_.temperature(column);
  }
  beta::Area area(worker.cells, std::move(before), corner, plan_.base_y, translation_);
  populator_.populate(area, weather);
  return std::move(area).finish();
}

}  // namespace wgc
