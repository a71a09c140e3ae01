#include "compiler/schedule/schedule.h"

#include "compiler/passes/editor.h"
#include "compiler/schedule/draft.h"

namespace wgc::compiler {
namespace {

using Domain = ir::Kernel::Domain;
using ir::Op;

void expand_compounds(ir::Unit& unit) {
  Editor editor(unit, {});
  editor.rewrite([&](ir::Value, const ir::Node& node) {
    if (info(node.op).kind != ir::OpKind::Compound) return editor.emit(node);
    return expand_compound(node.op, editor.at(node.operands[0]), editor.at(node.operands[1]),
                           editor.at(node.operands[2]));
  });
  ir::remove_dead_nodes(unit);
}

}  // namespace

Draft::Draft(ir::Unit& unit, Layout& unit_layout) : source(unit), layout(unit_layout), builder_(unit), costs_(unit) {
  layout.slot_count = tile_slot::count;
  layout.column_flag_count =
      tile_flag::count + static_cast<Index>(std::ranges::count(unit.nodes, Op::ColumnCache, &ir::Node::op));
  layout.flag_count = layout.column_flag_count;
}

Index Draft::new_routine(Index region) {
  routines.push_back({new_flag()});
  regions.push_back(region);
  return size_of(routines) - 1;
}

Index Draft::new_site(const Primitive& primitive, Site site) {
  site.primitive = builder_.add(primitive);
  layout.sites.push_back(std::move(site));
  return size_of(layout.sites) - 1;
}

Index Draft::lattice_cache(Index sample) {
  const Index cache = lattices_.try_emplace(sample, size_of(lattices_)).first->second;
  layout.lattice_count = size_of(lattices_);
  return cache;
}

Operand Draft::layer_value(ir::Value value, bool greatest) {
  if (source[value].op == Op::LayerCache) value = source[value].operands[0];
  const auto [entry, added] = layer_values_.try_emplace({value, greatest}, size_of(layer_values_));
  if (added)
    layout.layer_values.push_back({layer_results_.try_emplace(value, size_of(layer_results_)).first->second, greatest});
  return {Operand::Kind::Layer, source[value].type == ir::Type::Truth, entry->second};
}

Draft::Column Draft::column(ir::Value cache) {
  const ir::Node& cached = source[source[cache].operands[0]];
  const bool part = cached.op == Op::Result;
  const ir::Value whole = part ? cached.operands[0] : source[cache].operands[0];
  if (!columns_.contains(whole)) {
    Column column{new_routine(tile_region), next_known_flag_++};
    column.value =
        emit_routine(*this, column.routine, cut_graph(source, costs_, {whole}, Domain::Tile), nullptr, false)[0];
    const Operand yes{Operand::Kind::Constant, true, 0, 1};
    routines[column.routine].steps.emplace_back(step::Logic{{Op::And, {yes, yes}}, column.known});
    columns_[whole] = column;
  }
  Column column = columns_[whole];
  if (part) column.value.index += cached.detail;
  return column;
}

void Draft::write_kernel(Index kernel, const std::vector<ir::Value>& results, Domain domain) {
  KernelLayout& out = layout.kernels[kernel];
  const Graph graph = cut_graph(source, costs_, results, domain);
  for (const Operand& result :
       emit_routine(*this, kernel, graph, domain == Domain::Points ? &out.arguments : nullptr, true)) {
    out.results.push_back({result.index, result.is_truth});
  }
}

void Draft::write_kernels() {
  const auto is_tile = [](const ir::Kernel& kernel) { return kernel.domain == Domain::Tile; };
  for (const ir::Kernel& kernel : source.kernels) {
    new_routine(is_tile(kernel) ? tile_region : size_of(routines) + 1);
    layout.kernels.push_back({.summary = kernel.summary, .costly = kernel.costly});
  }
  if (std::ranges::any_of(source.kernels, is_tile)) {
    layout.layer_kernel = new_routine(size_of(routines) + 1);
    layout.kernels.emplace_back();
  }
  for (Index i = 0; i < source.kernels.size(); ++i)
    write_kernel(i, source.kernels[i].results, source.kernels[i].domain);
  if (layout.layer_kernel == none) return;

  std::vector<ir::Value> results(layer_results_.size());
  for (const auto& [value, position] : layer_results_) results[position] = value;
  write_kernel(layout.layer_kernel, results, Domain::Points);
}

Schedule schedule(ir::Unit source, Unit& compiled) {
  expand_compounds(source);
  Draft draft(source, compiled.layout);
  draft.write_kernels();
  allocate_slots(draft);
  compiled.tables = std::move(source.tables);
  return {{std::make_move_iterator(draft.routines.begin()), std::make_move_iterator(draft.routines.end())},
          size_of(compiled.layout.kernels)};
}

}  // namespace wgc::compiler
