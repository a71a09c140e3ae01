// Spells out the primitives that are only a few instructions, so that they join their neighbours' loop. It comes after
// the passes that reason about ranges, which know more of a whole power or curve than of its pieces.
#include "compiler/passes/passes.h"

namespace wgc::compiler {
namespace {

using ir::Expr;

constexpr std::size_t most_points = 4;

// Adding 0 turns -0 into +0, as pow does.
std::optional<Expr> spelled_out(const primitive::Power& power, Expr base) {
  if (power.exponent == 2) return (base + 0.0) * abs(base);
  if (power.exponent == 0.5) return sqrt(base) + 0.0;
  return {};
}

Expr spelled_out(const primitive::Curve& curve, Expr t, const Range& range) {
  const std::size_t last = curve.in.size() - 1;
  const auto of_segment = [&](auto number) {
    Expr chosen = t.number(number(0));
    for (std::size_t i = 1; i < last; ++i) chosen = select(t >= curve.in[i], number(i), chosen);
    return chosen;
  };
  Expr value = t.number(curve.out[0]);
  if (last != 0) {
    const Expr start = of_segment([&](std::size_t i) { return curve.in[i]; });
    const Expr width = of_segment([&](std::size_t i) { return curve.in[i + 1] - curve.in[i]; });
    const Expr base = of_segment([&](std::size_t i) { return curve.out[i]; });
    const Expr rise = of_segment([&](std::size_t i) { return curve.out[i + 1] - curve.out[i]; });
    value = base + rise * ((t - start) / width);
    if (range.high >= curve.in[last]) value = select(t >= curve.in[last], curve.out[last], value);
    if (range.low <= curve.in[0]) value = select(t <= curve.in[0], curve.out[0], value);
  }
  return range.may_be_nan ? select(is_nan(t), 0, value) : value;
}

}  // namespace

void inline_primitives(Editor& editor) {
  editor.rewrite([&](ir::Value old, const ir::Node& node) {
    if (const auto* power = editor.primitive_of<primitive::Power>(node)) {
      if (const std::optional<Expr> inlined = spelled_out(*power, editor.at(node.operands[0]))) return *inlined;
    }
    // Only code that runs often is worth the time that it takes to compile.
    const auto* curve = editor.primitive_of<primitive::Curve>(node);
    if (curve != nullptr && curve->in.size() <= most_points && ir::level_of(node.axes) == ir::Level::Voxel) {
      return spelled_out(*curve, editor.at(node.operands[0]), editor.ranges[editor.node_of(old).operands[0]]);
    }
    return editor.emit(node);
  });
}

}  // namespace wgc::compiler
