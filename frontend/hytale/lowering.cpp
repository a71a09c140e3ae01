#include "frontend/hytale/lowering.h"

#include <utility>

#include <fmt/format.h>

#include "frontend/hytale/formulas.h"
#include "frontend/hytale/resolver.h"
#include "frontend/hytale/subjects.h"
#include "frontend/limits.h"
#include "frontend/source/encoding.h"
#include "runtime/program/archive.h"

namespace wgc::frontend::hytale {
namespace {

constexpr int most_copies = 16;

// Without what the node cannot see, so that more contexts are equal.
Context seen_by(const Node& node, const Context& context) {
  Context seen(context.p);
  if ((node.reads & reads::anchor) != 0) seen.anchor = context.anchor;
  if ((node.reads & reads::wall) != 0) seen.wall = context.wall;
  if ((node.reads & reads::edge) != 0) seen.edge = context.edge;
  seen.has_terrain = context.has_terrain && (node.reads & reads::terrain) != 0;
  seen.copies = context.copies;
  return seen;
}

// In the order of a function's arguments.
std::vector<Expr> values_of(const Context& context) {
  std::vector values{context.p.x, context.p.y, context.p.z, context.wall, context.edge};
  if (context.anchor) values.insert(values.end(), {context.anchor->x, context.anchor->y, context.anchor->z});
  return values;
}

std::string identity(const Node& node, const std::vector<Expr>& values, bool has_terrain = false) {
  archive::Writer write;
  write(reinterpret_cast<std::uintptr_t>(&node));
  write(has_terrain);
  for (const Expr each : values) write(each.value);
  return std::move(write.bytes);
}

}  // namespace

SourceMap::Node source_of(const Node& node) { return {std::string(node.entry->name), node.origin.locate()}; }

Lowering::Lowering(WorldLowering& world, std::string name) : world_(world), unit_{std::move(name)} {}

Position Lowering::arguments(Index first) {
  return {builder_.argument(first), builder_.argument(first + 1), builder_.argument(first + 2)};
}

Position Lowering::voxel() {
  return {builder_.input(ir::Input::X), builder_.input(ir::Input::Y), builder_.input(ir::Input::Z)};
}

Expr Lowering::density(const Node* node, const Context& context) {
  if (!enter(node)) return builder_.number(0);
  const Density subject{{*node, *this}, seen_by(*node, context)};
  std::string key = identity(*node, values_of(subject.context), subject.context.has_terrain);
  if (const auto known = values_.find(key); known != values_.end()) return known->second;

  const Wiring& wiring = node->entry->rules.inputs;
  for (std::size_t i = 0; i < wiring.needed; ++i) {
    if (subject.input_node(i) != nullptr) continue;
    if (wiring.faults) error(*node, node->origin, "missing-input", std::string(node->entry->name) + " needs an input");
    return builder_.number(0);
  }
  return values_[std::move(key)] = lower<Expr>(subject);
}

Expr Lowering::curve(const Node* node, Expr t) {
  if (!enter(node)) return builder_.number(0);
  std::string key = identity(*node, {t});
  if (const auto known = values_.find(key); known != values_.end()) return known->second;
  return values_[std::move(key)] = lower<Expr>(Curve{{*node, *this}, t});
}

Position Lowering::vector(const Node* node, const Context& context) {
  const Expr zero = builder_.number(0);
  return enter(node) ? lower<Position>(VectorProvider{{*node, *this}, context}) : Position{zero, zero, zero};
}

Index Lowering::positions(const Node* node, bool has_anchor) {
  if (!enter(node)) return builder_.add(provider::List{});
  if (const auto known = providers_.find({node, has_anchor}); known != providers_.end()) return known->second;
  return providers_[{node, has_anchor}] = lower<Index>(Positions{{*node, *this}, has_anchor});
}

Expr Lowering::probe(const Node* node, Context context, int count) {
  context.copies *= count;
  if (context.copies <= most_copies) return density(node, context);
  return enter(node) ? call(*node, seen_by(*node, context)) : builder_.number(0);
}

Expr Lowering::lattice_probe(const Node* node, const Context& context) {
  const Expr value = probe(node, context, 2);
  const Context seen = seen_by(*node, context);
  std::vector<Expr> rest = values_of(seen);
  rest.erase(rest.begin() + 1);
  const auto is_of_column = [](Expr each) { return (each.node().axes & ~ir::axis::column) == 0; };
  if (context.p.y.node().axes != ir::axis::layer || !std::ranges::all_of(rest, is_of_column)) return value;
  const Index lattice =
      lattices_.try_emplace(identity(*node, rest, seen.has_terrain), size_of(lattices_)).first->second;
  return builder_.emit({ir::Op::Sample, {context.p.y.value, value.value}, lattice});
}

Expr Lowering::call(const Node& node, const Context& context) {
  const std::tuple key{&node, context.anchor.has_value(), context.has_terrain};
  if (!functions_.contains(key)) functions_.emplace(key, outline(node, context));
  const Function& function = functions_.at(key);
  // An operand that is not read would still lend its axes to the call.
  std::vector<Expr> operands = values_of(context);
  for (std::size_t i = 0; i < operands.size(); ++i) {
    if (!function.reads_argument[i]) operands[i] = builder_.number(0);
  }
  return builder_.call(function.call, operands);
}

Lowering::Function Lowering::outline(const Node& node, const Context& context) {
  Context inner(arguments());
  inner.wall = builder_.argument(3);
  inner.edge = builder_.argument(4);
  if (context.anchor) inner.anchor = arguments(5);
  inner.has_terrain = context.has_terrain;
  const Expr result = density(&node, inner);

  Function function;
  const std::vector<bool> live = reachable(unit_, {result.value});
  for (const Expr argument : values_of(inner)) function.reads_argument.push_back(live[argument.value]);
  function.call = {add_kernel(node, {.name = "probed", .results = {result.value}}),
                   static_cast<std::int32_t>(function.reads_argument.size()),
                   (result.node().axes & ir::axis::column) != 0};
  return function;
}

Expr Lowering::terrain_density(const Position& p) {
  reads_density_ = true;
  return builder_.call(primitive::TerrainDensity{}, {p.x, p.y, p.z});
}

MaterialId Lowering::material_id(const Node* node) {
  if (node == nullptr) return air;
  for (const std::string_view key : {"Solid", "Fluid"}) check_name(*node, key, node->text(key));
  Rotation rotation = rotation_of(node->child("SolidRotation"));
  constexpr Rotation bottom_up = 4 * 2;
  if (rotation == 0 && node->flag("SolidBottomUp")) rotation = bottom_up;
  if (node->text("Solid").empty()) rotation = 0;
  return checked_id(*node,
                    world_.palette.material({node->text("Solid"), node->text("Fluid"), rotation, Material::full_level}),
                    "materials");
}

MaterialId Lowering::material_named(const Node& node, std::string_view key, const Material& material) {
  check_name(node, key, material.block + material.fluid);
  return checked_id(node, world_.palette.material(material), "materials");
}

void Lowering::check_name(const Node& node, std::string_view key, const std::string& name) {
  if (is_valid_name(name)) return;
  error(node, node.origin_of(key), "bad-value",
        fmt::format("{} must be a name without \\u0000 or half a surrogate pair", key));
}

MaterialKind Lowering::kind_of(const Node* material) {
  return material == nullptr ? world_.palette.kind("", "")
                             : world_.palette.kind(material->text("Solid"), material->text("Fluid"));
}

Expr Lowering::environment(const Node& node, std::string_view name) {
  check_name(node, "Environment", std::string(name));
  return builder_.symbol(checked_id(node, world_.palette.environment(name), "environments"));
}

std::uint16_t Lowering::checked_id(const Node& node, std::optional<std::uint16_t> id, std::string_view what) {
  if (!id) exceed(node, fmt::format("the world has more {} than the limit of {}", what, limit::ids));
  return *id;
}

bool Lowering::enter(const Node* node) {
  if (node == nullptr) return false;
  // Steps count too, since some nodes take time and add nothing.
  const std::size_t size = std::max(unit_.nodes.size(), ++steps_ / 2);
  world_.ir_nodes += size - std::exchange(counted_, size);
  if (size > limit::ir_nodes_per_unit) {
    exceed(*node,
           fmt::format("{} needs more operations than the limit of {}", quote(unit_.name), limit::ir_nodes_per_unit));
  }
  if (world_.ir_nodes > limit::ir_nodes_per_world) {
    exceed(*node, fmt::format("the world needs more operations than the limit of {}", limit::ir_nodes_per_world));
  }
  if (node->fault != nullptr) {
    error(*node, node->origin, node->fault->code, node->fault->message);
    world_.reporter.need(node->fault->culprit);
  }
  return node->fault == nullptr && !node->is_neutral();
}

void Lowering::error(const Node& node, Origin origin, std::string_view code, std::string message) {
  world_.reporter.error(origin, code, std::move(message), chain_of(node.via));
}

void Lowering::warn(const Node& node, std::string_view code, std::string message) {
  world_.reporter.warn(node.origin, code, std::move(message), chain_of(node.via));
}

void Lowering::warn_once_per_world(const Node& node, std::string_view code, std::string message) {
  if (world_.warned_once.insert(code).second) warn(node, code, std::move(message));
}

void Lowering::exceed(const Node& node, std::string message) {
  error(node, node.origin, "limit", std::move(message));
  throw GiveUp{};
}

Workload::Query Lowering::check_query(const Node& asker, Index provider, const Point& size) {
  const Workload::Query query = workload_.query(provider, size);
  if (std::isinf(query.points)) {
    exceed(asker, "the search for these positions would never end; a mesh or a Cache needs a finite Bound around it");
  }
  if (query.points > limit::points_per_query) {
    exceed(asker, fmt::format("one search for these positions may visit {:.3g} points, more than the limit of {}",
                              query.points, limit::points_per_query));
  }
  if (query.work > limit::work_per_sample) {
    exceed(asker, fmt::format("one search for these positions may take {:.3g} operations, more than the limit of {:g}",
                              query.work, limit::work_per_sample));
  }
  return query;
}

Index Lowering::add_kernel(const Node& owner, ir::Kernel kernel) {
  if (unit_.kernels.size() >= limit::kernels_per_unit) {
    exceed(owner, fmt::format("{} has more patterns, position filters and nested probes than the limit of {}",
                              quote(unit_.name), limit::kernels_per_unit));
  }
  if (const double work = workload_.add_kernel(reachable(unit_, kernel.results)); work > limit::work_per_sample) {
    exceed(owner, fmt::format("one sample of this may take {:.3g} operations, more than the limit of {:g}", work,
                              limit::work_per_sample));
  }
  map(owner, unit_.sources.kernels, size_of(unit_.kernels));
  return builder_.add(std::move(kernel));
}

Index Lowering::add_trivial_kernel(ir::Kernel kernel) {
  workload_.add_kernel({});
  return builder_.add(std::move(kernel));
}

void Lowering::map_primitives(const Node& node, Index first) {
  if (world_.source_map == nullptr) return;
  for (Index i = first; i < unit_.tables.primitives.size(); ++i) map(node, unit_.sources.primitives, i);
}

void Lowering::map(const Node& node, std::map<Index, Index>& sources, Index entry) {
  if (world_.source_map == nullptr || sources.contains(entry)) return;
  const auto [number, is_new] = world_.source_numbers.try_emplace(&node, size_of(world_.source_map->nodes));
  if (is_new) world_.source_map->nodes.push_back(source_of(node));
  sources[entry] = number->second;
}

ir::Unit Lowering::finish() && {
  remove_dead_nodes(unit_);
  return std::move(unit_);
}

}  // namespace wgc::frontend::hytale
