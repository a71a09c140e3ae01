#include "runtime/terrain/tile_volume.h"

#include <cstring>

namespace wgc {

void TileVolume::fill(Span span, Mask lanes, std::uint16_t value) {
  const bool whole = lanes == all_lanes && span.height >= patch_size;
  for (int slab = span.bottom / patch_size; slab <= span.top() / patch_size; ++slab) {
    uniform_[slab] = value;
    dense_[slab] = !whole;
  }
  if (!whole) batch_.fill_layers(&cells_[span.bottom * lane_count], span.height, lanes, value);
}

void TileVolume::copy_to(Patch& patch, Spot tile, CellsPool::Tap& cells) const {
  const bool first = Section::index_of(tile.x, 0, tile.z) == 0;
  for (int slab = 0; slab < sections_per_patch; ++slab) {
    Section& section = patch.sections[slab];
    if (first) section.uniform = uniform_[slab];
    if (!section.cells) {
      if (!dense_[slab] && uniform_[slab] == section.uniform) continue;
      section.cells = cells.take();
      if (!first) section.cells->fill(section.uniform);
    }

    std::array<std::uint16_t, tile_size> uniform_row{};
    uniform_row.fill(uniform_[slab]);
    const std::uint16_t* from = dense_[slab] ? &cells_[slab * patch_size * lane_count] : uniform_row.data();
    const int step = dense_[slab] ? tile_size : 0;
    std::uint16_t* corner = &(*section.cells)[Section::index_of(tile.x, 0, tile.z)];
    for (int y = 0; y < patch_size; ++y) {
      for (int z = 0; z < tile_size; ++z, from += step)
        std::memcpy(corner + Section::index_of(0, y, z), from, sizeof uniform_row);
    }
  }
}

}  // namespace wgc
