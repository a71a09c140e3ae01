// The distance from each column to the nearest other biome. It is worked out only for chunks where something asks,
// as it needs the biome map much farther out than blending does.
#pragma once

#include "runtime/terrain/biome_map.h"

namespace wgc {

struct ChunkEdges {
  // `largest` if no other biome is within the search radius.
  double at(Spot column) const;
  std::size_t bytes() const { return sizeof(ChunkEdges) + squared.capacity() * sizeof(std::int32_t); }

  std::vector<std::int32_t> squared;  // empty where no other biome is near
};

std::shared_ptr<const ChunkEdges> chunk_edges(Worker& worker, Spot chunk);

}  // namespace wgc
