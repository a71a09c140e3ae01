#pragma once

#include "tools/picture/ramps.h"
#include "tools/picture/surface.h"

namespace wgc::tools::picture {

// One pixel a column, with the sun in the north-west.
Image shaded_map(const Surface& surface, std::span<const Look> looks);

// The y of each column's highest block in the colours of `height_colour`, with a little relief.
Image height_map(const Surface& surface, Range range = {0, WGC_WORLD_HEIGHT});

}  // namespace wgc::tools::picture
