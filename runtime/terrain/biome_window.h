// The biome map around one chunk, and the distances from the chunk's columns to each biome in it.
#pragma once

#include "runtime/terrain/biome_map.h"

namespace wgc {

class BiomeWindow {
 public:
  static constexpr std::int32_t out_of_sight = 1 << 28;
  using Distances = std::array<std::int32_t, chunk_columns>;

  // Sees every column that is at most `radius` from one of the chunk's, on both axes.
  BiomeWindow(Worker& worker, Spot chunk, std::int32_t radius);

  const std::vector<BiomeId>& biomes() const { return biomes_; }
  const ChunkBiomes& chunk_at(Spot column) const;
  BiomeId at(Spot column) const { return chunk_at(column).at(column); }

  // A box around all columns of the biome that the window holds, of the world's height.
  CellBox bounds_of(BiomeId biome) const;

  // Squared, by index_in_chunk. Exact up to the radius, and no less than the truth beyond it.
  Distances distances_to(BiomeId biome) const;

 private:
  bool distances_along_row(std::span<const ChunkBiomes::Area* const> areas, int row, std::int32_t* across) const;

  const BatchRoutines& batch_;
  Spot chunk_;
  std::int32_t radius_;
  int rings_;
  int side_;
  std::vector<std::shared_ptr<const ChunkBiomes>> chunks_;
  std::vector<BiomeId> biomes_;
};

// Whether the game's search around a column looks at another one. It leaves out two that lie at the very limit.
bool in_search_reach(Spot from, Spot other, std::int32_t search_radius);

}  // namespace wgc
