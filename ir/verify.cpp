#include "ir/verify.h"

#include <utility>

#include <fmt/format.h>

#include "ir/builder.h"
#include "ir/references.h"
#include "ir/signature.h"

namespace wgc::ir {
namespace {

struct Verifier {
  const Unit& unit;
  std::string_view subject;
  Index index = 0;

  void require(bool holds, std::string_view rule) const {
    if (!holds) throw InternalError(fmt::format("invalid IR in {}, {} {}: {}", unit.name, subject, index, rule));
  }

  std::string operand_types(const Node& node) const {
    if (node.op != Op::Primitive) return std::string(info(node.op).operands);
    require(node.detail < unit.tables.primitives.size(), "no such primitive");
    std::string numbers(signature_of(unit.tables.primitives[node.detail]).operands, 'n');
    return numbers;
  }

  void check(const Node& node) const {
    const std::string types = operand_types(node);
    require(node.operands.size() == types.size(), "wrong number of operands");
    for (std::size_t i = 0; i < types.size(); ++i) {
      require(node.operands[i] < index, "an operand comes after its user");
      const Type expected = types[i] == 'n'   ? Type::Number
                            : types[i] == 't' ? Type::Truth
                            : types[i] == '=' ? node.type
                                              : Type::Tuple;
      require(unit[node.operands[i]].type == expected, "an operand has the wrong type");
    }
    Node derived = node;
    derive_attributes(unit, derived);
    require(derived.type == node.type && derived.axes == node.axes, "wrong type or axes");
    require(node.type != Type::Tuple || node.op == Op::Primitive, "only a primitive gives a tuple");

    const auto operand = [&](std::size_t i) -> const Node& { return unit[node.operands[i]]; };
    if (node.op == Op::Result) {
      require(std::cmp_less(node.detail, signature_of(unit.tables.primitives[operand(0).detail]).results),
              "no such result");
    }
    if (node.op == Op::SmoothMin || node.op == Op::SmoothMax) {
      require(operand(2).op == Op::Constant && operand(2).constant > 0, "the range is not a positive constant");
    }
    if (info(node.op).kind == OpKind::Span)
      require(level_of(operand(0).axes) == Level::Layer, "its operand varies in a layer");
    if (node.op == Op::LayerCache) require(level_of(node.axes) == Level::Layer, "it caches more than a layer's value");
    if (node.op == Op::ColumnCache) require((node.axes & ~axis::column) == 0, "it caches more than a column's value");
    if (node.op == Op::LatticeCache) require(level_of(operand(0).axes) == Level::Layer, "its height varies in a layer");
  }

  void check(const Kernel& kernel) const {
    require(!kernel.results.empty(), "it has no result");
    require(kernel.summary == none || kernel.summary < unit.kernels.size(), "no such summary");
    for (const Value result : kernel.results) {
      require(result < unit.nodes.size() && unit[result].type != Type::Tuple, "a result is not a number or a truth");
      const Axes foreign = kernel.domain == Kernel::Domain::Tile ? axis::point : axis::layer | axis::run | axis::span;
      require((unit[result].axes & foreign) == 0, "it reads an input of the other kind of kernel");
    }
  }

  // Children come before their parents.
  void check_references(const auto& entry, Table own, bool is_in_own) const {
    const PropTables& props = unit.tables.props;
    const std::array sizes{unit.kernels.size(),  unit.tables.providers.size(), props.sets.size(), props.masks.size(),
                           props.randoms.size(), props.scanners.size(),        props.props.size()};
    each_reference(entry, own, [&](Table table, Index target) {
      require(target < sizes[static_cast<std::size_t>(table)], "it refers to an entry that does not exist");
      require(table != own || !is_in_own || target < index, "a child comes after its parent");
      require(table != Table::Kernels || unit.kernels[target].domain == Kernel::Domain::Points,
              "it needs a point kernel");
    });
  }
};

}  // namespace

void verify(const Unit& unit) {
  std::vector<int> when_uses(unit.nodes.size());
  for (Index i = 0; i < unit.nodes.size(); ++i) {
    const Verifier verifier{unit, "node", i};
    verifier.check(unit[i]);
    for (const Value operand : unit[i].operands) {
      verifier.require(unit[operand].op != Op::When || ++when_uses[operand] == 1, "it shares a `when`");
    }
  }
  for (Index i = 0; i < unit.kernels.size(); ++i) Verifier{unit, "kernel", i}.check(unit.kernels[i]);
  const auto check_table = [&](std::string_view subject, const auto& table, Table own, bool is_in_own) {
    for (Index i = 0; i < table.size(); ++i) Verifier{unit, subject, i}.check_references(table[i], own, is_in_own);
  };
  check_table("primitive", unit.tables.primitives, Table::Providers, false);
  check_table("provider", unit.tables.providers, Table::Providers, true);
  check_table("scanner", unit.tables.props.scanners, Table::Scanners, true);
  check_table("prop", unit.tables.props.props, Table::Props, true);
  check_table("field", unit.tables.props.fields, Table::Props, false);
}

}  // namespace wgc::ir
