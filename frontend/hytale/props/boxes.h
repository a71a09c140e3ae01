// The arithmetic of the boxes that patterns, scanners and props declare. They decide which tiles run a prop and what
// those can read, so they are computed as the game does, empty intervals and overflow included.
#pragma once

#include <algorithm>
#include <cstdlib>

#include "runtime/geometry.h"

namespace wgc::frontend::hytale {

inline constexpr CellBox unit_box = box_of({});

// From -n to n, both included.
constexpr CellBox symmetric(const Cell& n) { return {-n, n + unit_cell}; }

inline double volume_of(const CellBox& box) {
  const Point size = point_of(box.max) - point_of(box.min);
  return box.empty() ? 0 : size.x * size.y * size.z;
}

constexpr Cell greatest(const Cell& a, const Cell& b) { return CellBox::between(a, b).max; }

// Dialect 2026.02.

inline constexpr CellBox column_box{{0, 0, 0}, {1, 0, 1}};

constexpr CellBox stacked(const CellBox& a, const CellBox& b) {
  return merged({a.min + b.min, a.max + b.max - unit_cell}, b);
}

// How far the box reaches on x and z.
inline Cell range_of(const CellBox& box) {
  const auto along = [&](int axis) { return std::max(std::abs(box.min[axis]), std::abs(box.max[axis] - 1)); };
  return {along(0), 0, along(2)};
}

// Dialect 2026.03.

constexpr CellBox grown(const CellBox& a, const CellBox& b) {
  return a.empty() || b.empty() ? a : hull(hull(a, b + a.min), b + (a.max - unit_cell));
}

}  // namespace wgc::frontend::hytale
