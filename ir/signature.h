// How each primitive appears in a graph.
#pragma once

#include <string_view>

#include "ir/unit.h"

namespace wgc::ir {

struct Signature {
  std::string_view text;
  int operands = 1;
  int results = 1;      // numbers; 0 for a primitive that gives a truth
  int cost = 0;         // in the unit of OpInfo::cost
  bool opaque = false;  // its range is much cheaper to know than its value, and does not follow its operands'
  Axes axes = 0;        // beyond those of its operands

  Type type() const { return results == 0 ? Type::Truth : results == 1 ? Type::Number : Type::Tuple; }
};

Signature signature_of(const Primitive& primitive);

}  // namespace wgc::ir
