#pragma once

#include "runtime/maps/layout/board.h"

namespace wgc::layout {

// Two numbers of instances, the lower first.
using Edge = std::array<Index, 2>;

// The Gabriel graph of the instances that ask to be in it, sorted: two are joined if no third lies in or on the circle
// that has them as its diameter.
std::vector<Edge> poi_graph(const Board& board);

}  // namespace wgc::layout
