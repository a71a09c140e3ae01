// All of a wgc_chunk as one compressed frame, and back.
#pragma once

#include <array>

#include "tools/regions/compression.h"
#include "tools/regions/names.h"
#include "tools/regions/section_codec.h"
#include "tools/values.h"

namespace wgc::tools::regions {

inline constexpr int column_count = WGC_CHUNK_SIZE * WGC_CHUNK_SIZE;

// For one thread.
class ChunkEncoder {
 public:
  std::string encode(const wgc_chunk& chunk);

 private:
  ByteWriter writer_;
  Compressor compressor_;
};

// A chunk that owns what it points at.
class StoredChunk : public wgc_chunk {
 public:
  // Throws Damage, so every index of the result is within its table.
  StoredChunk(ChunkPosition position, std::string_view frame, const Names& names);
  StoredChunk(const StoredChunk&) = delete;
  StoredChunk& operator=(const StoredChunk&) = delete;

 private:
  struct Layer {
    const wgc_section* take(ByteReader reader, std::size_t value_count);

    std::array<StoredSection, WGC_SECTION_COUNT> sections;
    std::array<wgc_section, WGC_SECTION_COUNT> views;
  };

  Layer blocks_, environments_;
  std::array<std::uint16_t, column_count> biomes_;
  std::array<std::uint32_t, column_count> tints_;
  std::vector<wgc_block_entity> block_entities_;
  std::vector<wgc_entity> entities_;
  std::deque<std::string> texts_;
};

}  // namespace wgc::tools::regions
