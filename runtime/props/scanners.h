#pragma once

#include <functional>

#include "runtime/props/patterns.h"

namespace wgc {

// For Origin, Column and Area: appends the cells at which the pattern matches.
void find_matches(const PropSite& site, Index scanner, Index pattern, const Cell& start, std::vector<Cell>& found);

struct Search {
  // Picks among lanes of a probe. It may be asked ahead of time, and about cells that the scan never comes to.
  std::function<Mask(const Probe& probe, Mask lanes)> test;
  // Gets each cell that passes, and answers with true to stop the scan.
  std::function<bool(const Cell& cell)> take;
};

// For Origin, Line, Area and Queue: goes through their cells in order.
void walk_scanner(const PropSite& site, Index scanner, const Cell& start, const Search& search);

}  // namespace wgc
