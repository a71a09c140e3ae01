// Writes a routine on demand, from its results backwards. Lanewise ops are put off until something needs their value in
// the frame, and then go into one loop together. Only those that are used again later are stored.
#include <unordered_map>
#include <unordered_set>

#include "compiler/schedule/draft.h"
#include "compiler/schedule/placement.h"
#include "ir/signature.h"

namespace wgc::compiler {
namespace {

using ir::Op;
using Kind = Operand::Kind;

Operand flag(Index index) { return {Kind::Frame, true, index}; }
Operand slot(Index index) { return {Kind::Frame, false, index}; }
Operand truth(bool holds) { return {Kind::Constant, true, 0, holds ? 1.0 : 0.0}; }

class Emitter {
 public:
  Emitter(Draft& draft, Index routine, Graph graph, std::vector<Index>* arguments)
      : draft_(draft),
        graph_(std::move(graph)),
        placement_(place(graph_)),
        arguments_(arguments),
        states_(graph_.items.size()),
        here_{routine, Placement::root, draft.routines[routine].lanes} {}

  std::vector<Operand> results(bool in_frame) {
    compute(graph_.results);
    std::vector<Operand> places;
    places.reserve(graph_.results.size());
    for (const Index result : graph_.results)
      places.push_back(in_frame ? stored(operand_of(result)) : operand_of(result));
    return places;
  }

 private:
  struct State {
    bool ready = false;  // for the lanes of the current scope
    Operand place;
    Index routine = none;  // of a lazy value
    Index done = none;
  };

  struct Position {
    Index routine;
    Index scope;
    Index lanes;
    std::vector<Index> demanded = {};  // what is ready only until the scope ends
  };

  std::vector<Step>& steps() { return draft_.routines[here_.routine].steps; }

  Operand operand_of(Index item) const {
    Operand operand = states_[graph_.source_of(item)].place;
    if (graph_.items[item].op == Op::Result) operand.index += graph_.items[item].detail;
    return operand;
  }

  void set(Index item, Operand place) {
    states_[item].place = place;
    states_[item].ready = true;
  }

  Index logic(Op op, std::array<Operand, 3> operands, Index to = none) {
    if (to == none) to = draft_.new_flag();
    steps().emplace_back(step::Logic{{op, operands}, to});
    return to;
  }

  Operand stored(Operand value) {
    if (value.kind == Kind::Frame) return value;
    if (value.is_truth) return flag(logic(Op::And, {value, value}));
    const Index to = draft_.new_slots();
    steps().emplace_back(step::Loop{here_.lanes, {}, {{value, to}}});
    return slot(to);
  }

  template <typename Body>
  void unless_empty(Index lanes, Body body) {
    const std::size_t start = steps().size();
    steps().emplace_back(step::SkipIfEmpty{lanes});
    body();
    std::get<step::SkipIfEmpty>(steps()[start]).count = static_cast<Index>(steps().size() - start - 1);
  }

  template <typename Body>
  void at(Position position, Body body) {
    std::swap(here_, position);
    body();
    for (const Index item : here_.demanded) states_[item].ready = false;
    here_ = std::move(position);
  }

  bool fuses(Index item) const {
    return info(graph_.items[item].op).kind == ir::OpKind::Lanewise && !placement_.seats[item].lazy;
  }

  // Makes the items ready in the current scope.
  void compute(const std::vector<Index>& items) {
    std::unordered_set<Index> seen;
    for (const Index item : items) compute_barriers(item, seen);
    Fusion fusion{{here_.lanes}};
    for (const Index item : items) fuse(item, fusion);
    if (fusion.members.empty()) return;
    for (const Index item : fusion.members) {
      const auto& [value, uses] = fusion.results[item];
      if (uses == placement_.seats[item].uses && std::ranges::find(items, item) == items.end()) continue;
      set(item, value.is_truth ? flag(draft_.new_flag()) : slot(draft_.new_slots()));
      fusion.loop.stores.push_back({value, states_[item].place.index});
    }
    steps().emplace_back(std::move(fusion.loop));
  }

  // Computes all under the item that cannot be part of a loop.
  void compute_barriers(Index view, std::unordered_set<Index>& seen) {
    const Index item = graph_.source_of(view);
    if (states_[item].ready || !seen.insert(item).second) return;
    const Op op = graph_.items[item].op;
    if (fuses(item)) {
      for (const Index operand : graph_.items[item].operands) compute_barriers(operand, seen);
    } else if (op == Op::ColumnCache) {
      demand_column(item);
    } else if (placement_.seats[item].lazy) {
      demand_lazy(item);
    } else if (op == Op::Primitive) {
      call_primitive(item);
    } else if (op == Op::When) {
      run_guarded(item);
    } else if (op == Op::LatticeCache) {
      run_lattice(item);
    } else {
      set(item, leaf(graph_.items[item]));
    }
  }

