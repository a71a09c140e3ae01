// JSON to nodes, by the node table alone.
#pragma once

#include <deque>

#include "frontend/hytale/node.h"
#include "frontend/source/json.h"

namespace wgc::frontend::hytale {

struct DecodedFile {
  std::deque<Node> nodes;
  const Node* root = nullptr;
  Nodes exports;  // each after its children
};

// Goes on after an error, to report them all; the result then means nothing. `parents` are the roots of the files that
// this one inherits from, nearest first.
DecodedFile decode(Json root, const std::vector<Json>& parents, const Family& family, Dialect dialect,
                   Reporter& reporter);

// Keys in which the node editor keeps its own data.
inline bool is_editor_key(std::string_view key) { return key.starts_with('$'); }

}  // namespace wgc::frontend::hytale
