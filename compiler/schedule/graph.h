// The part of a unit that one routine computes.
#pragma once

#include "compiler/analysis/cost.h"

namespace wgc::compiler {

struct Graph {
  // Its operands are items. What a tile kernel reads from a cache or from the layer table has none.
  struct Item : ir::Node {
    ir::Value origin = none;
    float cost = 0;  // of the op alone; for a column cache, of filling it
  };

  // The item that computes this one: a Result is only a view of its tuple.
  Index source_of(Index item) const { return items[item].op == ir::Op::Result ? items[item].operands[0] : item; }

  std::vector<Item> items;  // operands first
  std::vector<Index> results;
};

// Caches exist only for tiles; among points they are their operands.
Graph cut_graph(const ir::Unit& unit, Costs& costs, const std::vector<ir::Value>& results, ir::Kernel::Domain domain);

}  // namespace wgc::compiler