  struct Fusion {
    struct Member {
      Operand value;
      Index uses = 0;  // within the loop
    };
    step::Loop loop;
    std::vector<Index> members = {};
    std::unordered_map<Index, Member> results = {};
  };

  Operand fuse(Index item, Fusion& fusion) {
    if (states_[graph_.source_of(item)].ready) return operand_of(item);
    if (const auto known = fusion.results.find(item); known != fusion.results.end()) return known->second.value;
    const Graph::Item& node = graph_.items[item];
    Instruction instruction{node.op};
    bool on_masks = node.type == ir::Type::Truth;
    for (std::size_t i = 0; i < node.operands.size(); ++i) {
      const Operand operand = instruction.operands[i] = fuse(node.operands[i], fusion);
      if (operand.kind == Kind::Result) ++fusion.results[node.operands[i]].uses;
      on_masks &= operand.is_truth && operand.kind != Kind::Result;
    }
    if (on_masks) {
      set(item, flag(logic(node.op, instruction.operands)));
      return states_[item].place;
    }
    fusion.members.push_back(item);
    fusion.loop.instructions.push_back(instruction);
    return fusion.results[item].value = {Kind::Result, node.type == ir::Type::Truth, size_of(fusion.members) - 1};
  }

  Operand leaf(const Graph::Item& item) {
    if (item.op == Op::Constant) return {Kind::Constant, item.type == ir::Type::Truth, 0, item.constant};
    if (item.op == Op::SpanLeast || item.op == Op::SpanGreatest || item.op == Op::LayerCache) {
      return draft_.layer_value(draft_.source[item.origin].operands[0], item.op == Op::SpanGreatest);
    }
    if (arguments_ != nullptr) {
      // The only input of a point kernel is the y of the layer kernel.
      const Index position = item.op == Op::Argument ? item.detail : 0;
      if (arguments_->size() <= position) arguments_->resize(position + 1, none);
      return slot((*arguments_)[position] = draft_.new_slots());
    }
    switch (static_cast<ir::Input>(item.detail)) {
      case ir::Input::X:
        return slot(tile_slot::x);
      case ir::Input::Z:
        return slot(tile_slot::z);
      case ir::Input::Solid:
        return flag(tile_flag::solid);
      case ir::Input::RunTop:
        return slot(tile_slot::run_top);
      case ir::Input::RunBottom:
        return slot(tile_slot::run_bottom);
      case ir::Input::Above:
        return slot(tile_slot::above);
      case ir::Input::Below:
        return slot(tile_slot::below);
      case ir::Input::Y:
        break;
    }
    return draft_.layer_value(item.origin, false);
  }

  Index result_count(Index item) const {
    const Graph::Item& node = graph_.items[item];
    return node.op == Op::Primitive ? ir::signature_of(draft_.source.tables.primitives[node.detail]).results : 1;
  }

  Operand call(const Primitive& primitive, const std::vector<Operand>& operands) {
    const auto count = static_cast<Index>(ir::signature_of(primitive).results);
    const Operand result = count == 0 ? flag(draft_.new_flag()) : slot(draft_.new_slots(count));
    Site site;
    for (const Operand& operand : operands) site.operands.push_back(stored(operand).index);
    for (Index i = 0; i < count; ++i) site.results.push_back(result.index + i);
    steps().emplace_back(
        step::Primitive{draft_.new_site(primitive, site), here_.lanes, count == 0 ? result.index : none});
    return result;
  }

  void call_primitive(Index item) {
    const Graph::Item& node = graph_.items[item];
    compute({node.operands.begin(), node.operands.end()});
    std::vector<Operand> operands;
    for (const Index operand : node.operands) operands.push_back(operand_of(operand));
    set(item, call(Primitive(draft_.source.tables.primitives[node.detail]), operands));
  }

  // Before an inner scope begins: computes what it shares with the current one.
  void prepare_for(const std::vector<Index>& inner_items) {
    std::vector<Index> shared;
    std::unordered_set<Index> seen;
    for (const Index item : inner_items) find_shared(item, shared, seen);
    compute(shared);
  }

