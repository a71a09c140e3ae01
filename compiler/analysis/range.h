// What a value can be, for any seed and at any place in the world.
//
// Rounding is monotone, so the usual rules of interval arithmetic hold for f64 as they stand: the bounds are computed
// with the very operation that they bound. Only the compound ops need a margin.
#pragma once

#include "ir/unit.h"

namespace wgc::compiler {

// The value is NaN, or else lies between the bounds, both included. A truth is 0 or 1. The zeros are not told apart.
struct Range {
  double low = -infinity;
  double high = infinity;
  bool may_be_nan = true;

  bool holds(double value) const { return low <= value && value <= high; }
  double magnitude() const { return std::max(-low, high); }
  bool is_bounded() const { return magnitude() < infinity; }
  bool is_finite() const { return is_bounded() && !may_be_nan; }
};

// Up to this size, a sum of a few terms cannot overflow.
inline constexpr double tame_size = 0x1p1000;

// More than rounding can take a lerp or a smooth minimum away from its value in the reals, where `size` bounds the
// operands. Both are a handful of sums, and of products with weights in [0, 1] that are off by at most 2^-51; each step
// errs by at most 2^-53 of `size`, or by 2^-1075 where it underflows.
inline double rounding_margin(double size) { return size * 0x1p-47 + 0x1p-1060; }

// Powers are rounded from 100 correct bits, and those of two doubles differ by 2^-53 of the exponent or more.
inline bool is_rising(const primitive::Power& power) { return power.exponent >= 0x1p-30 && power.exponent < infinity; }

// Whether the curve's formula stays clear of overflow, as curve_range needs.
bool is_tame(const primitive::Curve& curve);

// Follows a unit as it grows.
class Ranges {
 public:
  explicit Ranges(const ir::Unit& unit) : unit_(unit) {}

  Range operator[](ir::Value value);

  // Whether the node can be NaN though none of its operands is.
  bool invents_nan(ir::Value value);

 private:
  using OperandRanges = std::array<Range, 3>;

  const ir::Node& source_of(const ir::Node& node) const;
  OperandRanges operands_of(const ir::Node& node) const;
  Range of_node(const ir::Node& node, const OperandRanges& in) const;
  Range of_primitive(const Primitive& primitive, Index result, const OperandRanges& in) const;

  const ir::Unit& unit_;
  std::vector<Range> known_;
};

}  // namespace wgc::compiler
