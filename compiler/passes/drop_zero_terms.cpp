// Applies the identities that hold but for the sign of a zero, wherever that sign cannot show.
#include "compiler/analysis/zero_sign.h"
#include "compiler/passes/passes.h"

namespace wgc::compiler {
namespace {

using ir::Expr;
using ir::Op;

bool is_zero(Expr x) { return x.constant() == 0.0; }

// The game's product stops at a zero factor: select(p == 0, 0, p * v). That is p * v if v is finite.
bool is_plain_product(Editor& editor, const ir::Node& choice) {
  const ir::Node test = editor.node_of(choice.operands[0]);
  const ir::Node product = editor.node_of(choice.operands[2]);
  if (test.op != Op::Equal || product.op != Op::Mul || !is_zero(editor.at(choice.operands[1]))) return false;
  for (const std::size_t i : {0, 1}) {
    for (const std::size_t k : {0, 1}) {
      if (is_zero(editor.at(test.operands[1 - i])) && test.operands[i] == product.operands[k]) {
        return editor.ranges[product.operands[1 - k]].is_finite();
      }
    }
  }
  return false;
}

Expr simplified(Editor& editor, const ir::Node& node) {
  const auto operand = [&](std::size_t i) { return editor.at(node.operands[i]); };
  if ((node.op == Op::Add || node.op == Op::Sub) && is_zero(operand(1))) return operand(0);
  if (node.op == Op::Add && is_zero(operand(0))) return operand(1);
  if (node.op == Op::Sub && is_zero(operand(0))) return -operand(1);
  if (node.op == Op::Abs && editor.ranges[node.operands[0]].low >= 0) return operand(0);
  if (node.op == Op::Select && is_plain_product(editor, node)) return operand(2);
  if (node.op == Op::Minimum || node.op == Op::Maximum) {
    const auto pick = [&](Expr a, Expr b) { return node.op == Op::Minimum ? lesser(a, b) : greater(a, b); };
    if (!editor.ranges[node.operands[1]].may_be_nan) return pick(operand(0), operand(1));
    if (!editor.ranges[node.operands[0]].may_be_nan) return pick(operand(1), operand(0));
  }
  const Expr value = editor.emit(node);
  const Range range = editor.ranges[value.value];
  return range.magnitude() == 0 && !range.may_be_nan ? editor.number(0) : value;
}

}  // namespace

void drop_zero_terms(Editor& editor) {
  const std::vector<bool> shows = zero_sign_shows(editor.unit(), editor.ranges);
  editor.rewrite([&](ir::Value old, const ir::Node& node) {
    return node.type == ir::Type::Number && !shows[old] ? simplified(editor, node) : editor.emit(node);
  });
}

}  // namespace wgc::compiler