  void find_shared(Index view, std::vector<Index>& shared, std::unordered_set<Index>& seen) {
    const Index item = graph_.source_of(view);
    if (states_[item].ready || !seen.insert(item).second) return;
    const Placement::Seat& seat = placement_.seats[item];
    if (placement_.scopes[seat.home].depth > placement_.scopes[here_.scope].depth) {
      for (const Index operand : graph_.items[item].operands) find_shared(operand, shared, seen);
    } else if (seat.home == here_.scope && !seat.lazy) {
      shared.push_back(item);
    } else if (seat.home == here_.scope && graph_.items[item].op != Op::ColumnCache && states_[item].routine == none) {
      write_lazy(item);
    }
  }

  void run_guarded(Index guard) {
    const Index scope = placement_.seats[guard].inner;
    const std::vector<Index>& guards = placement_.scopes[scope].guarded;
    std::vector<Index> values;
    values.reserve(guards.size());
    for (const Index each : guards) values.push_back(graph_.items[each].operands[1]);

    const Index condition = graph_.items[guard].operands[0];
    std::vector<Index> before = values;
    before.push_back(condition);
    prepare_for(before);
    compute({condition});
    const Index lanes = logic(Op::And, {flag(here_.lanes), operand_of(condition)});
    unless_empty(lanes, [&] { at({here_.routine, scope, lanes}, [&] { compute(values); }); });
    for (std::size_t i = 0; i < guards.size(); ++i) set(guards[i], operand_of(values[i]));
  }

  void run_lattice(Index item) {
    const Graph::Item& node = graph_.items[item];
    const Index cache = draft_.lattice_cache(node.detail);
    prepare_for({node.operands[1]});
    compute({node.operands[0]});
    const Index missing = call(primitive::LatticeProbe{cache}, {operand_of(node.operands[0])}).index;
    Operand value;
    unless_empty(missing, [&] {
      at({here_.routine, placement_.seats[item].inner, missing}, [&] {
        compute({node.operands[1]});
        value = stored(operand_of(node.operands[1]));
      });
    });
    set(item, call(primitive::LatticeFill{cache}, {value}));
  }

  void write_lazy(Index item) {
    Placement::Seat& seat = placement_.seats[item];
    prepare_for({graph_.items[item].operands.begin(), graph_.items[item].operands.end()});
    const Index routine = draft_.new_routine(draft_.regions[here_.routine]);
    const Index done = logic(Op::And, {truth(false), truth(false)});
    const bool is_number_of_loop =
        graph_.items[item].type == ir::Type::Number && info(graph_.items[item].op).kind == ir::OpKind::Lanewise;
    at({routine, seat.site, draft_.routines[routine].lanes}, [&] {
      seat.lazy = false;
      compute({item});
      seat.lazy = true;
      if (is_number_of_loop) {
        std::get<step::Loop>(steps().back()).stores.back().merges = true;
      } else {
        states_[item].place = merged(states_[item].place, result_count(item));
      }
      logic(Op::Or, {flag(done), flag(here_.lanes)}, done);
    });
    states_[item] = {false, states_[item].place, routine, done};
  }

  // A copy that keeps the lanes of earlier calls.
  Operand merged(Operand value, Index count) {
    if (value.is_truth) {
      const Index to = draft_.new_flag();
      return flag(logic(Op::Select, {flag(here_.lanes), value, flag(to)}, to));
    }
    const Index first = draft_.new_slots(count);
    step::Loop loop{here_.lanes};
    for (Index i = 0; i < count; ++i, ++value.index) loop.stores.push_back({value, first + i, true});
    steps().emplace_back(std::move(loop));
    return slot(first);
  }

  void demand_lazy(Index item) {
    const Index missing = logic(Op::Select, {flag(states_[item].done), truth(false), flag(here_.lanes)});
    unless_empty(missing, [&] { steps().emplace_back(step::Invoke{states_[item].routine, missing}); });
    states_[item].ready = true;
    here_.demanded.push_back(item);
  }

  void demand_column(Index item) {
    const Draft::Column column = draft_.column(graph_.items[item].origin);
    unless_empty(logic(Op::Not, {flag(column.known)}),
                 [&] { steps().emplace_back(step::Invoke{column.routine, tile_flag::lanes}); });
    set(item, column.value);
    here_.demanded.push_back(item);
  }

  Draft& draft_;
  Graph graph_;
  Placement placement_;
  std::vector<Index>* arguments_;  // null in a tile
  std::vector<State> states_;
  Position here_;
};

}  // namespace

std::vector<Operand> emit_routine(Draft& draft, Index routine, Graph graph, std::vector<Index>* arguments,
                                  bool results_in_frame) {
  return Emitter(draft, routine, std::move(graph), arguments).results(results_in_frame);
}

}  // namespace wgc::compiler
