// World masks, from World.json to IR:
//
//   world_folder     which pack each file comes from; value reads the JSON and follows references
//   noise            nodes and randomizers
//   climate_mask     a colour from three noises, with climates, climate_table and zone_searches
//   image_mask       a colour from a PNG
//   zones            a zone from that colour
//
// What depends on the seed, the places of the unique zones, is left to runtime/maps/.
#pragma once

#include "frontend/frontend.h"
#include "frontend/masks/world_folder.h"
#include "frontend/named_map.h"

namespace wgc::frontend::masks {

// As the biome map of a world. Null after an error.
std::unique_ptr<NamedMap> read_masks(std::span<const Pack* const> packs, const WorldChoice& choice, Reporter& reporter);

// Whether the file is a World.json of masks, and not a world structure of that name.
bool is_mask_world(const std::filesystem::path& file);

// `sources.world` is a World.json. It becomes a world without terrain, with the fields `color` (-1 without a climate)
// and `zone` (an index of its environments, 0 without a zone), and for a climate mask with its three noises.
Loaded load_masks(const Sources& sources);

}  // namespace wgc::frontend::masks
