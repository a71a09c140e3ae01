#pragma once

#include "runtime/maps/layout/plan.h"
#include "runtime/random.h"

namespace wgc::layout {

// The cards to play, in order. The frontend has made sure that no pool runs out.
std::vector<Index> build_deck(const Plan& plan, Random& random);

}  // namespace wgc::layout
