#include "tools/picture/slice.h"

#include "tools/sections.h"

namespace wgc::tools::picture {
namespace {

Pixel cell_pixel(const wgc_chunk& chunk, int x, int y, int z, std::span<const Look> looks) {
  const Look& look = looks[cell_at(chunk.blocks, x, y, z)];
  if (look.block) return pixel_of(look.block->tinted(chunk.tints[x + WGC_CHUNK_SIZE * z]));
  return pixel_of(look.fluid ? look.fluid->shallow : backdrop);
}

}  // namespace

Image slice_of(const wgc_chunk& chunk, Plane plane, std::span<const Look> looks) {
  Image image(WGC_CHUNK_SIZE, plane.axis == Axis::Y ? WGC_CHUNK_SIZE : WGC_WORLD_HEIGHT);
  const int within = plane.at & (WGC_CHUNK_SIZE - 1);
  return raster_like(image, [&](int u, int v) {
    if (plane.axis == Axis::Y) return cell_pixel(chunk, u, plane.at, v, looks);
    const int y = WGC_WORLD_HEIGHT - 1 - v;
    return plane.axis == Axis::X ? cell_pixel(chunk, within, y, u, looks) : cell_pixel(chunk, u, y, within, looks);
  });
}

}  // namespace wgc::tools::picture
