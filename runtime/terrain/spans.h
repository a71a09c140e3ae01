// Walks the heights of a tile from tall spans down to single layers, and stops wherever a summary kernel has settled
// a column. Far from any surface that is at once, and so most voxels are never looked at.
#pragma once

#include "runtime/kernel/instance.h"

namespace wgc {

// settle(span, lanes) deals with the lanes that it can and answers with them; exact(span, lanes) deals with the rest
// of a single layer. Both are called with ascending heights.
template <typename Settle, typename Exact>
void descend(Span span, Mask lanes, Settle& settle, Exact& exact) {
  lanes &= ~settle(span, lanes);
  if (lanes == 0) return;
  if (span.height == 1) return exact(span, lanes);
  for (int i = 0; i < Span::split; ++i) descend(span.part(i), lanes, settle, exact);
}

template <typename Settle, typename Exact>
void each_span(Mask lanes, Settle settle, Exact exact) {
  for (int bottom = 0; lanes != 0 && bottom < world_height; bottom += Span::tallest) {
    descend({bottom, Span::tallest}, lanes, settle, exact);
  }
}

// The kernel's summary, if it has one that pays on this span.
inline Index summary_for(const Instance& instance, Index kernel, Span span) {
  const KernelLayout& layout = instance.layout_of(kernel);
  return span.height > 1 || layout.costly ? layout.summary : none;
}

// Calls visit(lanes, choice) for each distinct result of a kernel that has just chosen among whole numbers. A summary
// gives -1 where it cannot tell. Answers with the lanes that were visited.
template <typename Visit>
Mask each_choice(const Instance& instance, Index kernel, Mask lanes, Visit visit) {
  const Lanes& choices = instance.numbers(kernel);
  Mask visited = 0;
  while (lanes != 0) {
    const double choice = choices[std::countr_zero(lanes)];
    const Mask same = instance.seeded().routines.batch.equal_to(choices, choice) & lanes;
    if (choice >= 0) {
      visit(same, static_cast<Index>(choice));
      visited |= same;
    }
    lanes &= ~same;
  }
  return visited;
}

}  // namespace wgc
