// Where the costly parts of a world's IR were written. It is no part of the program, so an edit that only moves lines
// changes no fingerprint.
#pragma once

#include "frontend/diagnostic.h"

namespace wgc::frontend {

struct SourceMap {
  struct Node {
    std::string type;
    Location where;
  };

  // The prop that needs the most room around a stage's tiles, and how much it would need alone.
  struct Margin {
    std::int32_t blocks = 0;
    std::string biome;
    Node prop;
  };

  std::vector<Node> nodes;      // ir::Unit::sources refers to these
  std::vector<Margin> margins;  // by stage
};

}  // namespace wgc::frontend
