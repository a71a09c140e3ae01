// How well each pixel suits the next instance of a card with distance rules.
#pragma once

#include "runtime/maps/layout/board.h"

namespace wgc::layout {

struct Scores {
  static constexpr double unavailable = -1;

  struct Verdict {
    bool dropped = false;  // it has no parent yet
    Index left = 0;        // the pixels that meet its threshold and all before it
  };

  std::vector<double> totals;  // by pixel
  Index available = 0;
  std::vector<Verdict> verdicts;  // by wish
  std::vector<Index> best;        // in row order; empty if no total is above 0
};

Scores score_pixels(Board& board, const Card& card);

// For scores without a best pixel.
std::string why_no_pixel(const Card& card, const Scores& scores);

}  // namespace wgc::layout
