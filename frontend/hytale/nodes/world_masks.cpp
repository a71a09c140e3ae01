// The world structure whose biome map is a folder of world masks.
#include "frontend/hytale/map_node.h"
#include "frontend/masks/masks.h"

namespace wgc::frontend::hytale {
namespace {

std::unique_ptr<NamedMap> read_masks(const MapNode& n) {
  const auto setting = [&](std::string_view key) {
    return masks::WorldChoice::Setting{n->is_written(key) ? std::optional(n->text(key)) : std::nullopt,
                                       n->origin_of(key)};
  };
  return masks::read_masks(n.roots, {setting("Name"), setting("Version"), setting("Path")}, n.reporter);
}

}  // namespace

Entry masks_structure() {
  return {
      "Masks", "Only in wgc: chooses each column's biome by its zone in a folder of world masks.",
      named_map_keys({text("Name", "Default", "the folder with World.json, below Path").telling_if_absent(),
                      text("Version", "0.0.0", "version packs up to this one lie over the folder").telling_if_absent(),
                      text("Path", masks::worlds_folder, "the folder of worlds, in a pack or beside this file")
                          .telling_if_absent()},
                     "the biome of each zone"),
      read_masks};
}

}  // namespace wgc::frontend::hytale
