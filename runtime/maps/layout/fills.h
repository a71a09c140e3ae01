// What makes a map of the grown regions. The first and the last throw a Setback.
#pragma once

#include "runtime/maps/layout/board.h"

namespace wgc::layout {

void refuse_islands(const Board& board);
void fill_interior_ocean(Board& board);
void fill_generic_land(Board& board);

}  // namespace wgc::layout
