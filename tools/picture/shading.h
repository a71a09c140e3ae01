#pragma once

#include "tools/picture/surface.h"

namespace wgc::tools::picture {

// One pixel a column, with the sun in the north-west.
Image shaded_map(const Surface& surface, std::span<const Look> looks);

}  // namespace wgc::tools::picture
