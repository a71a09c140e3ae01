#include "tools/picture/surface.h"

#include <array>
#include <numeric>

#include "tools/sections.h"

namespace wgc::tools::picture {
namespace {

constexpr int side = WGC_SECTION_SIZE;

// Goes down a layer at a time, as the cells lie in memory. The corner is that of a stack of sections in the chunk.
std::array<Column, side * side> look_down(const wgc_chunk& chunk, int left, int top, std::span<const Look> looks) {
  std::array<Column, side * side> columns;
  std::vector<int> open(columns.size());  // those that have not met a block
  std::iota(open.begin(), open.end(), 0);
  for (int y = WGC_WORLD_HEIGHT - 1; y >= 0 && !open.empty();) {
    const wgc_section& section = section_at(chunk.blocks, left, y, top);
    const std::uint16_t* layer = section.indices != nullptr ? section.indices + y % side * side * side : nullptr;
    std::erase_if(open, [&](int i) {
      const std::uint16_t material = section.palette[layer != nullptr ? layer[i] : 0];
      const Look& look = looks[material];
      Column& column = columns[i];
      if (look.block) {
        column.ground = material;
        column.ground_height = y + 1;
      } else if (look.fluid && column.fluid_height == 0) {
        column.fluid = material;
        column.fluid_height = y + 1;
      }
      return look.block.has_value();
    });
    y -= layer == nullptr ? side : 1;
  }
  return columns;
}

}  // namespace

void add_chunk(Surface& surface, int left, int top, const wgc_chunk& chunk, std::span<const Look> looks) {
  for (int corner = 0; corner < 4; ++corner) {
    const auto columns = look_down(chunk, corner % 2 * side, corner / 2 * side, looks);
    for (int i = 0; i < side * side; ++i) {
      const int x = corner % 2 * side + i % side, z = corner / 2 * side + i / side;
      surface.at(left + x, top + z) = columns[i];
      surface.at(left + x, top + z).tint = chunk.tints[x + WGC_CHUNK_SIZE * z];
    }
  }
}

}  // namespace wgc::tools::picture
