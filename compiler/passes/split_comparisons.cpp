// Turns `min(ground, caves) > 0` into `ground > 0 && caves > 0`. The minimum needs the value of both sides, but each
// comparison can be settled by bounds on its own: deep down only the caves' noise is evaluated, and in the air none.
//
// Between the comparison and the minimum there may be any steps that are monotone, as they are even after rounding.
// They are repeated on each side.
#include <ranges>
#include <unordered_map>

#include "compiler/passes/passes.h"

namespace wgc::compiler {
namespace {

using ir::Expr;
using ir::Op;

// A node as a function of one operand.
struct Step {
  ir::Node node;
  std::size_t position;
  bool rises;
};

bool is_minimum(Op op) { return op == Op::Lesser || op == Op::Minimum; }
bool is_maximum(Op op) { return op == Op::Greater || op == Op::Maximum; }

class Splitter {
 public:
  explicit Splitter(Editor& editor) : editor_(editor) {}

  Expr split(const ir::Node& comparison) {
    const std::size_t position = is_opaque(comparison.operands[0]) ? 0 : 1;
    if (is_opaque(comparison.operands[1 - position]) || editor_.ranges[comparison.operands[1 - position]].may_be_nan) {
      return editor_.emit(comparison);
    }
    steps_.assign(1, {comparison, position, position == 1});
    budget_ = 64;
    return test(comparison.operands[position], position == 1);
  }

 private:
  bool is_opaque(ir::Value value) { return editor_.costs[value].opaque; }

  // No such step makes a NaN of any number, however large.
  std::optional<Step> monotone_step(const ir::Node& node) {
    if (node.op == Op::Neg || node.op == Op::Sqrt) return Step{node, 0, node.op == Op::Sqrt};
    if (node.op != Op::Add && node.op != Op::Sub && node.op != Op::Mul && node.op != Op::Div) return {};
    const std::size_t position = is_opaque(node.operands[0]) ? 0 : 1;
    const Range other = editor_.ranges[node.operands[1 - position]];
    if (is_opaque(node.operands[1 - position]) || !other.is_finite()) return {};
    if (node.op == Op::Add || node.op == Op::Sub) return Step{node, position, node.op == Op::Add || position == 0};
    if (other.holds(0) || (node.op == Op::Div && position == 1)) return {};
    return Step{node, position, other.low > 0};
  }

  bool leads_to_extremum(ir::Value value) {
    if (!is_opaque(value) || editor_.ranges[value].may_be_nan) return false;
    if (const auto known = promising_.find(value); known != promising_.end()) return known->second;
    const ir::Node node = editor_.node_of(value);
    const auto operand = [&](std::size_t i) { return leads_to_extremum(node.operands[i]); };
    bool leads = false;
    if (is_minimum(node.op) || is_maximum(node.op)) {
      leads = !editor_.ranges[node.operands[1]].may_be_nan;
    } else if (node.op == Op::Select || node.op == Op::Lerp) {
      leads = operand(1) || operand(node.op == Op::Select ? 2 : 0);
    } else if (const std::optional<Step> step = monotone_step(node)) {
      leads = operand(step->position);
    }
    return promising_[value] = leads;
  }

  // The comparison with this value put through the steps; `rises` says whether larger values make it hold.
  Expr test(ir::Value value, bool rises) {
    if (budget_ <= 0 || !leads_to_extremum(value)) return through_steps(value);
    const ir::Node node = editor_.node_of(value);
    if (const std::optional<Step> step = monotone_step(node)) {
      steps_.push_back(*step);
      const Expr result = test(node.operands[step->position], rises == step->rises);
      steps_.pop_back();
      return result;
    }
    --budget_;
    const bool chooses = node.op == Op::Select;
    Expr a = test(node.operands[chooses ? 1 : 0], rises);
    Expr b = test(node.operands[chooses ? 2 : 1], rises);
    if (chooses) return select(editor_.at(node.operands[0]), a, b);
    if (node.op == Op::Lerp) {
      const Expr weight = editor_.at(node.operands[2]);
      return select(weight <= 0, a, select(weight >= 1, b, through_steps(value)));
    }
    if (editor_.costs[b.value].amortised() < editor_.costs[a.value].amortised()) std::swap(a, b);
    return is_minimum(node.op) == rises ? a && b : a || b;
  }

  Expr through_steps(ir::Value value) {
    Expr result = editor_.at(value);
    for (const Step& step : std::views::reverse(steps_)) {
      result = editor_.with_operand(step.node, step.position, result);
    }
    return result;
  }

  Editor& editor_;
  std::vector<Step> steps_;  // from the comparison down
  int budget_ = 0;           // of forks, as a graph with shared parts has exponentially many paths
  std::unordered_map<ir::Value, bool> promising_;
};

}  // namespace

void split_comparisons(Editor& editor) {
  Splitter splitter(editor);
  editor.rewrite([&](ir::Value old, const ir::Node& node) {
    const bool compares = node.op == Op::Less || node.op == Op::LessEqual;
    return compares && editor.costs[old].opaque ? splitter.split(node) : editor.emit(node);
  });
}

}  // namespace wgc::compiler
