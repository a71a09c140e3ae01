#include "tools/diff/change_map.h"

#include <cmath>

#include "tools/picture/shading.h"

namespace wgc::tools::diff {
namespace {

using picture::Colour;
using picture::colour_of;

constexpr int size = WGC_CHUNK_SIZE;

// Apart in lightness or in blue too, for eyes that confuse red and green.
constexpr Colour added = colour_of(0x30D890), removed = colour_of(0xF04020), exchanged = colour_of(0xFFE030),
                 other = colour_of(0x5878FF);

Colour marked(Colour grey, const ColumnChanges& column) {
  const int most = std::max({column.added, column.removed, column.exchanged});
  if (most == 0) return column.other ? mix(grey, other, 0.6F) : grey;
  // Raised ground also turns the old top layers into others, so a change of shape counts first.
  const int gain = column.added - column.removed;
  const float strength =
      std::min(1.0F, 0.55F + 0.1F * std::log2(static_cast<float>(gain != 0 ? std::abs(gain) : most)));
  return mix(grey, gain > 0 ? added : gain < 0 ? removed : exchanged, strength);
}

}  // namespace

ChangeMap::ChangeMap(const wgc_area& area, std::span<const wgc_material> materials_of_b)
    : area_(area),
      looks_(picture::looks_of(materials_of_b)),
      surface_(static_cast<int>(area.width) * size, static_cast<int>(area.depth) * size),
      columns_(surface_.width(), surface_.height()) {}

void ChangeMap::add(const wgc_chunk& b, const ChunkChanges& changes) {
  const int left = (b.x - area_.x) * size, top = (b.z - area_.z) * size;
  add_chunk(surface_, left, top, b, looks_);
  for (int i = 0; i < size * size; ++i) columns_.at(left + i % size, top + i / size) = changes.columns[i];
}

picture::Image ChangeMap::image() const {
  const picture::Image map = shaded_map(surface_, looks_);
  return raster_like(map, [&](int x, int z) {
    const picture::Pixel pixel = map.at(x, z);
    const float light = static_cast<float>(pixel.red + 2 * pixel.green + pixel.blue) / (4 * 255) * 0.7F;
    return pixel_of(marked({light, light, light}, columns_.at(x, z)));
  });
}

}  // namespace wgc::tools::diff
