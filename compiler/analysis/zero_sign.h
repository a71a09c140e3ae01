// `0 + v` and `0 * v` are v and 0 but for the sign of a zero, and real graphs are full of them. A Rotator that only
// spins makes y depend on x and z in just this way, which would keep all that is under it out of the caches.
#pragma once

#include "compiler/analysis/range.h"

namespace wgc::compiler {

// For each value: whether some kernel's result could change if a zero there had the other sign.
std::vector<bool> zero_sign_shows(const ir::Unit& unit, Ranges& ranges);

}  // namespace wgc::compiler
