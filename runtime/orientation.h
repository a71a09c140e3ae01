// Quarter turns about the axes, and what they do to cells and boxes.
#pragma once

#include "runtime/geometry.h"

namespace wgc {

// yaw + 4 pitch + 16 roll, each in quarter turns.
using Rotation = std::uint8_t;
inline constexpr int rotation_count = 64;

constexpr bool is_upright(Rotation rotation) { return rotation < 4; }
// What a turned space does to a block: each angle on its own, which is not the composition of the two.
constexpr Rotation add_angles(Rotation a, Rotation b) { return ((a & 0x15) + (b & 0x15)) ^ ((a ^ b) & 0x2A); }

// The images of the three axes.
struct Orientation {
  // Pitch first, then yaw, then roll.
  static constexpr Orientation of(Rotation rotation) {
    Orientation turn;
    for (Cell* v : {&turn.x, &turn.y, &turn.z}) {
      for (int i = rotation >> 2 & 3; i > 0; --i) *v = {v->x, -v->z, v->y};
      for (int i = rotation & 3; i > 0; --i) *v = {v->z, v->y, -v->x};
      for (int i = rotation >> 4; i > 0; --i) *v = {-v->y, v->x, v->z};
    }
    return turn;
  }

  constexpr Cell operator()(const Cell& v) const { return x * v.x + y * v.y + z * v.z; }
  Point operator()(const Point& v) const { return point_of(x) * v.x + point_of(y) * v.y + point_of(z) * v.z; }
  // This one, after the inner.
  constexpr Orientation operator()(const Orientation& inner) const {
    return {(*this)(inner.x), (*this)(inner.y), (*this)(inner.z)};
  }
  // An empty box stays as it is.
  constexpr CellBox operator()(const CellBox& box) const {
    if (box.empty()) return box;
    const CellBox closed = CellBox::between((*this)(box.min), (*this)(box.max - unit_cell));
    return {closed.min, closed.max + unit_cell};
  }
  constexpr Orientation inverse() const { return {{x.x, y.x, z.x}, {x.y, y.y, z.y}, {x.z, y.z, z.z}}; }

  Cell x{1, 0, 0}, y{0, 1, 0}, z{0, 0, 1};
};

}  // namespace wgc
