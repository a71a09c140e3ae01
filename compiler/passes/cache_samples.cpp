// YSampled mixes its input's values at the lattice heights below and above the voxel. As written that is two
// evaluations for each voxel; remembered by height, it is one for each lattice level that some voxel needs.
#include "compiler/passes/passes.h"

namespace wgc::compiler {

void cache_samples(Editor& editor) {
  constexpr float cost_of_remembering = 30;
  editor.rewrite([&](ir::Value, ir::Node node) {
    if (node.op != ir::Op::Sample) return editor.emit(node);
    const ir::Value value = node.operands[1];
    const bool by_layer = ir::level_of(editor.node_of(node.operands[0]).axes) == ir::Level::Layer;
    if (!by_layer || editor.costs[value].each_voxel < cost_of_remembering) return editor.at(value);
    node.op = ir::Op::LatticeCache;
    return editor.emit(node);
  });
}

}  // namespace wgc::compiler
