// What the colours of a picture mean, as lines of text.
#pragma once

#include <string>

#include "tools/picture/ramps.h"
#include "tools/picture/raster.h"

namespace wgc::tools::picture {

struct LegendEntry {
  Pixel colour;
  std::string meaning;
};
using Legend = std::vector<LegendEntry>;

// Seven values from the greatest down. The middle one is 0 if the range has both signs.
Legend ramp_legend(Range range, Colour (*colour_of_value)(double, Range));

// The names whose index occurs, with their shares, from the commonest down. Negative indices do not count.
Legend share_legend(const Raster<int>& indices, std::span<const char* const> names, std::span<const Pixel> colours);

// `#rrggbb  meaning` a line, after a patch of the colour if the text is for a terminal.
std::string to_text(const Legend& legend, bool with_patches);

}  // namespace wgc::tools::picture
