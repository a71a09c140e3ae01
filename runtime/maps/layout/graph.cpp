#include "runtime/maps/layout/graph.h"

#include <algorithm>

namespace wgc::layout {
namespace {

// Nearly every pair is parted by one of the few nodes next to either end, so those are tried first.
constexpr std::ptrdiff_t likely_blockers = 16;

struct Node {
  Index instance;
  std::int64_t x, z;
};

std::int64_t dot_at(const Node& corner, const Node& a, const Node& b) {
  return (a.x - corner.x) * (b.x - corner.x) + (a.z - corner.z) * (b.z - corner.z);
}

bool parts(const Node& c, const Node& a, const Node& b) {
  return dot_at(c, a, b) <= 0 && dot_at(c, a, a) != 0 && dot_at(c, b, b) != 0;
}

}  // namespace

std::vector<Edge> poi_graph(const Board& board) {
  std::vector<Node> nodes;
  for (Index n = 0; n < board.instances.size(); ++n) {
    const Placed& instance = board.instances[n];
    if (board.plan.cards[instance.card].in_graph) nodes.push_back({n, instance.x, instance.z});
  }
  std::vector<Edge> edges;
  std::vector<Node> others;
  for (auto a = nodes.begin(); a != nodes.end(); ++a) {
    board.meter.spend(4 * nodes.size());
    others = nodes;
    std::ranges::partial_sort(others, others.begin() + std::min(likely_blockers, std::ssize(others)), {},
                              [&](const Node& c) { return std::pair(dot_at(*a, c, c), c.instance); });
    for (auto b = a + 1; b != nodes.end(); ++b) {
      const auto blocker = std::ranges::find_if(others, [&](const Node& c) { return parts(c, *a, *b); });
      board.meter.spend(blocker - others.begin());
      if (blocker == others.end()) edges.push_back({a->instance, b->instance});
    }
  }
  return edges;
}

}  // namespace wgc::layout
