#include "runtime/decoration/beta/area.h"

namespace wgc::beta {

Area::Area(CellsPool::Tap& cells, Patches patches, Spot its_corner, std::int32_t base_y, const Translation& translation)
    : corner(its_corner),
      box_{{corner.x, 0, corner.z}, {corner.x + 2 * patch_size, levels, corner.z + 2 * patch_size}},
      base_y_(base_y),
      translation_(translation),
      canvases_{Canvas(cells, std::move(patches[0])), Canvas(cells, std::move(patches[1])),
                Canvas(cells, std::move(patches[2])), Canvas(cells, std::move(patches[3]))} {}

void Area::set(const Cell& cell, Block block) {
  if (!box_.holds(cell) || (block.metadata == 0 && kind_inside(cell) == block.kind)) return;
  Canvas& canvas = canvases_[quarter_of(cell)];
  canvas.set(in_world(cell), translation_.written[block.code()]);
  std::erase_if(canvas.contents(), [&](const BlockContents& each) { return each.cell == in_world(cell); });
}

void Area::attach(const Cell& cell, std::string json) {
  if (!box_.holds(cell)) return;
  std::vector<BlockContents>& contents = canvases_[quarter_of(cell)].contents();
  std::erase_if(contents, [&](const BlockContents& each) { return each.cell == in_world(cell); });
  contents.push_back({in_world(cell), std::move(json)});
}

std::int32_t Area::above_highest(Cell column, bool (*counts)(Kind)) const {
  column.y = levels - 1;
  while (box_.holds(column)) {
    if (counts(kind_inside(column))) return column.y + 1;
    const std::int32_t y = in_world(column).y;
    column.y -= canvases_[quarter_of(column)].patch().sections[y >> 4].cells ? 1 : y % patch_size + 1;
  }
  return 0;
}

std::int32_t Area::height(const Cell& column) const {
  return above_highest(column, [](Kind kind) { return info(kind).opacity != 0; });
}

std::int32_t Area::top(const Cell& column) const {
  return above_highest(column, [](Kind kind) { return info(kind).body != Body::None; });
}

int Area::light(const Cell& cell) const {
  int left = 15;
  for (Cell above{cell.x, height(cell) - 1, cell.z}; above.y >= cell.y && left > 0; --above.y)
    left -= std::max(1, info((*this)[above]).opacity);
  return std::max(left, 0);
}

Patches Area::finish() && {
  Patches patches;
  for (std::size_t i = 0; i < patches.size(); ++i) patches[i] = std::move(canvases_[i]).finish();
  return patches;
}

}  // namespace wgc::beta
