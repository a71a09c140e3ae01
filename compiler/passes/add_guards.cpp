// Marks each costly operand that its user ignores in some lanes. The scheduler then computes it only for the other
// lanes, and not at all if there are none. That includes the column values behind it, which are filled on first use.
#include "compiler/analysis/zero_sign.h"
#include "compiler/passes/passes.h"

namespace wgc::compiler {
namespace {

using ir::Expr;
using ir::Op;

constexpr float worth_guarding = 12;

class Guards {
 public:
  explicit Guards(Editor& editor) : editor_(editor), zero_sign_shows_(zero_sign_shows(editor.unit(), editor.ranges)) {}

  Expr guard(ir::Value old, ir::Node node) {
    const auto operand = [&](std::size_t i) { return editor_.at(node.operands[i]); };
    switch (node.op) {
      case Op::Select:
        only_when(operand(0), node.operands[1]);
        only_when(!operand(0), node.operands[2]);
        break;
      case Op::And:
        only_when(operand(0), node.operands[1]);
        break;
      case Op::Or:
        only_when(!operand(0), node.operands[1]);
        break;
      case Op::Lerp:
        if (is_strictly_between_ends(node.operands[2])) break;
        only_when(!(operand(2) >= 1), node.operands[0]);
        only_when(!(operand(2) <= 0), node.operands[1]);
        break;
      case Op::Mul:
        if (!zero_sign_shows_[old]) return guarded_product(node);
        break;
      default:
        break;
    }
    return editor_.emit(node);
  }

 private:
  void only_when(Expr needed, ir::Value& operand) {
    if (editor_.costs[operand].total() >= worth_guarding) operand = needed.apply(Op::When, editor_.at(operand)).value;
  }

  bool is_strictly_between_ends(ir::Value weight) {
    return editor_.ranges[weight].low > 0 && editor_.ranges[weight].high < 1;
  }

  // Whether the value is 0 in whole areas, as the masks of real graphs are, and not just by chance.
  bool is_mask(ir::Value value) {
    const Range range = editor_.ranges[value];
    return range.low == 0 || range.high == 0;
  }

  Expr guarded_product(const ir::Node& node) {
    constexpr float worth_testing = 50;
    const auto cost = [&](std::size_t i) { return editor_.costs[node.operands[i]]; };
    const std::size_t costlier = cost(0).amortised() > cost(1).amortised() ? 0 : 1;
    const ir::Value mask = node.operands[1 - costlier];
    const ir::Value other = node.operands[costlier];
    const bool column_level = ir::level_of(node.axes) == ir::Level::Column;
    if (mask == other || !is_mask(mask) || !editor_.ranges[other].is_finite() ||
        (column_level ? cost(costlier).each_column : cost(costlier).each_voxel) < worth_testing) {
      return editor_.emit(node);
    }
    const Expr needed = !equal(editor_.at(mask), 0);
    return select(needed, needed.apply(Op::When, editor_.emit(node)), 0);
  }

  Editor& editor_;
  std::vector<bool> zero_sign_shows_;
};

}  // namespace

void add_guards(Editor& editor) {
  Guards guards(editor);
  editor.rewrite([&](ir::Value old, const ir::Node& node) { return guards.guard(old, node); });
}

}  // namespace wgc::compiler
