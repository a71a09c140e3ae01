#include "runtime/maps/layout/fills.h"

#include <algorithm>

namespace wgc::layout {
namespace {

std::vector<Index> pixels_where(const Board& board, const auto& holds) {
  board.meter.spend(board.grid.size());
  std::vector<Index> pixels;
  for (Index n = 0; n < board.grid.size(); ++n) {
    if (holds(n)) pixels.push_back(n);
  }
  return pixels;
}

// All that can be reached from the given pixels without crossing a shore.
std::vector<bool> flood(const Board& board, std::vector<Index> pending) {
  std::vector<bool> reached(board.grid.size());
  for (const Index n : pending) reached[n] = true;
  while (!pending.empty()) {
    const Index from = pending.back();
    pending.pop_back();
    board.meter.spend(4);
    for (const Pixel next : board.grid.pixel(from).neighbours()) {
      if (!board.grid.holds(next)) continue;
      const Index n = board.grid.number(next);
      if (reached[n] || (board.biomes[n] == ocean) != (board.biomes[from] == ocean)) continue;
      reached[n] = true;
      pending.push_back(n);
    }
  }
  return reached;
}

// Ocean if no neighbour counts.
BiomeId commonest_around(const Board& board, Index pixel, BiomeId ignored) {
  std::array<BiomeId, 4> around{};
  std::ranges::transform(board.grid.pixel(pixel).neighbours(), around.begin(),
                         [&](Pixel next) { return board.biome_at(next); });
  const auto votes = [&](BiomeId biome) {
    return biome == ocean || biome == ignored ? 0 : std::ranges::count(around, biome);
  };
  const BiomeId winner = *std::ranges::max_element(around, {}, votes);
  return votes(winner) == 0 ? ocean : winner;
}

// The pixels all hold `unfilled`. Gives those that no wave reaches.
std::vector<Index> fill_in_waves(Board& board, std::vector<Index> pixels, BiomeId unfilled) {
  for (;;) {
    board.meter.spend(8 * pixels.size());
    std::vector<std::pair<Index, BiomeId>> wave;
    for (const Index n : pixels) {
      if (const BiomeId biome = commonest_around(board, n, unfilled); biome != ocean) wave.emplace_back(n, biome);
    }
    if (wave.empty()) return pixels;
    for (const auto& [n, biome] : wave) board.biomes[n] = biome;
    std::erase_if(pixels, [&](Index n) { return board.biomes[n] != unfilled; });
  }
}

// Until the fills, all land belongs to a region.
const Card& owner_of(const Board& board, Index pixel) {
  const auto owner = std::ranges::find_if(
      board.instances, [&](const Placed& instance) { return std::ranges::count(instance.region, pixel) != 0; });
  return board.plan.cards[owner->card];
}

}  // namespace

void refuse_islands(const Board& board) {
  const auto first = std::ranges::find_if(board.instances, [](const Placed& each) { return !each.region.empty(); });
  if (first == board.instances.end()) return;
  const std::vector<bool> mainland = flood(board, {first->region.front()});
  const std::vector<Index> apart =
      pixels_where(board, [&](Index n) { return board.biomes[n] != ocean && !mainland[n]; });
  if (apart.empty()) return;
  const Card& card = owner_of(board, apart.front());
  throw Setback{card.source, "an island, with land of " + title_of(board.plan, card),
                "it does not touch the land of " + title_of(board.plan, board.plan.cards[first->card]) +
                    ", and the game rule allowislands is not set"};
}

void fill_interior_ocean(Board& board) {
  const Grid within_rim{board.grid.radius - 1};
  const std::vector<bool> open_sea = flood(board, pixels_where(board, [&](Index n) {
                                             return board.biomes[n] == ocean && !within_rim.holds(board.grid.pixel(n));
                                           }));
  fill_in_waves(board, pixels_where(board, [&](Index n) { return board.biomes[n] == ocean && !open_sea[n]; }), ocean);
}

void fill_generic_land(Board& board) {
  const std::vector<Index> stranded =
      fill_in_waves(board, pixels_where(board, [&](Index n) { return board.biomes[n] == generic; }), generic);
  if (stranded.empty()) return;
  // The first in row order has ocean to its north, so it is no filled lake.
  const Card& card = owner_of(board, stranded.front());
  throw Setback{card.source, "stranded generic land of " + title_of(board.plan, card), "it touches no real biome"};
}

}  // namespace wgc::layout
