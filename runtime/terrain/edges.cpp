#include "runtime/terrain/edges.h"

#include "runtime/terrain/biome_window.h"

namespace wgc {
namespace {

// For a column whose nearest foreigners lie exactly on the rim of the search: whether the search sees one of them.
bool sees_rim(const BiomeWindow& window, Spot column, std::int32_t search_radius) {
  const std::int32_t rim = search_radius + 1;
  for (std::int32_t dx = -rim; dx <= rim; ++dx) {
    const auto dz = static_cast<std::int32_t>(std::sqrt(rim * rim - dx * dx));
    for (const Spot other : {Spot{column.x + dx, column.z + dz}, Spot{column.x + dx, column.z - dz}}) {
      if (window.at(other) != window.at(column) && in_search_reach(column, other, search_radius)) return true;
    }
  }
  return false;
}

}  // namespace

double ChunkEdges::at(Spot column) const {
  const bool near = !squared.empty() && squared[index_in_chunk(column)] < BiomeWindow::out_of_sight;
  return near ? biome_distance(squared[index_in_chunk(column)]) : largest;
}

std::shared_ptr<const ChunkEdges> chunk_edges(Worker& worker, Spot chunk) {
  return worker.world.store.get<ChunkEdges>({Store::Edges, chunk.x, chunk.z}, [&] {
    const Doing doing(worker.activity, {Doing::Step::Borders});
    auto edges = std::make_shared<ChunkEdges>();
    if (worker.world.model.biomes.size() == 1) return edges;
    const std::int32_t radius = worker.world.model.search_radius;
    const BiomeWindow window(worker, chunk, radius + 1);
    if (window.biomes().size() == 1) return edges;

    const Spot origin = tile_at(chunk, 0);
    const ChunkBiomes& own = window.chunk_at(origin);
    std::vector<std::int32_t>& squared = edges->squared;
    squared.assign(chunk_columns, BiomeWindow::out_of_sight);
    for (const BiomeId biome : window.biomes()) {
      if (own.areas.size() == 1 && own.areas[0].biome == biome) continue;
      const BiomeWindow::Distances distances = window.distances_to(biome);
      for (int i = 0; i < chunk_columns; ++i)
        squared[i] = std::min(squared[i], own.ids[i] != biome ? distances[i] : squared[i]);
    }

    const std::int32_t rim = (radius + 1) * (radius + 1);
    for (int i = 0; i < chunk_columns; ++i) {
      if (squared[i] < rim) continue;
      const Spot column{origin.x + i % chunk_size, origin.z + i / chunk_size};
      if (squared[i] > rim || !sees_rim(window, column, radius)) squared[i] = BiomeWindow::out_of_sight;
    }
    return edges;
  });
}

}  // namespace wgc
