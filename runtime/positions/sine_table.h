// The game's coarse sine and cosine: 4096 f32 values around the circle.
#pragma once

#include <numbers>

#include "runtime/geometry.h"
#include "runtime/math/exact.h"

namespace wgc {

inline constexpr float pi32 = std::numbers::pi_v<float>;

// The angle of the table's entry that stands for this one.
inline double table_angle(float angle) {
  constexpr int size = 4096;
  const std::int32_t index = truncate(angle * (size / (2 * pi32))) & (size - 1);
  const int quarter = index / (size / 4);
  if (index % (size / 4) == 0) return 90.0 * quarter * std::numbers::pi / 180;
  return (static_cast<float>(index) + 0.5F) / size * (2 * pi32);
}

inline double table_sin(float angle) { return static_cast<float>(exact_sin(table_angle(angle))); }
inline double table_cos(float angle) { return static_cast<float>(exact_cos(table_angle(angle))); }

}  // namespace wgc
