// The terrain, each prop stage, the ores and the rounds of population, a patch at a time. A stage reads the margins of
// the one before through the store.
#pragma once

#include "runtime/patch.h"
#include "runtime/world.h"

namespace wgc {

// The worker holds on to it until its request ends, so that however small the store is, one request makes
// no patch twice.
const Patch& patch_after(Worker& worker, Index stages_done, Spot patch);

// The blocks as a server receives them, by way of the store.
const Patch& finished_patch(Worker& worker, Spot patch);
// The same for a patch that nothing is going to ask for again.
Patch finish_patch(Worker& worker, Spot patch);

}  // namespace wgc
