// Point-list curves for a single number. The vector forms in simd/batch.cpp give the same bits.
#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

#include "runtime/program/primitives.h"

namespace wgc {

inline double curve_at(const primitive::Curve& curve, double t) {
  if (std::isnan(t)) return 0;
  if (t <= curve.in.front()) return curve.out.front();
  if (t >= curve.in.back()) return curve.out.back();
  const auto i = static_cast<std::size_t>(std::upper_bound(curve.in.begin(), curve.in.end(), t) - curve.in.begin()) - 1;
  return curve.out[i] + (curve.out[i + 1] - curve.out[i]) * ((t - curve.in[i]) / (curve.in[i + 1] - curve.in[i]));
}

// The value that the segment before point i tends to. Rounding can take it past that point's own value.
inline double curve_before(const primitive::Curve& curve, std::size_t i) {
  return curve.out[i - 1] + (curve.out[i] - curve.out[i - 1]);
}

// Every step of a segment's formula is monotone, rounding included. So the extremes lie at the ends of the range or
// on either side of a point inside it, and no margin is needed. The curve's differences must be finite.
inline std::pair<double, double> curve_range(const primitive::Curve& curve, double low, double high) {
  std::pair<double, double> range = std::minmax({curve_at(curve, low), curve_at(curve, high)});
  for (std::size_t i = 1; i < curve.in.size(); ++i) {
    if (low < curve.in[i] && curve.in[i] <= high) {
      range = std::minmax({range.first, range.second, curve.out[i], curve_before(curve, i)});
    }
  }
  return range;
}

}  // namespace wgc
