// Random worlds, drawn from the node table, so that a new Type is tested as soon as it has an entry.
#pragma once

#include <map>
#include <string>

#include "frontend/hytale/schema.h"

namespace wgc::test {

// A world structure with a few blended biomes. It may well have a build error.
std::string random_world_json(int seed, frontend::Dialect dialect, bool props);

// Parts of such worlds.
std::string random_node_json(int seed, frontend::Dialect dialect, const frontend::hytale::Family& family, int depth);
std::string random_value_json(int seed, const frontend::hytale::Entry& entry, const frontend::hytale::Key& key);

// The prefabs that the props of those worlds name.
std::map<std::string, std::string> random_world_prefabs();

}  // namespace wgc::test
