// The keys Ores and Population, which classic worlds and Hytale's world structures share.
#pragma once

#include "frontend/hytale/keys.h"
#include "frontend/hytale/lowering.h"

namespace wgc::frontend::hytale {

Key ores_key();
Key population_key();

// What a kind of world takes for granted.
struct DecorationDefaults {
  std::vector<std::string> stones;  // what an ore replaces: one for all biomes, or one for each
  std::string grass;                // its name for Beta's grass_block
};

// Fills in the model's plans from a built node with those keys. The model's biomes must be complete.
void lower_decoration(const Node& owner, const DecorationDefaults& defaults, WorldLowering& shared, WorldModel& model);

}  // namespace wgc::frontend::hytale
