// The kernels of a biome, and the context that each gives its graphs.
#pragma once

#include "frontend/hytale/lowering.h"

namespace wgc::frontend::hytale {

struct BuiltBiome {
  std::string name;
  const Node* node;
};

// Appends a unit and an entry of the model for each.
void lower_biomes(const std::vector<BuiltBiome>& biomes, WorldLowering& shared, ir::World& world);

}  // namespace wgc::frontend::hytale
