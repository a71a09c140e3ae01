// Millions of blocks from the origin a warp runs out of precision, and can throw a position anywhere or make it NaN. So
// nothing is known of what is asked at a warped position, and no span is ever settled. A kernel with such a warp
// gets a second version for the columns near the origin, in which x and z are clamped so that range analysis sees it.
#include <algorithm>

#include "compiler/passes/passes.h"

namespace wgc::compiler {
namespace {

using ir::Expr;
using ir::Op;

constexpr double near_reach = 0x1p20;

// The warps with a result that is not finite, or with a height that could be anywhere.
std::vector<bool> find_loose_warps(Editor& editor) {
  std::vector<bool> loose(editor.unit().nodes.size());
  for (ir::Value value = 0; value < loose.size(); ++value) {
    const ir::Node node = editor.node_of(value);
    if (node.op != Op::Result || (node.axes & ir::axis::layer) == 0) continue;
    const Range range = editor.ranges[value];
    const bool is_loose = !range.is_finite() || (node.detail == 1 && range.magnitude() > near_reach);
    if (is_loose && editor.primitive_of<primitive::Warp>(editor.node_of(node.operands[0])) != nullptr)
      loose[node.operands[0]] = true;
  }
  return loose;
}

}  // namespace

void specialise_near(Editor& editor) {
  ir::Unit& unit = editor.unit();
  std::vector<bool> copied = find_loose_warps(editor);
  std::vector<ir::Value> warps;
  Index lattices = 0;
  for (ir::Value value = 0; value < copied.size(); ++value) {
    if (copied[value]) warps.push_back(value);
    if (unit[value].op == Op::Sample) lattices = std::max(lattices, unit[value].detail + 1);
  }
  if (warps.empty()) return;

  // What leads to those warps is copied, and what follows from them. All else is shared.
  const std::vector<bool> feeds = reachable(unit, warps);
  std::vector<ir::Value> near(copied.size());
  for (ir::Value value = 0; value < copied.size(); ++value) {
    ir::Node node = unit[value];
    near[value] = value;
    copied[value] =
        copied[value] || std::ranges::any_of(node.operands, [&](ir::Value operand) { return copied[operand]; });
    if (!copied[value] && !feeds[value]) continue;
    for (ir::Value& operand : node.operands) operand = near[operand];
    if (node.op == Op::Sample) node.detail += lattices;
    const Expr copy = editor.emit(node);
    near[value] =
        (node.op == Op::Input && node.axes == ir::axis::column ? clamp(copy, -near_reach, near_reach) : copy).value;
  }
  const Expr is_near = abs(editor.input(ir::Input::X)) <= near_reach && abs(editor.input(ir::Input::Z)) <= near_reach;
  for (ir::Kernel& kernel : unit.kernels) {
    for (ir::Value& result : kernel.results) {
      if (kernel.domain == ir::Kernel::Domain::Tile && copied[result])
        result = select(is_near, editor.at(near[result]), editor.at(result)).value;
    }
  }
}

}  // namespace wgc::compiler
