// What the props of dialect 2026.02 share: each looks for its own places, and declares how far it reaches.
#pragma once

#include "frontend/hytale/keys.h"
#include "frontend/hytale/props/lowering.h"

namespace wgc::frontend::hytale {

Key pattern_key();
Key scanner_key();
Key directionality_key();
Key mask_key(Word name);

class Scanning {
 public:
  // By the key Pattern, or else by the key Directionality.
  explicit Scanning(const PropNode& n);

  const Facing& facing() const { return facing_; }
  const CellBox& scanner_box() const { return search_.box; }
  const CellBox& pattern_box() const { return facing_.pattern.box; }
  // What the search reads.
  CellBox box() const;

  // The prop that runs the child at each place, still without its boxes.
  Placed over(Index child, double child_work) const;

 private:
  const PropNode& n_;
  Facing facing_;
  Search search_;
};

// In dialect 2026.02.
Placed with_ranges(Placed placed, const Cell& read, const Cell& write);
// In dialect 2026.03.
Placed with_boxes(Placed placed, const CellBox& read, const CellBox& write);

}  // namespace wgc::frontend::hytale
