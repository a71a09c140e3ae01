// Copies what a unit's prop fields can reach into a fresh unit, children first. On the way, props that can write
// nothing drop out with the scans and fields that lead to them, tests of one cell become one test of a merged block
// set, and equal kernels, providers and props become one.
#include <algorithm>
#include <map>
#include <set>

#include "compiler/passes/passes.h"
#include "ir/references.h"
#include "runtime/overloaded.h"

namespace wgc::compiler {
namespace {

using ir::Expr;
using ir::Op;
using ir::Table;

BlockSet combined(const BlockSet& a, const BlockSet& b, Op op) {
  const auto apply = [&](bool x, bool y) { return op == Op::And ? x && y : x || y; };
  BlockSet result{.inclusive = !apply(!a.inclusive, !b.inclusive)};
  for (MaterialKind kind = 0; kind < 64 * std::max(a.listed.size(), b.listed.size()); ++kind) {
    if (apply(a.contains(kind), b.contains(kind)) == result.inclusive) result.list(kind);
  }
  return result;
}

bool is_empty(const BlockSet& set) { return set.inclusive && set.listed.empty(); }

void carry_source(const std::map<Index, Index>& from, Index before, std::map<Index, Index>& to, Index after) {
  if (const auto source = from.find(before); source != from.end()) to.try_emplace(after, source->second);
}

class Copier {
 public:
  Copier(const ir::Unit& from, ir::Unit& to, ir::BuildRules rules)
      : from_(from), to_(to), builder_(to, rules), values_(from.nodes.size(), none) {
    to.tables.symbols = from.tables.symbols;
    to.tables.props.shape = from.tables.props.shape;
  }

  void copy_fields() {
    for (Index index = 0; index < from_.tables.props.fields.size(); ++index) {
      PropField field = from_.tables.props.fields[index];
      field.provider = copy(Table::Providers, field.provider);
      field.kernel = copy(Table::Kernels, field.kernel);
      const std::vector<bool> possible = possible_choices(field.kernel, field.choices.size());
      bool places = false;
      for (std::size_t i = 0; i < field.choices.size(); ++i) {
        Index& child = field.choices[i].child;
        child = possible[i] && child != none ? copy(Table::Props, child) : none;
        if (child == nothing_) child = none;
        places |= child != none;
      }
      if (!places || field.provider == no_points_) continue;
      carry_source(from_.sources.prop_fields, index, to_.sources.prop_fields, size_of(to_.tables.props.fields));
      to_.tables.props.fields.push_back(std::move(field));
    }
  }

 private:
  Index copy(Table table, Index index) {
    if (const auto known = copies_.find({table, index}); known != copies_.end()) return known->second;
    return copies_[{table, index}] = copy_afresh(table, index);
  }

  Index copy_afresh(Table table, Index index) {
    const PropTables& props = from_.tables.props;
    switch (table) {
      case Table::Kernels:
        return copy_kernel(index);
      case Table::Providers:
        return simplified(with_copies(from_.tables.providers[index], table));
      case Table::Sets:
        return builder_.add(props.sets[index]);
      case Table::Masks:
        return builder_.add(props.masks[index]);
      case Table::Randoms:
        return builder_.add(props.randoms[index]);
      case Table::Scanners:
        return builder_.add(with_copies(props.scanners[index], table));
      case Table::Props:
        break;
    }
    return simplified(with_copies(props.props[index], table));
  }

  template <typename Entry>
  Entry with_copies(Entry entry, Table own) {
    each_reference(entry, own, [&](Table table, Index& index) { index = copy(table, index); });
    return entry;
  }

  Index copy_kernel(Index index) {
    ir::Kernel kernel = from_.kernels[index];
    for (ir::Value& result : kernel.results) result = copy_value(result);
    const auto [place, is_new] = kernels_.try_emplace(kernel.results, size_of(to_.kernels));
    if (is_new) builder_.add(std::move(kernel));
    carry_source(from_.sources.kernels, index, to_.sources.kernels, place->second);
    return place->second;
  }

  ir::Value copy_value(ir::Value value) {
    if (values_[value] != none) return values_[value];
    ir::Node node = from_[value];
    for (ir::Value& operand : node.operands) operand = copy_value(operand);
    if (node.op == Op::Primitive) {
      node.detail = builder_.add(with_copies(from_.tables.primitives[node.detail], {}));
      carry_source(from_.sources.primitives, from_[value].detail, to_.sources.primitives, node.detail);
    }
    return values_[value] = simplified(node).value;
  }

  std::optional<primitive::BlockTest> block_test(const ir::Node& node) const {
    const auto* test =
        node.op == Op::Primitive ? std::get_if<primitive::BlockTest>(&to_.tables.primitives[node.detail]) : nullptr;
    return test != nullptr ? std::optional(*test) : std::nullopt;
  }

