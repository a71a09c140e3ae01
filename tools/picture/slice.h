// Flat cuts through the blocks of a world.
#pragma once

#include "tools/picture/looks.h"
#include "tools/picture/raster.h"

namespace wgc::tools::picture {

enum class Axis : std::uint8_t { X, Y, Z };

// The cells whose coordinate on the axis is `at`, in the world.
struct Plane {
  Axis axis;
  std::int32_t at;
};

// A pixel a cell, of a chunk that the plane goes through. At a fixed y that is 32 x 32, with x to the right and z down.
// Otherwise it is 32 x 320, with x or z to the right and y up.
Image slice_of(const wgc_chunk& chunk, Plane plane, std::span<const Look> looks);

}  // namespace wgc::tools::picture
