// A biome that is given as the world gets a world structure of its own.
#pragma once

#include "frontend/hytale/library.h"

namespace wgc::frontend::hytale {

bool is_biome_file(const std::filesystem::path& path);

// The structure that has this biome everywhere. The constants and positions that the biome asks for come from the
// `structures` that list it, or else from any, if those agree.
DecodedFile structure_around(const Asset& biome, std::span<const Asset* const> structures, const Library& library,
                             Reporter& reporter);

}  // namespace wgc::frontend::hytale
