// How chunks are grouped into regions.
#pragma once

#include <bitset>
#include <compare>

#include "tools/values.h"

namespace wgc::tools::regions {

inline constexpr int region_size = 32;  // in chunks
inline constexpr int slot_count = region_size * region_size;
inline constexpr std::int32_t chunk_limit = WGC_LIMIT / WGC_CHUNK_SIZE;
inline constexpr std::int32_t region_limit = chunk_limit / region_size;

// A chunk's slot is x + 32 z, relative to its region.
using Slots = std::bitset<slot_count>;

struct Region {
  ChunkPosition chunk(int slot) const {
    return {x * region_size + slot % region_size, z * region_size + slot / region_size};
  }
  auto operator<=>(const Region&) const = default;

  std::int32_t x, z;
};

inline Region region_of(ChunkPosition chunk) { return {chunk.x >> 5, chunk.z >> 5}; }
inline int slot_of(ChunkPosition chunk) { return (chunk.x & 31) + region_size * (chunk.z & 31); }

}  // namespace wgc::tools::regions
