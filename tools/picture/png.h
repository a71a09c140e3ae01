#pragma once

#include <string>

#include "tools/picture/raster.h"

namespace wgc::tools::picture {

enum class Packing : std::uint8_t { Small, Fast };

// The bytes of a PNG file.
std::string to_png(const Image& image, Packing packing = Packing::Small);

}  // namespace wgc::tools::picture
