#include "frontend/hytale/props/scanning.h"

#include "frontend/hytale/nodes/families.h"

namespace wgc::frontend::hytale {

Key pattern_key() { return child("Pattern", patterns, "the places that suit it; none if absent"); }
Key scanner_key() { return child("Scanner", scanners, "where it looks for them; at the position itself if absent"); }
Key directionality_key() {
  return child("Directionality", directionalities, "the places that suit it, and its turn there");
}
Key mask_key(Word name) { return child(name, block_masks, "what it may place and replace"); }

Scanning::Scanning(const PropNode& n)
    : n_(n),
      facing_(n->entry->find("Pattern") ? Facing{n.props().pattern_kernel(n->child("Pattern")), {{}}}
                                        : n.props().facing(n->child("Directionality"))),
      search_(n.props().scanner(n->child("Scanner"), ScanStyle::Matching)) {}

CellBox Scanning::box() const {
  return n_.is_later() ? grown(scanner_box(), pattern_box()) : stacked(pattern_box(), scanner_box());
}

Placed Scanning::over(Index child, double child_work) const {
  if (facing_.sides.empty()) return {n_.add(prop::Sequence{})};
  return {.prop = n_.add(prop::Scan{search_.scanner, facing_.pattern.kernel, facing_.sides, facing_.random, child}),
          .work = search_.tries * n_.lowering.work_of(facing_.pattern.kernel) + search_.results * child_work};
}

Placed with_ranges(Placed placed, const Cell& read, const Cell& write) {
  placed.read_range = read;
  placed.write_range = write;
  return with_boxes(placed, symmetric(read), symmetric(read + write));
}

Placed with_boxes(Placed placed, const CellBox& read, const CellBox& write) {
  placed.read = read;
  placed.write = write;
  return placed;
}

}  // namespace wgc::frontend::hytale
