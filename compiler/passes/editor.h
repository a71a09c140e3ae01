// What a pass works with. It appends to the unit and then points the kernels at the new values, so the old graph and
// all that is known of it stay valid while the new one is built.
#pragma once

#include "compiler/analysis/cost.h"
#include "compiler/analysis/range.h"
#include "ir/builder.h"

namespace wgc::compiler {

class Editor : public ir::Builder {
 public:
  Editor(ir::Unit& unit, ir::BuildRules rules) : Builder(unit, rules), ranges(unit), costs(unit) {}

  // Replaces each value, operands first, by rule(old value, its node with the new operands).
  template <typename Rule>
  void rewrite(Rule rule) {
    std::vector<ir::Value> replaced(unit().nodes.size());
    for (ir::Value value = 0; value < replaced.size(); ++value) {
      ir::Node node = unit()[value];
      for (ir::Value& operand : node.operands) operand = replaced[operand];
      replaced[value] = rule(value, node).value;
    }
    for (ir::Kernel& kernel : unit().kernels) {
      for (ir::Value& result : kernel.results) result = replaced[result];
    }
  }

  // By value, as building moves the nodes.
  ir::Node node_of(ir::Value value) const { return unit()[value]; }

  template <typename Kind>
  const Kind* primitive_of(const ir::Node& node) const {
    return node.op == ir::Op::Primitive ? std::get_if<Kind>(&unit().tables.primitives[node.detail]) : nullptr;
  }

  // The node with one operand exchanged.
  ir::Expr with_operand(ir::Node node, std::size_t position, ir::Expr operand) {
    node.operands[position] = operand.value;
    return emit(node);
  }

  Ranges ranges;
  Costs costs;
};

}  // namespace wgc::compiler
