#pragma once

#include <functional>

#include "runtime/props/patterns.h"

namespace wgc {

// For Origin, Column and Area: appends the cells at which the pattern matches.
void find_matches(const PropSite& site, Index scanner, Index pattern, const Cell& start, std::vector<Cell>& found);

// Gives some candidates as a probe's first lanes. Answers with true to stop the scan.
using CandidateVisitor = std::function<bool(const Probe& probe, int count)>;

// For Origin, Line, Area and Queue: goes through the candidates, whatever is there.
void each_candidate(const PropSite& site, Index scanner, const Cell& start, const CandidateVisitor& visit);

}  // namespace wgc
