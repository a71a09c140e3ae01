// Which cards are played, and the game rules.
#pragma once

#include "frontend/placements/draft.h"

namespace wgc::frontend::placements {

struct GameRules {
  bool allows_islands = false;
  std::int32_t width_in_chunks = 512;
  Origin width_origin;
};

GameRules read_order(Draft& draft, Json file);

// Every card once, with those that start the game first.
void use_library_order(Draft& draft);

}  // namespace wgc::frontend::placements
