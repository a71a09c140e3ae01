// Where the costly parts of a world's IR were written. It is no part of the program, so an edit that only moves lines
// changes no fingerprint.
#pragma once

#include <map>

#include "frontend/diagnostic.h"
#include "runtime/program/program.h"

namespace wgc::frontend {

struct SourceNode {
  std::string type;
  Location where;
};

struct SourceMap {
  // By the indices of the unit's tables. Of equal entries, which are one there, this has the first.
  struct Unit {
    std::map<Index, SourceNode> primitives, kernels, prop_fields;
  };

  // The prop that needs the most room around a stage's tiles.
  struct Margin {
    std::int32_t blocks = 0;
    std::string biome;
    SourceNode prop;
  };

  std::map<std::string, Unit, std::less<>> units;  // by name
  std::vector<Margin> margins;                     // by stage
};

}  // namespace wgc::frontend
