// The cells that a Gap pattern means to test along one direction. The game tests them all at the place itself, so only
// their box matters, and whether any is an anchor.
#pragma once

#include "runtime/geometry.h"

namespace wgc::frontend::hytale {

struct GapShape {
  double gap_size, anchor_size, roughness;
};

struct GapProbes {
  CellBox box;
  bool has_anchor = false;
};

GapProbes probe_gap(const GapShape& shape, float angle);

}  // namespace wgc::frontend::hytale
