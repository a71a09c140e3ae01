// Removes what can never happen: a comparison that always goes one way, a clamp that never bites, the side of a minimum
// that never wins, and with them most of the game's care for NaN.
#include "compiler/passes/passes.h"

namespace wgc::compiler {
namespace {

using ir::Op;

// The position of the operand that the node always equals.
std::optional<std::size_t> decided_operand(Editor& editor, const ir::Node& node) {
  if (node.operands.size() == 0) return {};
  const auto range = [&](std::size_t i) { return editor.ranges[node.operands[std::min(i, node.operands.size() - 1)]]; };
  const bool maximises = node.op == Op::Greater || node.op == Op::Maximum || node.op == Op::SmoothMax;
  const auto as_minimum = [&](const Range& r) { return maximises ? Range{-r.high, -r.low, r.may_be_nan} : r; };
  const Range a = as_minimum(range(0));
  const Range b = as_minimum(range(1));
  const Range c = range(2);
  const bool numbers = !a.may_be_nan && !b.may_be_nan;
  switch (node.op) {
    case Op::Abs:
      if (a.low > 0) return 0;
      break;
    case Op::Lesser:
    case Op::Greater:
      if (a.high <= b.low) return 0;
      if (numbers && (b.high < a.low || a.low == infinity)) return 1;
      break;
    case Op::Minimum:
    case Op::Maximum:
    case Op::SmoothMin:
    case Op::SmoothMax: {
      const double gap = node.operands.size() == 3 ? c.high : 0;
      if (numbers && b.low - a.high > gap) return 0;
      if (numbers && a.low - b.high > gap) return 1;
      break;
    }
    case Op::Select:
      if (a.low == a.high) return a.low == 1 ? 1 : 2;
      break;
    case Op::Lerp:
      if (!c.may_be_nan && c.high <= 0) return 0;
      if (!c.may_be_nan && c.low >= 1) return 1;
      break;
    default:
      break;
  }
  return {};
}

}  // namespace

void apply_ranges(Editor& editor) {
  editor.rewrite([&](ir::Value, const ir::Node& node) {
    if (const auto position = decided_operand(editor, node)) return editor.at(node.operands[*position]);
    const ir::Expr value = editor.emit(node);
    const Range range = editor.ranges[value.value];
    if (node.type == ir::Type::Tuple || range.low != range.high || range.may_be_nan) return value;
    if (node.type == ir::Type::Truth) return editor.truth(range.low == 1);
    return range.low != 0 ? editor.number(range.low) : value;
  });
}

}  // namespace wgc::compiler
