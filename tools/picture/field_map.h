// Pictures of a world's densities and other named fields.
#pragma once

#include <string_view>

#include "tools/picture/legend.h"

namespace wgc::tools::picture {

// Pixel (u, v) shows the column (x + u step, z + v step).
struct Window {
  double x, z, step;
};

struct Map {
  Image image;
  Legend legend;
};

// From the least finite value to the greatest; 0 to 0 without any.
Range range_of(const Raster<double>& values);

// In the colours of `density_colour`.
Map density_map(const Raster<double>& values, Range range);

// `color` holds 0xrrggbb and `zone` an index. Any other field is drawn as a density if the range has both signs, and
// otherwise in the colours of `quantity_colour`.
Map field_map(std::string_view field, const Raster<double>& values, Range range);

// Over the range of the values, and without the legend.
inline Image field_map(std::string_view field, const Raster<double>& values) {
  return field_map(field, values, range_of(values)).image;
}

// A ring that shows on any colour.
void mark_place(Image& image, const Window& window, double x, double z);

}  // namespace wgc::tools::picture
