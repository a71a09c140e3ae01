#pragma once

#include <span>

#include "tools/picture/colour_file.h"

namespace wgc::tools::picture {

// One for each name. A colour follows from the name, and moves only as far as it must to stand apart from the others.
std::vector<Pixel> biome_colours(std::span<const char* const> names, const ChosenColours& chosen = {});

}  // namespace wgc::tools::picture
