#include "runtime/maps/layout/scoring.h"

#include <algorithm>
#include <cmath>

namespace wgc::layout {
namespace {

constexpr double tie = 1e-9;

struct Candidate {
  Index pixel;
  double sum = 0;    // of the weighted scores so far
  double score = 0;  // under the wish at hand
};

double score_in(const Band& band, double distance) {
  if (distance >= band.near && distance <= band.far) return 1;
  const bool too_close = distance < band.near;
  const double excess = too_close ? band.near - distance : distance - band.far;
  const double falloff = too_close ? band.inner_falloff : band.outer_falloff;
  const double score = excess < falloff ? (falloff - excess) / falloff : 0;
  return score < band.threshold ? 0 : score;
}

std::vector<Candidate> available_to(const Board& board, const Claim& claim) {
  std::vector<Candidate> candidates;
  const std::int32_t reach = board.grid.radius - board.plan.padding;
  for (std::int32_t j = -reach; j <= reach; ++j) {
    for (std::int32_t i = -reach; i <= reach; ++i) {
      const Index n = board.grid.number({i, j});
      const bool is_foreign = claim.starting > 0 && board.biomes[n] != ocean && board.biomes[n] != claim.biome;
      if (!board.won[n] && !is_foreign) candidates.push_back({n});
    }
  }
  return candidates;
}

// False if the wish has no parent yet.
bool apply(Board& board, const Wish& wish, std::vector<Candidate>& candidates) {
  bool has_parent = false;
  for (const Band& band : wish.bands) {
    board.meter.spend(candidates.size() + 1);
    const std::span<const double> nearness = board.nearness(band.parent);
    if (nearness.empty()) continue;
    has_parent = true;
    for (Candidate& each : candidates) {
      each.score = std::max(each.score, score_in(band, pixel_chunks * std::sqrt(nearness[each.pixel])));
    }
  }
  if (!has_parent) return false;
  std::erase_if(candidates, [&](const Candidate& each) { return each.score < wish.threshold; });
  for (Candidate& each : candidates) each = {each.pixel, each.sum + wish.weight * each.score};
  return true;
}

}  // namespace

Scores score_pixels(Board& board, const Card& card) {
  board.meter.spend(std::uint64_t{3} * board.grid.size());
  std::vector<Candidate> candidates = available_to(board, card.claim);
  Scores scores{std::vector(board.grid.size(), Scores::unavailable), size_of(candidates)};
  for (const Candidate& each : candidates) scores.totals[each.pixel] = 0;

  double weights = 0;
  for (const Wish& wish : std::get<Distance>(card.rule).wishes) {
    const bool counts = apply(board, wish, candidates);
    if (counts) weights += wish.weight;
    scores.verdicts.push_back({!counts, size_of(candidates)});
  }

  double highest = 0;
  for (const Candidate& each : candidates) {
    scores.totals[each.pixel] = weights > 0 ? each.sum / weights : 1;
    highest = std::max(highest, scores.totals[each.pixel]);
  }
  for (const Candidate& each : candidates) {
    const double total = scores.totals[each.pixel];
    if (total > 0 && highest - total <= tie) scores.best.push_back(each.pixel);
  }
  return scores;
}

std::string why_no_pixel(const Card& card, const Scores& scores) {
  if (scores.available == 0) return "every usable pixel is taken or holds another biome";
  const std::vector<Wish>& wishes = std::get<Distance>(card.rule).wishes;
  Index left = scores.available;
  for (std::size_t i = 0; i < wishes.size(); ++i) {
    if (scores.verdicts[i].left == 0) {
      return "the mandatory_threshold of the rule at " + wishes[i].source + " is met by none of the " +
             std::to_string(left) +
             (left == scores.available ? " available pixels" : " pixels that earlier rules leave");
    }
    left = scores.verdicts[i].left;
  }
  return "its rules score 0 on all of the " + std::to_string(left) + " pixels that it may have";
}

}  // namespace wgc::layout
