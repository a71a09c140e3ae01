// Pictures of a layout of placements, with north at the top.
#pragma once

#include "runtime/maps/layout/layout.h"
#include "tools/picture/raster.h"

namespace wgc::tools::picture {

// Biomes in colours that follow from their names, the POI graph, and a dot for each instance.
Image layout_map(const layout::Plan& plan, const layout::Layout& layout);

// Totals from black to yellow, the best pixels in white, and unavailable ones in blue.
Image score_map(layout::Grid grid, const layout::Scores& scores);

}  // namespace wgc::tools::picture
