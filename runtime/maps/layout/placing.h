// Turns cards into instances.
#pragma once

#include <functional>

#include "runtime/maps/layout/scoring.h"
#include "runtime/random.h"

namespace wgc::layout {

// Is shown the scores of each instance that distance rules place, before a pixel is chosen.
using Watcher = std::function<void(const Card&, const Scores&)>;

// Throws a Setback. A saturating card makes nothing here.
void play(Board& board, Index card, Random& random, const Watcher& watcher);

// Places the deck's saturating card on the finished map.
void saturate(Board& board, std::span<const Index> deck, Random& random);

}  // namespace wgc::layout
