// Compares chunks of two worlds by what their indices stand for.
#pragma once

#include "tools/chunk_source.h"
#include "tools/diff/changes.h"

namespace wgc::tools::diff {

// The changes in one column.
struct ColumnChanges {
  std::uint16_t added = 0, removed = 0, exchanged = 0;  // cells, by what happened to their blocks and fluids
  bool other = false;                                   // in any other layer
};

struct ChunkChanges {
  Changes changes;
  std::array<ColumnChanges, std::size_t{WGC_CHUNK_SIZE} * WGC_CHUNK_SIZE> columns;  // at x + 32 z
};

class Comparer {
 public:
  // Borrows the names of both.
  Comparer(const ChunkSource& a, const ChunkSource& b);

  // Of two chunks at one place. Threads may call it at once.
  ChunkChanges compare(const wgc_chunk& a, const wgc_chunk& b) const;

 private:
  // In each table of meanings, equal numbers on the two sides mean the same.
  struct Side {
    const wgc_info* info;
    std::vector<wgc_material> materials;
    std::vector<std::uint32_t> material_meanings, environment_meanings, biome_meanings;
  };

  void compare_materials(const wgc_chunk& a, const wgc_chunk& b, ChunkChanges& result) const;
  void compare_environments(const wgc_chunk& a, const wgc_chunk& b, ChunkChanges& result) const;
  void compare_columns(const wgc_chunk& a, const wgc_chunk& b, ChunkChanges& result) const;

  Side a_, b_;
};

}  // namespace wgc::tools::diff
