#include "tools/preview/biome_field.h"

#include "ir/builder.h"

namespace wgc::tools::preview {
namespace {

Index argument_for(ir::Input coordinate) { return coordinate == ir::Input::X ? 0 : coordinate == ir::Input::Y ? 1 : 2; }

ir::Unit with_point_kernels(const ir::Unit& original) {
  ir::Unit unit{.name = "biome field", .tables = original.tables, .kernels = original.kernels};
  ir::Builder builder(unit);
  std::vector<ir::Value> copies;
  for (ir::Node node : original.nodes) {
    if (node.op == ir::Op::Input) {
      node = {.op = ir::Op::Argument, .detail = argument_for(static_cast<ir::Input>(node.detail))};
    }
    for (ir::Value& operand : node.operands) operand = copies[operand];
    copies.push_back(builder.emit(node).value);
  }
  for (ir::Kernel& kernel : unit.kernels) {
    kernel.domain = ir::Kernel::Domain::Points;
    for (ir::Value& result : kernel.results) result = copies[result];
  }
  return unit;
}

}  // namespace

void add_biome_field(ir::World& world) {
  if (world.model.biomes.empty()) return;
  const UnitMember map = world.model.biome_map;
  world.model.fields.push_back({std::string(biome_field), {size_of(world.units), map.index}});
  world.units.push_back(with_point_kernels(world.units[map.unit]));
}

}  // namespace wgc::tools::preview
