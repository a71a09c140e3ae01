// Colours for numbers. A value beyond an end of its range gets the colour of that end.
#pragma once

#include <wgc.h>

#include "tools/picture/colour.h"

namespace wgc::tools::picture {

struct Range {
  double low, high;
};

// From dark green by way of yellow and brown to white.
Colour height_colour(double height, Range range = {0, WGC_WORLD_HEIGHT});

// From dark blue to pale yellow; magenta if it is not finite.
Colour quantity_colour(double value, Range range);

// Orange above zero and blue otherwise, each darker towards its end of the range; magenta if it is not finite.
Colour density_colour(double value, Range range);

}  // namespace wgc::tools::picture
