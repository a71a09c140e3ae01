#include "runtime/maps/layout/placing.h"

#include <cmath>
#include <numbers>

#include <wgc.h>

#include "runtime/maps/layout/growth.h"
#include "runtime/math/exact.h"

namespace wgc::layout {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;
constexpr double chunk_blocks = 16;

Fixed somewhere_in(Pixel pixel, double jitter, Random& random) {
  const auto along = [&](std::int32_t index) {
    return pixel_blocks * index + static_cast<std::int32_t>(std::floor((random.real() - 0.5) * pixel_blocks * jitter));
  };
  return {along(pixel.i), along(pixel.j)};
}

// One copy of a card.
class Turn {
 public:
  Turn(Board& board, Index card, Random& random, const Watcher& watcher)
      : board_(board), number_(card), card_(board.plan.cards[card]), random_(random), watcher_(watcher) {
    board.meter.spend(card_.sizes.size());
    for (const Size& size : card_.sizes) count_ += size.count;
  }

  void play() {
    if (count_ != 0) std::visit(*this, card_.rule);
  }

  void operator()(const Distance&) {
    place_all(card_.claim, [&] {
      const Scores scores = score_pixels(board_, card_);
      if (watcher_) watcher_(card_, scores);
      if (scores.best.empty()) {
        throw Setback{card_.source, "no pixel for " + title_of(board_.plan, card_), why_no_pixel(card_, scores)};
      }
      const Index pixel = scores.best[random_.below(static_cast<std::int32_t>(scores.best.size()))];
      board_.won[pixel] = true;
      return somewhere_in(board_.grid.pixel(pixel), card_.jitter, random_);
    });
  }

  void operator()(const Fixed& position) {
    place_all(card_.claim, [&] { return position; });
  }

  void operator()(const Ring& ring) {
    const Placed& parent = latest(ring.parent);
    const Fixed centre{parent.x, parent.z};
    const double first = ring.has_direction ? ring.direction : random_.real() * full_turn;
    double k = 0;
    place_all(card_.claim, [&] {
      const double radius = chunk_blocks * (ring.near + random_.real() * (ring.far - ring.near));
      const double angle =
          first + full_turn * k++ / static_cast<double>(count_) + (2 * random_.real() - 1) * ring.jitter_angle;
      return Fixed{moved(centre.x, radius * exact_cos(angle)), moved(centre.z, radius * exact_sin(angle))};
    });
  }

  void operator()(const Mirror& mirror) {
    const Placed& original = latest(mirror.original);
    if (mirror.skips_centre_line && original.home().i == 0) return;
    const Fixed image{-original.x, original.z};
    place_all(card_.claim.biome != ocean ? card_.claim : original.claim, [&] { return image; });
  }

  void operator()(const Saturate&) {}

 private:
  // The claim is a copy, since adding instances moves the earlier ones.
  void place_all(Claim claim, const auto& next_position) {
    for (Index size = 0; size < card_.sizes.size(); ++size) {
      for (std::int32_t k = 0; k < card_.sizes[size].count; ++k) {
        const Fixed position = next_position();
        reserve_circle(board_, board_.add({number_, size, position.x, position.z, claim}));
      }
    }
  }

  const Placed& latest(Index name) const {
    if (const Placed* found = board_.latest_named(name)) return *found;
    give_up(board_.plan, card_,
            "needs an instance named \"" + board_.plan.groups[name] + "\", but the order places none before it");
  }

  std::int32_t moved(std::int32_t from, double by) const {
    const double to = from + std::floor(by + 0.5);
    if (std::abs(to) >= WGC_LIMIT) give_up(board_.plan, card_, "would stand beyond the last block of a world");
    return static_cast<std::int32_t>(to);
  }

  Board& board_;
  Index number_;
  const Card& card_;
  Random& random_;
  const Watcher& watcher_;
  std::int64_t count_ = 0;
};

}  // namespace

void play(Board& board, Index card, Random& random, const Watcher& watcher) {
  Turn(board, card, random, watcher).play();
}

void saturate(Board& board, std::span<const Index> deck, Random& random) {
  Index last = none;
  for (const Index card : deck) {
    if (std::holds_alternative<Saturate>(board.plan.cards[card].rule) && (last == none || card > last)) last = card;
  }
  if (last == none) return;
  const Card& card = board.plan.cards[last];
  for (Index n = 0; n < board.grid.size(); ++n) {
    if (board.biomes[n] == ocean) continue;
    for (std::int32_t k = 0; k < std::get<Saturate>(card.rule).density; ++k) {
      const Fixed position = somewhere_in(board.grid.pixel(n), card.jitter, random);
      board.add({last, 0, position.x, position.z});
    }
  }
}

}  // namespace wgc::layout
