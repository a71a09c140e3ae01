// Random worlds, drawn from the node table, so that a new Type is tested as soon as it has an entry.
#pragma once

#include <string>

#include "frontend/frontend.h"

namespace wgc::test {

// A world structure with a few blended biomes. It may well have a build error.
std::string random_world_json(int seed, frontend::Dialect dialect, bool props);

}  // namespace wgc::test
