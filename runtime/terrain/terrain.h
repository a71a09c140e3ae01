// What the biomes put into a patch before any prop. Each column takes it from its own biome, without blending.
#pragma once

#include <span>

#include "runtime/patch.h"
#include "runtime/terrain/biome_map.h"

namespace wgc {

Patch terrain_patch(Worker& worker, Spot patch);

// Gives the environments, and writes the patch's share of the chunk's tints.
Patch environments_and_tints(Worker& worker, Spot patch, const ChunkBiomes& biomes,
                             std::span<std::uint32_t, chunk_columns> tints);

}  // namespace wgc
