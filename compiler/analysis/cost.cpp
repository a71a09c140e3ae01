#include "compiler/analysis/cost.h"

#include "ir/signature.h"

namespace wgc::compiler {

int own_cost(const ir::Unit& unit, const ir::Node& node) {
  return node.op == ir::Op::Primitive ? ir::signature_of(unit.tables.primitives[node.detail]).cost : info(node.op).cost;
}

Cost Costs::operator[](ir::Value value) {
  constexpr float most = 1e12F;
  while (known_.size() <= value) {
    const ir::Node& node = unit_[size_of(known_)];
    const ir::Level level = ir::level_of(node.axes);
    Cost cost;
    if (level != ir::Level::Layer) {
      (level == ir::Level::Column ? cost.each_column : cost.each_voxel) = static_cast<float>(own_cost(unit_, node));
      cost.opaque = level == ir::Level::Voxel && node.op == ir::Op::Primitive &&
                    ir::signature_of(unit_.tables.primitives[node.detail]).opaque;
      for (const ir::Value operand : node.operands) {
        cost.each_voxel = std::min(cost.each_voxel + known_[operand].each_voxel, most);
        cost.each_column = std::min(cost.each_column + known_[operand].each_column, most);
        cost.opaque |= known_[operand].opaque;
      }
    }
    known_.push_back(cost);
  }
  return known_[value];
}

}  // namespace wgc::compiler
