// A chunk in the form of the C API, with the memory behind its pointers.
#pragma once

#include <wgc.h>

#include "runtime/patch.h"
#include "runtime/world.h"

namespace wgc {

class Chunk : public wgc_chunk {
 public:
  Chunk(Worker& worker, Spot chunk);
  Chunk(const Chunk&) = delete;
  Chunk& operator=(const Chunk&) = delete;
  ~Chunk() = default;

 private:
  struct Layer {
    void add(const BatchRoutines& batch, const Patch& patch, int corner);
    void point_at_palettes();

    std::array<wgc_section, WGC_SECTION_COUNT> sections{};
    std::array<std::size_t, WGC_SECTION_COUNT> palette_starts{};
    std::vector<std::uint16_t> palettes;
    std::array<std::unique_ptr<Section::Cells[]>, 4> indices;  // by corner
  };

  void find_block_entities(const World& world);
  void collect_entities(Worker& worker);

  Layer blocks_;
  Layer environments_;
  std::array<BiomeId, chunk_columns> biomes_;
  std::array<std::uint32_t, chunk_columns> tints_;
  std::vector<BlockContents> contents_;
  std::vector<wgc_block_entity> block_entities_;
  std::vector<wgc_entity> entities_;
};

}  // namespace wgc
