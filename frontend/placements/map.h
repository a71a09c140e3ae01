#pragma once

#include <memory>

#include "frontend/named_map.h"
#include "runtime/maps/layout/plan.h"

namespace wgc::frontend::placements {

// Its regions are the ocean and the biomes of the cards. Noise moves their borders by up to `warp` blocks.
std::unique_ptr<NamedMap> to_map(layout::Plan plan, double warp);

}  // namespace wgc::frontend::placements
