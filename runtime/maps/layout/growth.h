// The regions of the instances that bring pixels.
#pragma once

#include "runtime/maps/layout/board.h"

namespace wgc::layout {

// Takes the free pixels of the instance's starting circle.
void reserve_circle(Board& board, Placed& instance);

// Grows every region to its total, or until it is boxed in.
void grow_regions(Board& board);

}  // namespace wgc::layout
