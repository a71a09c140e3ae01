#include "ir/unit.h"

namespace wgc::ir {

std::vector<bool> reachable(const Unit& unit, const std::vector<Value>& roots) {
  std::vector<bool> reached(unit.nodes.size());
  for (std::vector<Value> open = roots; !open.empty();) {
    const Value value = open.back();
    open.pop_back();
    if (reached[value]) continue;
    reached[value] = true;
    open.insert(open.end(), unit[value].operands.begin(), unit[value].operands.end());
  }
  return reached;
}

void remove_dead_nodes(Unit& unit) {
  std::vector<Value> roots;
  for (const Kernel& kernel : unit.kernels) roots.insert(roots.end(), kernel.results.begin(), kernel.results.end());
  const std::vector<bool> live = reachable(unit, roots);

  std::vector<Value> renumbered(unit.nodes.size(), none);
  Value count = 0;
  for (Value value = 0; value < unit.nodes.size(); ++value) {
    if (!live[value]) continue;
    Node& node = unit.nodes[count] = unit.nodes[value];
    for (Value& operand : node.operands) operand = renumbered[operand];
    renumbered[value] = count++;
  }
  unit.nodes.resize(count);
  for (Kernel& kernel : unit.kernels) {
    for (Value& result : kernel.results) result = renumbered[result];
  }
}

}  // namespace wgc::ir
