// Random worlds, drawn from the node table, so that a new Type is tested as soon as it has an entry.
#pragma once

#include <string>

#include "frontend/frontend.h"
#include "tests/world/test_world.h"

namespace wgc::test {

// A world structure with a few blended biomes. It may well have a build error.
std::string random_world_json(int seed, frontend::Dialect dialect, bool props);

// The prefabs that the props of those worlds name.
Files random_world_prefabs();

}  // namespace wgc::test
