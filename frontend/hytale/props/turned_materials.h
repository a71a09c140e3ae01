// A turned block is a material of its own, and a host gets the list of all materials when it opens a world. So every
// rotation in which a prop can write a material is found beforehand.
#pragma once

#include <span>

#include "frontend/hytale/palette.h"

namespace wgc::frontend::hytale {

// False once the ids have run out.
bool list_turned_materials(const UnitTables& tables, std::span<const Prefab> prefabs, Palette& palette);

}  // namespace wgc::frontend::hytale
