// From an optimised unit to steps.
//
//   graph       cuts out what one routine computes: a kernel, or a column cache
//   placement   decides under which mask each value is computed
//   emit        fuses lanewise ops into loops, and orders those with the primitives
//   allocate    gives the numbers their slots
#pragma once

#include "compiler/schedule/steps.h"
#include "ir/unit.h"

namespace wgc::compiler {

// Also fills in what the runtime needs to know of the unit.
Schedule schedule(ir::Unit source, Unit& compiled);

}  // namespace wgc::compiler
