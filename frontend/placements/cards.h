#pragma once

#include "frontend/placements/draft.h"

namespace wgc::frontend::placements {

// Appends the cards of one file to the draft.
void read_cards(Draft& draft, Json file);

}  // namespace wgc::frontend::placements
