// Which biomes shape each column of a chunk, and with what weights.
#pragma once

#include "runtime/terrain/biome_map.h"

namespace wgc {

struct ChunkBlend {
  struct Share {
    BiomeId biome = 0;
    std::array<Mask, chunk_tiles> lanes{};
    std::vector<float> weights;  // by tile and lane; empty where the chunk has one share only

    float weight_at(Spot column) const {
      return weights.empty() ? 1 : weights[tile_in_chunk(column) * lane_count + lane_in_tile(column)];
    }
  };

  std::size_t bytes() const {
    return sizeof(ChunkBlend) + shares.size() * (sizeof(Share) + shares[0].weights.size() * sizeof(float));
  }

  std::vector<Share> shares;              // none has a lane if the blend radius is 0
  std::array<Mask, chunk_tiles> mixed{};  // the columns with several shares; in the others the weight is exactly 1
};

std::shared_ptr<const ChunkBlend> chunk_blend(Worker& worker, Spot chunk);

// The shares of a column, in the order in which the game adds their densities. With three or more that takes a search,
// and it shows only in the last bits.
std::vector<const ChunkBlend::Share*> ordered_shares(Worker& worker, const ChunkBlend& blend, Spot column);

}  // namespace wgc
