#include "runtime/maps/layout/growth.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <queue>

namespace wgc::layout {
namespace {

// What queueing a pixel's neighbours costs, in looks at a pixel.
constexpr std::uint64_t steps_per_claim = 64;

void take(Board& board, Placed& instance, Index pixel) {
  board.meter.spend(steps_per_claim);
  board.biomes[pixel] = instance.claim.biome;
  instance.region.push_back(pixel);
}

class Frontier {
 public:
  Frontier(Board& board, Placed& instance) : board_(&board), instance_(&instance) {
    offer_around(instance.home(), 1);
    for (const Index pixel : instance.region) offer_around(board.grid.pixel(pixel), 1);
  }

  // False once the region is complete or boxed in.
  bool claim_one() {
    while (std::ssize(instance_->region) < instance_->claim.total && !offers_.empty()) {
      const auto [layer, distance, pixel] = offers_.top();
      offers_.pop();
      if (board_->biomes[pixel] != ocean) continue;
      take(*board_, *instance_, pixel);
      offer_around(board_->grid.pixel(pixel), layer + 1);
      return true;
    }
    return false;
  }

 private:
  // Layer, squared distance from home, pixel. Of several offers of a pixel the lowest comes first, and the rest lapse.
  using Offer = std::tuple<std::int32_t, std::int64_t, Index>;

  void offer_around(Pixel pixel, std::int32_t layer) {
    for (const Pixel next : pixel.neighbours()) {
      if (!board_->is_free(next)) continue;
      offers_.emplace(layer, next.squared_distance(instance_->home()), board_->grid.number(next));
    }
  }

  Board* board_;
  Placed* instance_;
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers_;
};

}  // namespace

void reserve_circle(Board& board, Placed& instance) {
  if (!instance.brings_pixels()) return;
  const double squared_radius = instance.claim.starting / std::numbers::pi;
  const auto reach = static_cast<std::int32_t>(std::sqrt(squared_radius));
  const std::int32_t edge = board.grid.radius;
  const Pixel home = instance.home();
  for (std::int32_t j = std::max(home.j - reach, -edge); j <= std::min(home.j + reach, edge); ++j) {
    board.meter.spend(std::min(2 * reach + 1, board.grid.width()));
    for (std::int32_t i = std::max(home.i - reach, -edge); i <= std::min(home.i + reach, edge); ++i) {
      if (static_cast<double>(home.squared_distance({i, j})) <= squared_radius && board.is_free({i, j})) {
        take(board, instance, board.grid.number({i, j}));
      }
    }
  }
}

void grow_regions(Board& board) {
  std::map<std::int32_t, std::vector<Frontier>> by_priority;
  for (Placed& instance : board.instances) {
    if (instance.brings_pixels()) by_priority[instance.claim.priority].emplace_back(board, instance);
  }
  for (auto& [priority, growing] : by_priority) {
    while (!growing.empty()) {
      std::vector<Frontier> next_round;
      for (Frontier& frontier : growing) {
        if (frontier.claim_one()) next_round.push_back(std::move(frontier));
      }
      growing = std::move(next_round);
    }
  }
}

}  // namespace wgc::layout
