// Sorts the prop fields of all biomes into stages, and works out each stage's window and view.
#pragma once

#include "frontend/hytale/biome.h"
#include "frontend/hytale/chunk_work.h"
#include "frontend/hytale/library.h"

namespace wgc::frontend::hytale {

// Appends a unit for each biome and Runtime, and the model's stages and prefabs.
std::vector<StageWork> lower_props(const std::vector<BuiltBiome>& biomes, const Library& library, WorldLowering& shared,
                                   ir::World& world);

}  // namespace wgc::frontend::hytale
