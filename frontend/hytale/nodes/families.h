// The families of the node table that more than one file refers to.
#pragma once

#include "frontend/hytale/keys.h"

namespace wgc::frontend::hytale {

const Family& world_structures();
const Family& biomes();
const Family& settings();
const Family& ranges();
const Family& intervals();
const Family& integer_bounds();
const Family& rotations();

const Family& densities();
const Family& curves();
const Family& height_curves();
const Family& vector_providers();
const Family& position_providers();

const Family& materials();
const Family& material_providers();
const Family& layers();
const Family& conditions();
const Family& tint_providers();
const Family& environment_providers();

const Family& prop_fields();
const Family& assignments();
const Family& prop_distributions();
const Family& props();
const Family& directionalities();
const Family& block_sets();
const Family& block_masks();
const Family& patterns();
const Family& scanners();

// Every family that a file can hold, each once, for whatever walks the whole table.
std::vector<const Family*> all_families();

// The densities and the props are too many for one file.
std::vector<Entry> density_sources();
std::vector<Entry> density_arithmetic();
std::vector<Entry> density_shapes();
std::vector<Entry> density_transforms();
std::vector<Entry> density_structure();
std::vector<Entry> density_cells();
std::vector<Entry> prop_shapes();
std::vector<Entry> prop_prefab();
std::vector<Entry> prop_combinators();

}  // namespace wgc::frontend::hytale
