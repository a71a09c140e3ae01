// Pictures of a world's named fields.
#pragma once

#include <string_view>

#include "tools/picture/raster.h"

namespace wgc::tools::picture {

// Pixel (u, v) shows the column (x + u step, z + v step).
struct Window {
  double x, z, step;
};

// `color` holds 0xrrggbb and `zone` an index. Any other field is a quantity: dark at its least, light at its greatest,
// and magenta where it is not finite.
Image field_map(std::string_view field, const Raster<double>& values);

// A ring that shows on any colour.
void mark_place(Image& image, const Window& window, double x, double z);

}  // namespace wgc::tools::picture
