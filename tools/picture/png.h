#pragma once

#include <string>

#include "tools/picture/raster.h"

namespace wgc::tools::picture {

// The bytes of a PNG file.
std::string to_png(const Image& image);

}  // namespace wgc::tools::picture
