#include "frontend/hytale/chunk_work.h"

#include <fmt/format.h>

#include "frontend/hytale/workload.h"
#include "frontend/limits.h"

namespace wgc::frontend::hytale {
namespace {

struct Part {
  double work;
  std::string name;
  Origin origin;
};

// Of a chunk with this much around it.
double columns_within(double margin) { return (chunk_size + 2 * margin) * (chunk_size + 2 * margin); }

std::vector<double> column_work_by_kernel(const ir::Unit& unit) {
  Workload workload(unit);
  std::vector<double> all;
  for (const ir::Kernel& kernel : unit.kernels) {
    const std::vector<bool> live = reachable(unit, kernel.results);
    workload.add_kernel(live);
    all.push_back(workload.of_column(live));
  }
  return all;
}

// Any number of biomes can blend in a column, whereas only one gives its blocks.
Part terrain_part(const ir::World& world, double columns, Origin origin) {
  double densities = 0;
  double rest = 0;
  Part costliest{0, "", origin};
  for (const Biome& biome : world.model.biomes) {
    const std::vector<double> work = column_work_by_kernel(world.units[biome.unit]);
    const double density = columns * work[biome.density];
    const double own =
        columns * work[biome.material] + columns_within(0) * (work[biome.environment] + work[biome.tint]);
    densities = world.model.blend_radius > 1 ? densities + density : std::max(densities, density);
    rest = std::max(rest, own);
    if (density + own > costliest.work) costliest = {density + own, "the biome " + quote(biome.name), origin};
  }
  return {densities + rest, costliest.name, origin};
}

void check_total(const std::vector<Part>& parts, std::string_view what, double allowed, Reporter& reporter) {
  double total = 0;
  for (const Part& part : parts) total += part.work;
  if (total <= allowed) return;
  const Part& costliest = *std::ranges::max_element(parts, {}, &Part::work);
  reporter.error(
      costliest.origin, "chunk-work",
      fmt::format("the {} of one chunk may take {:.3g} operations, more than the limit of {:g}; most go to {}", what,
                  total, allowed, costliest.name));
}

}  // namespace

void check_chunk_work(const ir::World& world, const std::vector<StageWork>& stages, const Sources& sources,
                      Origin origin, Reporter& reporter) {
  const WorldModel& model = world.model;
  std::vector<Part> parts;
  std::int32_t margin = 0;  // within which the stage at hand is needed
  std::int32_t map_margin = 0;
  for (std::size_t i = stages.size(); i-- > 0;) {
    parts.push_back({columns_within(margin) / lane_count * stages[i].per_tile,
                     fmt::format("the props of Runtime {}", model.stages[i].runtime), stages[i].origin});
    map_margin = std::max(map_margin, margin + model.stages[i].reach);
    margin += stages[i].reads;
    if (margin <= limit::summed_prop_reach) continue;
    reporter.error(stages[i].origin, "limit",
                   fmt::format("the props of this and all later stages together read {} blocks sideways, more than the "
                               "limit of {}",
                               margin, limit::summed_prop_reach));
    return;
  }
  check_total(parts, "props", sources.work_limit.value_or(limit::prop_work_per_chunk), reporter);

  map_margin = std::max(map_margin, margin + model.search_radius);
  const double map_work = column_work_by_kernel(world.units[model.biome_map.unit])[model.biome_map.index];
  check_total({terrain_part(world, columns_within(margin), origin),
               {columns_within(map_margin) * map_work, "the biome map", origin}},
              "terrain", sources.work_limit.value_or(limit::terrain_work_per_chunk), reporter);
}

}  // namespace wgc::frontend::hytale
