// Points, boxes and the grids that the world is cut into.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

namespace wgc {

inline constexpr int world_height = 320;
inline constexpr int tile_size = 8;    // the columns of a tile are the lanes of a kernel: lane = x + 8 z
inline constexpr int patch_size = 16;  // a patch is one stack of sections
inline constexpr int chunk_size = 32;

// How far a prop may reach from its position, sideways.
inline constexpr int widest_prop_reach = 1024;

// No column is asked for beyond this: the edge of the world, plus the widest margins that stages can add up to.
inline constexpr double column_reach = 0x1.4p28;

inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr double largest = std::numeric_limits<double>::max();

template <typename Integer>
constexpr Integer floor_div(Integer value, Integer divisor) {
  return value / divisor - (value % divisor < 0 ? 1 : 0);
}

template <typename Integer>
constexpr Integer floor_mod(Integer value, Integer divisor) {
  return value - floor_div(value, divisor) * divisor;
}

// Java's cast: toward zero, saturating, and 0 for NaN.
template <typename Integer = std::int32_t>
constexpr Integer truncate(double value) {
  using Limits = std::numeric_limits<Integer>;
  if (value >= static_cast<double>(Limits::max())) return Limits::max();
  if (value > static_cast<double>(Limits::min())) return static_cast<Integer>(value);
  return value < 0 ? Limits::min() : 0;
}

inline std::int32_t floor_to_int(double value) { return truncate(std::floor(value)); }

// Java's Math.min and Math.max: NaN if either operand is, and -0 is below +0.
inline double minimum(double a, double b) { return std::isnan(b) || b < a || (a == b && std::signbit(b)) ? b : a; }
inline double maximum(double a, double b) { return -minimum(-a, -b); }

// The formulas are templates so that the frontend can build IR from the ones that the runtime computes with.
template <typename T>
struct Triple {
  T x{}, y{}, z{};

  constexpr T& operator[](int axis) { return axis == 0 ? x : axis == 1 ? y : z; }
  constexpr const T& operator[](int axis) const { return axis == 0 ? x : axis == 1 ? y : z; }
  bool operator==(const Triple&) const = default;

  friend constexpr Triple operator+(const Triple& a, const Triple& b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
  friend constexpr Triple operator-(const Triple& a, const Triple& b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
  friend constexpr Triple operator-(const Triple& a) { return {-a.x, -a.y, -a.z}; }
  friend constexpr Triple operator*(const Triple& a, const T& k) { return {a.x * k, a.y * k, a.z * k}; }
  friend constexpr T dot(const Triple& a, const Triple& b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

  friend T length(const Triple& a) {
    using std::sqrt;
    return sqrt(dot(a, a));
  }
  friend Triple unit(const Triple& a) { return a * (1.0 / length(a)); }

  // Rodrigues' rotation about a unit axis, by the angle with this cosine and sine.
  friend Triple turn(const Triple& v, const Triple& axis, const T& cosine, const T& sine) {
    const Triple across{axis.y * v.z - axis.z * v.y, axis.z * v.x - axis.x * v.z, axis.x * v.y - axis.y * v.x};
    return axis * dot(axis, v) * (1.0 - cosine) + v * cosine + across * sine;
  }
};

using Point = Triple<double>;
using Cell = Triple<std::int32_t>;

inline constexpr Cell unit_cell{1, 1, 1};

inline Cell cell_of(const Point& p) { return {floor_to_int(p.x), floor_to_int(p.y), floor_to_int(p.z)}; }
inline Point point_of(const Cell& c) {
  return {static_cast<double>(c.x), static_cast<double>(c.y), static_cast<double>(c.z)};
}

// Half open: min <= p < max.
template <typename T>
struct BoxOf {
  Triple<T> min, max;

  constexpr bool holds(const Triple<T>& p) const {
    return min.x <= p.x && p.x < max.x && min.y <= p.y && p.y < max.y && min.z <= p.z && p.z < max.z;
  }
  constexpr bool empty() const { return min.x >= max.x || min.y >= max.y || min.z >= max.z; }
  constexpr bool covers(const BoxOf& other) const {
    return min.x <= other.min.x && min.y <= other.min.y && min.z <= other.min.z && other.max.x <= max.x &&
           other.max.y <= max.y && other.max.z <= max.z;
  }
  bool operator==(const BoxOf&) const = default;

  static constexpr BoxOf between(const Triple<T>& a, const Triple<T>& b) {
    return {{std::min(a.x, b.x), std::min(a.y, b.y), std::min(a.z, b.z)},
            {std::max(a.x, b.x), std::max(a.y, b.y), std::max(a.z, b.z)}};
  }
  friend constexpr BoxOf operator+(const BoxOf& box, const Triple<T>& v) { return {box.min + v, box.max + v}; }
  friend constexpr bool meets(const BoxOf& a, const BoxOf& b) {
    return a.min.x < b.max.x && b.min.x < a.max.x && a.min.y < b.max.y && b.min.y < a.max.y && a.min.z < b.max.z &&
           b.min.z < a.max.z;
  }
  // Around both, whether or not they are empty.
  friend constexpr BoxOf merged(const BoxOf& a, const BoxOf& b) {
    return {between(a.min, b.min).min, between(a.max, b.max).max};
  }
  friend constexpr BoxOf hull(const BoxOf& a, const BoxOf& b) { return b.empty() ? a : a.empty() ? b : merged(a, b); }
  friend constexpr BoxOf intersection(const BoxOf& a, const BoxOf& b) {
    return {{std::max(a.min.x, b.min.x), std::max(a.min.y, b.min.y), std::max(a.min.z, b.min.z)},
            {std::min(a.max.x, b.max.x), std::min(a.max.y, b.max.y), std::min(a.max.z, b.max.z)}};
  }
};

using Box = BoxOf<double>;
using CellBox = BoxOf<std::int32_t>;

constexpr CellBox box_of(const Cell& cell) { return {cell, cell + unit_cell}; }
// The negatives of the cells.
constexpr CellBox flipped(const CellBox& box) {
  return box.empty() ? box : CellBox{unit_cell - box.max, unit_cell - box.min};
}
// The sums of a cell of each.
constexpr CellBox swept(const CellBox& a, const CellBox& b) {
  return a.empty() || b.empty() ? CellBox{} : CellBox{a.min + b.min, a.max + b.max - unit_cell};
}

// By x, then z, then y.
template <typename Visit>
void each_cell(const CellBox& box, Visit visit) {
  for (Cell cell = box.min; !box.empty() && cell.x < box.max.x; ++cell.x) {
    for (cell.z = box.min.z; cell.z < box.max.z; ++cell.z) {
      for (cell.y = box.min.y; cell.y < box.max.y; ++cell.y) visit(cell);
    }
  }
}

}  // namespace wgc
