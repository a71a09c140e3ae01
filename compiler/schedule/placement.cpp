#include "compiler/schedule/placement.h"

#include <map>
#include <numeric>

namespace wgc::compiler {
namespace {

using ir::Op;

// What they must save, in the unit of OpInfo::cost: a guard ends a loop, and a lazy value takes a call and a merge.
constexpr float worth_a_guard = 12;
constexpr float worth_being_lazy = 24;

bool opens_scope(Op op) { return op == Op::When || op == Op::LatticeCache; }

class Placer {
 public:
  Placer(const Graph& graph, const std::vector<bool>& eager)
      : graph_(graph), eager_(eager), guards_below_(graph.items.size()) {
    placement_.scopes.emplace_back();
    placement_.seats.resize(graph.items.size());
    for (Index i = 0; i < graph.items.size(); ++i) {
      for (const Index operand : graph.items[i].operands) {
        guards_below_[i] =
            std::max(guards_below_[i], guards_below_[operand] + (opens_scope(graph.items[operand].op) ? 1 : 0));
      }
    }
  }

  Placement run() && {
    for (const Index result : graph_.results) use(result, Placement::root);
    for (Index i = size_of(graph_.items); i-- > 0;) {
      if (placement_.seats[i].home != none) seat(i);
    }
    return std::move(placement_);
  }

 private:
  void seat(Index i) {
    const Graph::Item& item = graph_.items[i];
    Placement::Seat& seat = placement_.seats[i];
    seat.lazy = !seat.direct && !eager_[i] && (item.operands.size() != 0 || item.cost != 0);
    seat.site = seat.lazy ? open(seat.home) : seat.home;
    if (opens_scope(item.op)) {
      seat.inner = item.op == Op::When ? guarded_scope(seat.site, i) : open(seat.site);
      placement_.scopes[seat.inner].guarded.push_back(i);
    }
    for (std::size_t k = 0; k < item.operands.size(); ++k)
      use(item.operands[k], k == 1 && seat.inner != none ? seat.inner : seat.site);
  }

  // Guards with one condition share a scope. If they have equally many guards below them, neither needs the other.
  Index guarded_scope(Index parent, Index guard) {
    const auto [entry, added] =
        shared_.try_emplace({parent, graph_.items[guard].operands[0], guards_below_[guard]}, none);
    if (added) entry->second = open(parent);
    return entry->second;
  }

  Index open(Index parent) {
    placement_.scopes.push_back({parent, placement_.scopes[parent].depth + 1});
    return size_of(placement_.scopes) - 1;
  }

  void use(Index item, Index scope) {
    Placement::Seat& seat = placement_.seats[graph_.source_of(item)];
    const Index home = seat.home == none ? scope : common_scope(seat.home, scope);
    seat.direct = home == scope || (home == seat.home && seat.direct);
    seat.home = home;
    ++seat.uses;
  }

  Index common_scope(Index a, Index b) const {
    while (a != b) {
      Index& deeper = placement_.scopes[a].depth > placement_.scopes[b].depth ? a : b;
      deeper = placement_.scopes[deeper].parent;
    }
    return a;
  }

  const Graph& graph_;
  const std::vector<bool>& eager_;
  std::vector<Index> guards_below_;
  std::map<std::array<Index, 3>, Index> shared_;
  Placement placement_;
};

// Gives up on the guards and the lazy values that save too little, and says whether there were any.
bool give_up_small_savings(Graph& graph, const Placement& placement, std::vector<bool>& eager) {
  std::vector<float> avoidable(graph.items.size());
  std::vector<float> scope_saves(placement.scopes.size());
  bool changed = false;
  for (Index i = 0; i < graph.items.size(); ++i) {
    const Placement::Seat& seat = placement.seats[i];
    if (seat.home == none) continue;
    avoidable[i] = graph.items[i].cost;
    for (std::size_t k = 0; k < graph.items[i].operands.size(); ++k) {
      const Index operand = graph.source_of(graph.items[i].operands[k]);
      const bool inside = k == 1 && seat.inner != none;
      if (!placement.seats[operand].lazy && placement.seats[operand].home != (inside ? seat.inner : seat.site))
        continue;
      avoidable[i] = std::min(avoidable[i] + avoidable[operand], 1e9F);
      if (inside) scope_saves[seat.inner] += avoidable[operand];
    }
    if (seat.lazy && avoidable[i] < worth_being_lazy) eager[i] = changed = true;
  }

  std::vector<Index> replacement(graph.items.size());
  std::iota(replacement.begin(), replacement.end(), 0);
  for (Index i = 0; i < graph.items.size(); ++i) {
    Graph::Item& item = graph.items[i];
    for (Index& operand : item.operands) operand = replacement[operand];
    if (item.op == Op::When && placement.seats[i].home != none &&
        scope_saves[placement.seats[i].inner] < worth_a_guard) {
      replacement[i] = item.operands[1];
      changed = true;
    }
  }
  for (Index& result : graph.results) result = replacement[result];
  return changed;
}

}  // namespace

Placement place(Graph& graph) {
  constexpr int most_rounds = 4;
  std::vector<bool> eager(graph.items.size());
  for (int round = 1;; ++round) {
    Placement placement = Placer(graph, eager).run();
    if (round == most_rounds || !give_up_small_savings(graph, placement, eager)) return placement;
  }
}

}  // namespace wgc::compiler
