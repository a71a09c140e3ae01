#include "ir/builder.h"

#include <bit>

#include "ir/fold.h"
#include "ir/signature.h"
#include "runtime/program/archive.h"

namespace wgc::ir {
namespace {

template <typename Map, typename Entry>
Index intern(Map& known, const typename Map::key_type& key, std::vector<Entry>& table, const Entry& entry) {
  const auto [place, added] = known.try_emplace(key, size_of(table));
  if (added) table.push_back(entry);
  return place->second;
}

bool commutes(Op op) {
  return op == Op::Add || op == Op::Mul || op == Op::Equal || op == Op::Minimum || op == Op::Maximum;
}

Axes axes_of(Input input) {
  if (input == Input::X || input == Input::Z) return axis::column;
  return input == Input::Y ? axis::layer : axis::run;
}

}  // namespace

Expr Expr::number(double constant) const { return builder->number(constant); }
Expr Expr::truth(bool holds) const { return builder->truth(holds); }
Node Expr::node() const { return builder->unit()[value]; }

Expr Expr::apply(Op op, Expr b, Expr c) const {
  Node node{op, {value}};
  for (const Expr more : {b, c}) {
    if (more.builder != nullptr) node.operands.push_back(more.value);
  }
  return builder->emit(node);
}

std::optional<double> Expr::constant() const {
  const Node& own = builder->unit()[value];
  return own.op == Op::Constant ? std::optional(own.constant) : std::nullopt;
}

void derive_attributes(const Unit& unit, Node& node) {
  node.axes = 0;
  for (const Value operand : node.operands) node.axes |= unit[operand].axes;
  if (node.op == Op::Input) {
    node.axes = axes_of(static_cast<Input>(node.detail));
    node.type = static_cast<Input>(node.detail) == Input::Solid ? Type::Truth : Type::Number;
  } else if (node.op == Op::Primitive) {
    const Signature signature = signature_of(unit.tables.primitives[node.detail]);
    node.axes |= signature.axes;
    node.type = signature.type();
  } else if (node.op != Op::Constant) {
    if (node.op == Op::Argument) node.axes = axis::point;
    if (info(node.op).kind == OpKind::Span) node.axes = axis::span;
    node.type = info(node.op).type == Type::Varies ? unit[node.operands.back()].type : info(node.op).type;
  }
}

std::size_t Builder::SameNode::operator()(const Node& node) const {
  std::uint64_t hash = std::bit_cast<std::uint64_t>(node.constant) + (std::uint64_t{node.detail} << 8) +
                       static_cast<std::uint64_t>(node.op);
  for (const Value operand : node.operands) hash = hash * 0x9E3779B97F4A7C15 + operand;
  return hash;
}

bool Builder::SameNode::operator()(const Node& a, const Node& b) const {
  return a.op == b.op && a.type == b.type && a.detail == b.detail && a.operands == b.operands &&
         std::bit_cast<std::uint64_t>(a.constant) == std::bit_cast<std::uint64_t>(b.constant);
}

Builder::Builder(Unit& unit, BuildRules rules) : unit_(unit), rules_(rules) {
  for (Value value = 0; value < unit.nodes.size(); ++value) {
    if (is_shared(unit[value])) numbered_.try_emplace(unit[value], value);
  }
  const UnitTables& tables = unit.tables;
  for (Index i = 0; i < tables.primitives.size(); ++i) primitives_.emplace(to_bytes(tables.primitives[i]), i);
  for (Index i = 0; i < tables.providers.size(); ++i) providers_.emplace(to_bytes(tables.providers[i]), i);
  for (Index i = 0; i < tables.symbols.size(); ++i) symbols_.emplace(tables.symbols[i], i);
}

bool Builder::is_shared(const Node& node) const {
  return info(node.op).kind == OpKind::Leaf || (rules_.number && node.op != Op::When);
}

Expr Builder::emit(Node node) {
  if (std::isnan(node.constant)) node.constant = std::numeric_limits<double>::quiet_NaN();
  if (rules_.number && commutes(node.op)) std::sort(node.operands.begin(), node.operands.end());
  derive_attributes(unit_, node);
  if (rules_.fold) {
    if (const std::optional<Expr> simpler = fold(*this, node)) return *simpler;
  }
  if (is_shared(node)) return at(intern(numbered_, node, unit_.nodes, node));
  unit_.nodes.push_back(node);
  return at(size_of(unit_.nodes) - 1);
}

Expr Builder::call(const Primitive& primitive, std::span<const Expr> operands) {
  Node node{.op = Op::Primitive, .detail = add(primitive)};
  for (const Expr operand : operands) node.operands.push_back(operand.value);
  return emit(node);
}

Index Builder::add(const Primitive& primitive) {
  return intern(primitives_, to_bytes(primitive), unit_.tables.primitives, primitive);
}

Index Builder::add(const Provider& provider) {
  return intern(providers_, to_bytes(provider), unit_.tables.providers, provider);
}

Index Builder::add(const BlockSet& set) { return intern(sets_, to_bytes(set), unit_.tables.props.sets, set); }

Index Builder::add(const BlockMask& mask) { return intern(masks_, to_bytes(mask), unit_.tables.props.masks, mask); }

Index Builder::add(const RandomSource& source) {
  return intern(randoms_, to_bytes(source), unit_.tables.props.randoms, source);
}

Index Builder::add(const Scanner& scanner) {
  return intern(scanners_, to_bytes(scanner), unit_.tables.props.scanners, scanner);
}

Index Builder::add(const Prop& prop) { return intern(props_, to_bytes(prop), unit_.tables.props.props, prop); }

Expr Builder::symbol(std::uint16_t global_index) {
  return number(intern(symbols_, global_index, unit_.tables.symbols, global_index));
}

Index Builder::add(Kernel kernel) {
  unit_.kernels.push_back(std::move(kernel));
  return size_of(unit_.kernels) - 1;
}

}  // namespace wgc::ir
