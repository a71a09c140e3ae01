// What the entry of a world structure that reads a map from other files is given. Its lowering function answers with
// null after an error.
#pragma once

#include "frontend/hytale/keys.h"
#include "frontend/hytale/library.h"
#include "frontend/named_map.h"

namespace wgc::frontend::hytale {

struct MapNode {
  const Node* operator->() const { return &node; }

  const Node& node;
  // Where paths start, lowest priority first: the packs, and last the folder of a world that is in none of them.
  std::vector<const Pack*> roots;
  Reporter& reporter;
};

// The keys of every such structure, after its own.
std::vector<Key> named_map_keys(std::vector<Key> own, Word region_help);

Entry masks_structure();
Entry placements_structure();

}  // namespace wgc::frontend::hytale
