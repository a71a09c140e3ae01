// Asks, voxel by voxel, whether a costly value can matter before computing it.
//
// A comparison becomes "certainly so, or not certainly otherwise and so". An operand that has no effect beyond some
// limit, such as the losing side of a minimum, is replaced by its own bound where that is beyond the limit: the bound
// loses just as the value would. The guards then skip the work.
#include "compiler/passes/bounds.h"
#include "compiler/passes/passes.h"

namespace wgc::compiler {
namespace {

using ir::Expr;
using ir::Op;

class Pruner {
 public:
  explicit Pruner(Editor& editor) : editor_(editor), bounder_(editor, Bounder::Over::Voxel) {}

  // Bounds come from the old graph, where the values have no such wrappers yet.
  Expr prune(ir::Value old, ir::Node node) {
    const ir::Node before = editor_.node_of(old);
    if (!editor_.costs[old].opaque || (before.axes & ir::axis::point) != 0) return editor_.emit(node);
    switch (node.op) {
      case Op::Less:
      case Op::LessEqual:
      case Op::Equal:
        return unless_certain(old, editor_.emit(node));
      case Op::Select:
        if (node.type != ir::Type::Truth || !editor_.costs[before.operands[0]].opaque) break;
        return unless_certain(old, editor_.emit(node));
      case Op::Lesser:
      case Op::Minimum:
      case Op::SmoothMin:
        spare_loser(before, node, true);
        break;
      case Op::Greater:
      case Op::Maximum:
      case Op::SmoothMax:
        spare_loser(before, node, false);
        break;
      case Op::Lerp:
        spare_outside(before, node, 2, 0, 1);
        break;
      default:
        if (const auto* curve = editor_.primitive_of<primitive::Curve>(node)) {
          spare_outside(before, node, 0, curve->in.front(), curve->in.back());
        }
    }
    return editor_.emit(node);
  }

 private:
  // A test that static ranges refute is not worth making.
  Expr if_possible(Expr truth) { return editor_.ranges[truth.value].high == 0 ? editor_.truth(false) : truth; }

  Expr unless_certain(ir::Value old, Expr truth) {
    const Verdict verdict = bounder_.verdict(old);
    return if_possible(verdict.holds) || (!if_possible(verdict.fails) && truth);
  }

  void replace_where(Expr condition, const Bounds& bounds, Expr bound, ir::Value& operand) {
    operand = select(if_possible(!bounds.may_be_nan && condition), bound, editor_.at(operand)).value;
  }

  void spare_outside(const ir::Node& before, ir::Node& node, std::size_t position, double first, double last) {
    if (!editor_.costs[before.operands[position]].opaque) return;
    const Bounds bounds = bounder_.bounds(before.operands[position]);
    replace_where(bounds.high < first, bounds, bounds.high, node.operands[position]);
    replace_where(bounds.low > last, bounds, bounds.low, node.operands[position]);
  }

  // The cheaper side is held against the other's bounds, and the costlier one against the cheaper one's value.
  void spare_loser(const ir::Node& before, ir::Node& node, bool minimises) {
    const auto cost = [&](std::size_t i) { return editor_.costs[before.operands[i]]; };
    const std::size_t costlier = cost(0).each_voxel > cost(1).each_voxel ? 0 : 1;
    const auto spare = [&](std::size_t loser, Expr winner) {
      if (!cost(loser).opaque) return;
      const Bounds bounds = bounder_.bounds(before.operands[loser]);
      const Expr best = minimises ? bounds.low : bounds.high;
      const Expr loses = node.operands.size() == 2
                             ? (minimises ? winner < best : best < winner)
                             : (minimises ? best - winner : winner - best) > editor_.at(node.operands[2]);
      replace_where(loses, bounds, best, node.operands[loser]);
    };
    if (!editor_.ranges[before.operands[costlier]].may_be_nan) {
      const Bounds rival = bounder_.bounds(before.operands[costlier]);
      spare(1 - costlier, minimises ? rival.high : rival.low);
    }
    spare(costlier, editor_.at(node.operands[1 - costlier]));
  }

  Editor& editor_;
  Bounder bounder_;
};

}  // namespace

void prune_by_bounds(Editor& editor) {
  Pruner pruner(editor);
  editor.rewrite([&](ir::Value old, const ir::Node& node) { return pruner.prune(old, node); });
}

}  // namespace wgc::compiler
