// Ore veins. A vein's draws depend on the seed, its entry, its patch and its number alone, so each patch works out
// for itself which veins of its neighbours reach into it.
#pragma once

#include <vector>

#include "runtime/patch.h"
#include "runtime/world.h"

namespace wgc {

struct Ore {
  // From `min` up to but not including `max`, or exactly `min` if the two are equal.
  struct Range {
    std::int32_t min = 0, max = 0;
  };

  MaterialId material = air;
  std::vector<MaterialKind> replaces;  // one for all biomes, or one for each
  Range heights, veins, size;
};

Patch add_ores(Worker& worker, const std::vector<Ore>& ores, std::int64_t seed, Spot patch, Patch before);

}  // namespace wgc
