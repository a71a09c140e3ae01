#include "runtime/maps/layout/layout.h"

#include "runtime/maps/layout/deck.h"
#include "runtime/maps/layout/fills.h"
#include "runtime/maps/layout/growth.h"

namespace wgc::layout {
namespace {

// Java's nextLong.
std::int64_t draw_seed(Random& random) {
  const auto high = static_cast<std::uint64_t>(random.int32());
  return static_cast<std::int64_t>((high << 32) + static_cast<std::uint64_t>(random.int32()));
}

Layout attempt(Board board, std::span<const Index> deck, Random random, const Watcher& watcher) {
  for (const Index card : deck) play(board, card, random, watcher);
  grow_regions(board);
  if (!board.plan.allows_islands) refuse_islands(board);
  fill_interior_ocean(board);
  fill_generic_land(board);
  saturate(board, deck, random);
  std::vector<Edge> edges = poi_graph(board);
  return {board.grid, std::move(board.biomes), std::move(board.instances), std::move(edges)};
}

// Each cause once, with the detail of its last time.
std::string summary_of(std::vector<Setback> setbacks) {
  std::string text =
      "no layout after " + std::to_string(setbacks.size()) + (setbacks.size() == 1 ? " attempt" : " attempts");
  while (!setbacks.empty()) {
    const Setback last = setbacks.back();
    const std::size_t times = std::erase_if(
        setbacks, [&](const Setback& other) { return other.source == last.source && other.cause == last.cause; });
    text += '\n' + last.source + ": in " + std::to_string(times) + " of them, " + last.cause + ": " + last.detail;
  }
  return text;
}

NamedPlace place_of(const Plan& plan, const Placed& instance, const std::string& neighbours) {
  const Card& card = plan.cards[instance.card];
  NamedPlace place{.name = plan.groups[card.name], .x = instance.x, .z = instance.z};
  for (const Index group : card.groups) place.groups.push_back(plan.groups[group]);
  place.json = '{' + card.json + ',' + card.sizes[instance.size].json + ",\"x\":" + std::to_string(instance.x) +
               ",\"z\":" + std::to_string(instance.z);
  if (instance.brings_pixels()) {
    place.groups.emplace_back(anchor_group);
    place.json += ",\"pixels\":" + std::to_string(instance.region.size());
  }
  if (card.in_graph) place.json += ",\"poi_neighbours\":[" + neighbours + ']';
  place.json += '}';
  return place;
}

}  // namespace

Layout solve(const Plan& plan, std::int64_t seed, const Watcher& watcher) {
  Random master(seed);
  const std::vector<Index> deck = build_deck(plan, master);
  Meter meter(plan);
  std::vector<Setback> setbacks;
  for (std::int32_t number = 1; number <= plan.attempts; ++number) {
    try {
      Layout layout = attempt(Board(plan, meter), deck, Random(draw_seed(master)), watcher);
      layout.attempts = number;
      return layout;
    } catch (const Setback& setback) {
      setbacks.push_back(setback);
    }
  }
  throw NoAtlas(summary_of(std::move(setbacks)));
}

Atlas to_atlas(const Plan& plan, const Layout& layout) {
  const Grid wider{layout.grid.radius + 1};
  Atlas atlas{wider.width(), wider.width(), std::vector(wider.size(), ocean)};
  for (Index n = 0; n < layout.grid.size(); ++n) atlas.cells[wider.number(layout.grid.pixel(n))] = layout.biomes[n];

  std::vector<std::string> neighbours(layout.instances.size());
  const auto link = [&](Index from, Index to) {
    neighbours[from] += (neighbours[from].empty() ? "" : ",") + std::to_string(to);
  };
  for (const auto& [a, b] : layout.edges) {
    link(a, b);
    link(b, a);
  }
  for (Index n = 0; n < layout.instances.size(); ++n) {
    atlas.places.push_back(place_of(plan, layout.instances[n], neighbours[n]));
  }
  return atlas;
}

}  // namespace wgc::layout
