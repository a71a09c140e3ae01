#pragma once

#include <array>
#include <memory>
#include <vector>

#include "runtime/terrain/places.h"
#include "runtime/world.h"

namespace wgc {

// The biomes of one chunk's columns.
struct ChunkBiomes {
  struct Area {
    BiomeId biome = 0;
    std::array<std::uint32_t, chunk_size> rows{};  // bit x of row z

    Mask lanes_of(Spot tile) const;
  };

  BiomeId at(Spot column) const { return ids[index_in_chunk(column)]; }
  const Area* area_of(BiomeId biome) const;
  std::size_t bytes() const { return sizeof(ChunkBiomes) + areas.capacity() * sizeof(Area); }

  std::array<BiomeId, chunk_columns> ids{};
  std::vector<Area> areas;  // one for each biome that occurs
};

std::shared_ptr<const ChunkBiomes> chunk_biomes(Worker& worker, Spot chunk);

}  // namespace wgc
