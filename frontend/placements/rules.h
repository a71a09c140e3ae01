#pragma once

#include "frontend/placements/draft.h"

namespace wgc::frontend::placements {

// The `placement_rules` of the draft's last card, whose biome has been read.
void read_rules(Draft& draft, const std::vector<Json>& rules);

// Once all cards are read: checks the parents that rules name.
void resolve_mentions(Draft& draft);

}  // namespace wgc::frontend::placements