  Expr simplified(const ir::Node& node) {
    const std::vector<BlockSet>& sets = to_.tables.props.sets;
    if (const auto test = block_test(node); test && is_empty(sets[test->set])) return builder_.truth(false);
    if (node.op != Op::And && node.op != Op::Or) return builder_.emit(node);
    const auto a = block_test(to_[node.operands[0]]);
    const auto b = block_test(to_[node.operands[1]]);
    if (!a || !b || a->offset != b->offset) return builder_.emit(node);
    return builder_.call(primitive::BlockTest{builder_.add(combined(sets[a->set], sets[b->set], node.op)), a->offset},
                         {});
  }

  std::optional<double> constant_of(Index kernel) { return builder_.at(to_.kernels[kernel].results[0]).constant(); }

  Index simplified(const Provider& provider) {
    if (const auto* filter = std::get_if<provider::Filter>(&provider)) {
      if (filter->child == no_points_ || constant_of(filter->kernel) == 1.0) return filter->child;
    }
    return builder_.add(provider);
  }

  // A queue asks whether a prop found a place, so only what never finds one can become `nothing_`.
  Index simplified(Prop any) {
    const auto unless = [&](bool dead) { return dead ? nothing_ : builder_.add(any); };
    const auto never_runs = [&](const auto& search) {
      return search.child == nothing_ || constant_of(search.pattern) == 0.0;
    };
    return match(
        any,
        [&](prop::Sequence& sequence) {
          const bool always_found = !sequence.stops_when_found && !sequence.children.empty();
          std::erase(sequence.children, nothing_);
          if (sequence.children.empty() && always_found) sequence.children = {nothing_};
          return sequence.children.size() == 1 && !always_found ? sequence.children[0]
                                                                : unless(sequence.children.empty());
        },
        [&](prop::Pick& pick) {
          return std::ranges::count(pick.children, pick.children[0]) == std::ssize(pick.children) ? pick.children[0]
                                                                                                  : unless(false);
        },
        [&](prop::Select& select) {
          if (const auto choice = constant_of(select.kernel))
            return *choice < 0 ? nothing_ : select.children[static_cast<Index>(*choice)];
          return unless(std::ranges::count(select.children, nothing_) == std::ssize(select.children));
        },
        [&](prop::Move& move) { return move.offset == Cell{} ? move.child : unless(move.child == nothing_); },
        [&](prop::Turn& turn) { return turn.rotation == 0 ? turn.child : unless(turn.child == nothing_); },
        [&](prop::Masked& masked) {
          const BlockMask& mask = to_.tables.props.masks[masked.mask];
          const bool allows_all = is_empty(mask.dont_place) && is_empty(mask.dont_replace) && mask.rules.empty();
          return allows_all ? masked.child : unless(masked.child == nothing_);
        },
        [&](prop::Scan& scan) { return unless(never_runs(scan)); },
        [&](prop::Locate& locate) { return unless(never_runs(locate)); },
        [&](prop::Orient& orient) { return unless(never_runs(orient)); }, [&](auto&) { return unless(false); });
  }

  // The constants at the ends of the kernel's selects.
  std::vector<bool> possible_choices(Index kernel, std::size_t count) const {
    std::vector<bool> possible(count);
    std::set<ir::Value> seen;
    for (std::vector<ir::Value> open = to_.kernels[kernel].results; !open.empty();) {
      const ir::Node& node = to_[open.back()];
      const bool is_new = seen.insert(open.back()).second;
      open.pop_back();
      if (node.op == Op::Select) {
        if (is_new) open.insert(open.end(), {node.operands[1], node.operands[2]});
      } else if (node.op != Op::Constant) {
        possible.assign(count, true);
      } else if (node.constant >= 0) {
        possible[static_cast<Index>(node.constant)] = true;
      }
    }
    return possible;
  }

  const ir::Unit& from_;
  ir::Unit& to_;
  ir::Builder builder_;
  const Index nothing_ = builder_.add(prop::Sequence{});
  const Index no_points_ = builder_.add(provider::List{});
  std::vector<ir::Value> values_;
  std::map<std::pair<Table, Index>, Index> copies_;
  std::map<std::vector<ir::Value>, Index> kernels_;
};

}  // namespace

void simplify_props(Editor& editor) {
  ir::Unit& unit = editor.unit();
  if (unit.tables.props.fields.empty()) return;
  // The second round leaves behind what the first has copied for parents that then dropped out.
  for (int round = 0; round < 2; ++round) {
    ir::Unit fresh{.name = unit.name, .reach = unit.reach};
    Copier(unit, fresh, editor.rules()).copy_fields();
    unit = std::move(fresh);
  }
}

}  // namespace wgc::compiler
