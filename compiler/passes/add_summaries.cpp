// Gives a kernel a companion that answers for a whole span of heights at once. The runtime asks it first, for tall
// spans and then for shorter ones, and runs the kernel itself only on the voxels that are left.
#include "compiler/passes/bounds.h"
#include "compiler/passes/passes.h"

namespace wgc::compiler {
namespace {

using ir::Expr;

class Summariser {
 public:
  explicit Summariser(Editor& editor) : editor_(editor), bounder_(editor, Bounder::Over::Span) {}

  std::vector<ir::Value> results(ir::Value value, ir::Summary kind) {
    if (kind == ir::Summary::Choice) return {steady_choice(value).value};
    if (editor_.unit()[value].type == ir::Type::Truth) {
      const Verdict verdict = bounder_.verdict(value);
      return {verdict.holds.value, verdict.fails.value};
    }
    const Bounds bounds = bounder_.bounds(value);
    return {bounds.low.value, bounds.high.value, bounds.may_be_nan.value};
  }

 private:
  Expr steady_choice(ir::Value value) {
    if (bounder_.is_exact(value)) return editor_.at(value);
    if (const auto known = choices_.find(value); known != choices_.end()) return known->second;
    return choices_.emplace(value, derive_choice(editor_.node_of(value), value)).first->second;
  }

  Expr derive_choice(const ir::Node& node, ir::Value value) {
    if (node.op != ir::Op::Select || node.axes == ir::axis::layer) {
      const Bounds bounds = bounder_.bounds(value);
      return select(equal(bounds.low, bounds.high), bounds.low, -1);
    }
    const Verdict verdict = bounder_.verdict(node.operands[0]);
    const Expr yes = steady_choice(node.operands[1]);
    const Expr no = steady_choice(node.operands[2]);
    return select(verdict.holds, yes, bounder_.is_exact(node.operands[0]) ? no : select(verdict.fails, no, -1));
  }

  Editor& editor_;
  Bounder bounder_;
  std::unordered_map<ir::Value, Expr> choices_;
};

}  // namespace

void add_summaries(Editor& editor) {
  Summariser summariser(editor);
  for (Index i = 0, count = size_of(editor.unit().kernels); i < count; ++i) {
    const ir::Kernel kernel = editor.unit().kernels[i];
    if (kernel.wanted_summary == ir::Summary::None) continue;
    const ir::Value result = kernel.results[0];
    const Index summary =
        editor.add(ir::Kernel{kernel.name + ".span", kernel.domain, summariser.results(result, kernel.wanted_summary)});
    editor.unit().kernels[i].summary = summary;
    editor.unit().kernels[i].costly = editor.costs[result].opaque;
  }
}

}  // namespace wgc::compiler
