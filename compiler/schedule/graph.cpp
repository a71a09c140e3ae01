#include "compiler/schedule/graph.h"

#include <unordered_map>

namespace wgc::compiler {
namespace {

using ir::Op;

struct Cutter {
  Index item_of(ir::Value value) {
    if (const auto known = items.find(value); known != items.end()) return known->second;
    const ir::Node& node = unit[value];
    const bool cache = node.op == Op::LayerCache || node.op == Op::ColumnCache;
    if (node.op == Op::Sample || (!tile && (cache || node.op == Op::LatticeCache)))
      return item_of(node.operands.back());

    Graph::Item item{node, value,
                     node.op == Op::ColumnCache ? costs[value].total() : static_cast<float>(own_cost(unit, node))};
    if (cache || info(node.op).kind == ir::OpKind::Span) item.operands = {};
    for (Index& operand : item.operands) operand = item_of(operand);
    graph.items.push_back(item);
    return items[value] = size_of(graph.items) - 1;
  }

  const ir::Unit& unit;
  Costs& costs;
  bool tile;
  Graph graph;
  std::unordered_map<ir::Value, Index> items;
};

}  // namespace

Graph cut_graph(const ir::Unit& unit, Costs& costs, const std::vector<ir::Value>& results, ir::Kernel::Domain domain) {
  Cutter cutter{unit, costs, domain == ir::Kernel::Domain::Tile};
  for (const ir::Value result : results) {
    const Index item = cutter.item_of(result);
    cutter.graph.results.push_back(item);
  }
  return std::move(cutter.graph);
}

}  // namespace wgc::compiler
