// Moves each value to the outermost loop that its axes allow. What depends on y alone goes into a table that is filled
// when the world opens, and what depends on the column alone is computed once a tile. In real terrain that is nearly
// all the noise, and it makes the caches that authors place by hand unnecessary.
#include "compiler/passes/passes.h"

namespace wgc::compiler {
namespace {

using ir::Level;
using ir::Op;

// Cheaper values are computed again by each cache that needs them.
constexpr float worth_sharing = 6;

// A column value gets a cache where a voxel reads it, and also where two caches would both compute it.
std::vector<bool> find_cached(Editor& editor) {
  const ir::Unit& unit = editor.unit();
  constexpr Index several = none - 1;
  std::vector<bool> cached(unit.nodes.size());
  std::vector<Index> owner(unit.nodes.size(), none);  // the cache or the kernel that computes it
  const auto claim = [&](ir::Value value, Index by) {
    owner[value] = owner[value] == none || owner[value] == by ? by : several;
  };
  for (Index i = 0; i < unit.kernels.size(); ++i) {
    if (unit.kernels[i].domain != ir::Kernel::Domain::Tile) continue;
    for (const ir::Value result : unit.kernels[i].results) {
      claim(result, size_of(unit.nodes) + i);
      if (ir::level_of(unit[result].axes) == Level::Layer) cached[result] = true;
    }
  }

  for (ir::Value value = size_of(unit.nodes); value-- > 0;) {
    const ir::Node& node = unit[value];
    if (owner[value] == none || info(node.op).kind == ir::OpKind::Span) continue;
    const Level level = ir::level_of(node.axes);
    if (level == Level::Column && owner[value] == several && editor.costs[value].total() >= worth_sharing)
      cached[value] = true;
    for (const ir::Value operand : node.operands) {
      claim(operand, level == Level::Column && cached[value] ? value : owner[value]);
      if (ir::level_of(unit[operand].axes) != level) cached[operand] = true;
    }
  }
  // A tuple is cached by way of its results.
  for (ir::Value value = 0; value < unit.nodes.size(); ++value) {
    if (unit[value].op == Op::Result && cached[unit[value].operands[0]]) cached[value] = true;
  }
  return cached;
}

}  // namespace

void hoist(Editor& editor) {
  const std::vector<bool> cached = find_cached(editor);
  editor.rewrite([&](ir::Value old, const ir::Node& node) {
    const ir::Expr value = editor.emit(node);
    if (!cached[old] || info(node.op).kind == ir::OpKind::Leaf || node.type == ir::Type::Tuple) return value;
    return value.apply(ir::level_of(node.axes) == Level::Layer ? Op::LayerCache : Op::ColumnCache);
  });
}

}  // namespace wgc::compiler
