// Interval arithmetic as IR: bounds that a kernel computes at run time, from the actual values of its columns.
//
// Take the terrain `height(x, z) - y + 8 * noise(x, y, z)`. Its static range is of no use. But a column knows its
// height, so over the span 128 <= y <= 191 the density is at most `height - 128 + 8`: two additions show that the span
// is air. Within a single voxel the same rules say whether the noise can still tip the sign.
//
// The bounds are never NaN, and never leave the value's static range. So where the static rule finds that an op makes
// no NaN of numbers, neither does the rule here; elsewhere arithmetic tests its operands at run time, and a primitive
// gets its static range.
#pragma once

#include <unordered_map>

#include "compiler/passes/editor.h"

namespace wgc::compiler {

// The value is NaN, which `may_be_nan` then says, or it lies between the bounds.
struct Bounds {
  ir::Expr low, high, may_be_nan;
};

// Each says that the truth certainly is so.
struct Verdict {
  ir::Expr holds, fails;
};

class Bounder {
 public:
  enum class Over : std::uint8_t {
    Span,   // all layers of the current span, in a column that stays in one run
    Voxel,  // the current voxel, without its opaque primitives
  };

  Bounder(Editor& editor, Over over) : editor_(editor), over_(over) {}

  Bounds bounds(ir::Value number);
  Verdict verdict(ir::Value truth);

  // Whether the value itself is at hand.
  bool is_exact(ir::Value value);

 private:
  bool is_tabulated(ir::Value value) const;
  Bounds constant(const Range& range);
  Bounds derive_bounds(ir::Value value);
  Verdict derive_verdict(ir::Value value);
  Verdict verdict_given(ir::Value premise, ir::Value truth);
  void narrow(const ir::Node& comparison, std::vector<std::pair<ir::Value, Bounds>>& narrowed);
  Bounds product(ir::Value a, ir::Value b, ir::Op op);
  Bounds choice(const ir::Node& node, const Range& range);
  Bounds lerp(const ir::Node& node, const Range& range);
  Bounds smooth_minimum(const ir::Node& node, const Range& range);
  std::optional<Bounds> of_primitive(const ir::Node& node, Index result);

  Editor& editor_;
  Over over_;
  bool is_assuming_ = false;
  std::unordered_map<ir::Value, Bounds> bounds_;
  std::unordered_map<ir::Value, Verdict> verdicts_;
};

}  // namespace wgc::compiler
