#include "tools/picture/surface.h"

#include "tools/sections.h"

namespace wgc::tools::picture {
namespace {

Column look_down(const wgc_chunk& chunk, int x, int z, std::span<const Look> looks) {
  Column column{.tint = chunk.tints[x + WGC_CHUNK_SIZE * z]};
  for (int y = WGC_WORLD_HEIGHT - 1; y >= 0;) {
    const wgc_section& section = section_at(chunk.blocks, x, y, z);
    const std::uint16_t material = cell_at(section, x, y, z);
    if (looks[material].block) {
      column.ground = material;
      column.ground_height = y + 1;
      break;
    }
    if (looks[material].fluid && column.fluid_height == 0) {
      column.fluid = material;
      column.fluid_height = y + 1;
    }
    y -= section.indices == nullptr ? WGC_SECTION_SIZE : 1;
  }
  return column;
}

}  // namespace

void add_chunk(Surface& surface, int left, int top, const wgc_chunk& chunk, std::span<const Look> looks) {
  for (int z = 0; z < WGC_CHUNK_SIZE; ++z) {
    for (int x = 0; x < WGC_CHUNK_SIZE; ++x) surface.at(left + x, top + z) = look_down(chunk, x, z, looks);
  }
}

}  // namespace wgc::tools::picture
