// A way to lay out a world whose regions have names: world masks, or placements. A world structure gives each a biome.
#pragma once

#include <string>
#include <vector>

#include "ir/builder.h"

namespace wgc::frontend {

class NamedMap {
 public:
  virtual ~NamedMap() = default;

  // A column's number among the regions.
  virtual ir::Expr region_at(ir::Builder& builder, ir::Expr x, ir::Expr z) const = 0;
  // It may add kernels to the same builder. The caller fills in the unit.
  virtual MapPlan plan(ir::Builder& builder) const = 0;

  std::vector<std::string> regions;
  std::vector<std::string> place_names;  // all that a place can answer to
};

}  // namespace wgc::frontend
