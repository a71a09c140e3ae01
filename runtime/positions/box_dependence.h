// Says when one query with a large box can stand in for many small ones.
#pragma once

#include <span>

#include "runtime/program/providers.h"

namespace wgc {

// A provider is clean if its answer to any box is one fixed sequence of points, restricted to that box.
struct BoxDependence {
  bool unclean = false;     // nothing is known: ask with exactly the box in question
  bool on_height = false;   // clean only among boxes with the same range of y
  bool overflows = false;   // it may also give points of the sequence that are outside the box
  bool fixed = false;       // it ignores the box altogether
  bool blurred = false;     // a point within rounding of a face may be gained or lost
  double fringe = 0;        // and one this far inside a face may be lost, but then by every smaller box too
  double largest_term = 0;  // of the numbers that this rounding comes from, apart from the box's own

  // The fringe, and more than the rounding of a chain of shifts can come to at coordinates up to this size: each shift
  // rounds by 2^-53 of the larger of its terms, and providers nest less than 2^10 deep.
  double blur_at(double magnitude) const { return (magnitude + largest_term) * 0x1p-36 + fringe; }
};

BoxDependence box_dependence(std::span<const Provider> providers, Index provider);

}  // namespace wgc
