// The runtime maps biomes a whole chunk at a time, which is a thousand times too much for a pixel of a far view. So
// the preview compiles the biome map a second time, as a field that can be asked at single points.
#pragma once

#include "ir/unit.h"

namespace wgc::tools::preview {

inline constexpr std::string_view biome_field = "*biome";

// Does nothing to a world without terrain.
void add_biome_field(ir::World& world);

}  // namespace wgc::tools::preview
