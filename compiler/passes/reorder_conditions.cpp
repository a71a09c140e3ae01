// Puts the cheapest of a row of conditions first, so that its guard shields the others. Authors tend to write "where
// this noise is high, and within three blocks of the surface" in that order.
#include "compiler/passes/passes.h"

namespace wgc::compiler {
namespace {

// Longer rows are left in pieces, which bounds the work.
constexpr std::size_t longest_row = 32;

void collect(Editor& editor, ir::Op op, ir::Value value, std::vector<ir::Value>& row, int depth = 0) {
  const ir::Node node = editor.node_of(value);
  if (node.op == op && row.size() + depth < longest_row) {
    for (const ir::Value operand : node.operands) collect(editor, op, operand, row, depth + 1);
  } else if (std::ranges::find(row, value) == row.end()) {
    row.push_back(value);
  }
}

}  // namespace

void reorder_conditions(Editor& editor) {
  editor.rewrite([&](ir::Value, const ir::Node& node) {
    if (node.op != ir::Op::And && node.op != ir::Op::Or) return editor.emit(node);
    std::vector<ir::Value> row;
    for (const ir::Value operand : node.operands) collect(editor, node.op, operand, row);
    std::ranges::sort(row, {}, [&](ir::Value value) { return std::pair(editor.costs[value].amortised(), value); });
    ir::Expr all = editor.at(row[0]);
    for (std::size_t i = 1; i < row.size(); ++i) all = all.apply(node.op, editor.at(row[i]));
    return all;
  });
}

}  // namespace wgc::compiler
