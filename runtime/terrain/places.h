// How columns, tiles and chunks map onto one another.
#pragma once

#include "runtime/geometry.h"
#include "runtime/lanes.h"

namespace wgc {

inline constexpr int chunk_columns = chunk_size * chunk_size;
inline constexpr int chunk_tiles = chunk_columns / lane_count;

// A column, or the number of a chunk or a patch.
struct Spot {
  std::int32_t x = 0, z = 0;

  bool operator==(const Spot&) const = default;
};

constexpr Spot chunk_of(Spot column) { return {column.x >> 5, column.z >> 5}; }
constexpr Spot patch_of(Spot column) { return {column.x >> 4, column.z >> 4}; }

constexpr int index_in_chunk(Spot column) { return (column.x & 31) + chunk_size * (column.z & 31); }
constexpr int tile_in_chunk(Spot column) { return (column.x >> 3 & 3) + 4 * (column.z >> 3 & 3); }
constexpr int lane_in_tile(Spot column) { return (column.x & 7) + tile_size * (column.z & 7); }

constexpr CellBox cells_of_patch(Spot patch) {
  return CellBox{{}, {patch_size, world_height, patch_size}} + Cell{patch.x, 0, patch.z} * patch_size;
}

// A tile goes by its first column.
constexpr Spot tile_of(Spot column) { return {column.x & ~7, column.z & ~7}; }
constexpr Spot tile_at(Spot chunk, int tile) {
  return {chunk.x * chunk_size + tile % 4 * tile_size, chunk.z * chunk_size + tile / 4 * tile_size};
}
constexpr Spot column_at(Spot tile, int lane) { return {tile.x + lane % tile_size, tile.z + lane / tile_size}; }

}  // namespace wgc
