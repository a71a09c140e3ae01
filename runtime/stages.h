#pragma once

#include "runtime/patch.h"
#include "runtime/world.h"

namespace wgc {

// The blocks of a patch as a server receives them.
Patch finish_patch(Worker& worker, Spot patch);

// The same by way of the store, for queries that come back to one place.
std::shared_ptr<const Patch> finished_patch(Worker& worker, Spot patch);

}  // namespace wgc
