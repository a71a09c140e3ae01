// The runtime's own loops over lanes and cells, as vector code for each CPU level.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "runtime/cpu.h"
#include "runtime/lanes.h"
#include "runtime/program/primitives.h"

namespace wgc {

using LanePoints = Triple<const Lanes*>;

// In the order of primitive::Nearest::Wants, followed by null.
using NearestResults = std::array<Lanes*, 8>;

// Points by coordinate, with room after the last for a whole vector.
struct PointColumns {
  static constexpr std::size_t padding = 8;

  void make_room(std::size_t count) {
    if (x.size() >= count + padding) return;
    for (std::vector<double>* column : {&x, &y, &z, &least}) column->resize(count + padding);
  }

  void assign(std::span<const Point> points) {
    make_room(points.size());
    size = points.size();
    for (std::size_t i = 0; i < size; ++i) {
      x[i] = points[i].x;
      y[i] = points[i].y;
      z[i] = points[i].z;
    }
  }

  std::vector<double> x, y, z;
  std::vector<double> least;  // in a shortlist: no lane is nearer to the point than this measure
  std::size_t size = 0;
};

// The weighted sum of the biomes' densities, or of bounds on them, in f64.
struct BlendSum {
  Lanes low{}, high{}, magnitude{};
  Mask overflow = 0;  // a term is NaN or too large for f32
};

struct SignMasks {
  Mask positive = 0, not_positive = 0;
};

inline constexpr int section_cells = 4096;

struct BatchRoutines {
  // Moves the lanes of the mask to the front, and back. `compress` makes the other lanes zero.
  void (*compress)(Mask lanes, const Lanes& from, Lanes& to);
  void (*expand)(Mask lanes, const Lanes& from, Lanes& to);
  Mask (*equal_to)(const Lanes& values, double value);

  void (*curve)(const primitive::Curve&, Mask lanes, const Lanes& t, Lanes& out);
  void (*curve_range)(const primitive::Curve&, Mask lanes, const Lanes& low, const Lanes& high, Lanes& out_low,
                      Lanes& out_high);

  // The lanes whose coordinates are all smaller than the limit.
  Mask (*within)(Mask lanes, const LanePoints& p, double limit);
  // The closed box around the lanes.
  Box (*extent)(Mask lanes, const LanePoints& p);
  // Keeps, in order, the points that can affect the answer anywhere in the extent.
  void (*shortlist)(const primitive::Nearest&, double blur, const Box& extent, const PointColumns& all,
                    PointColumns& kept);
  // Writes the results of these lanes only. Answers with those for which a point was within `blur` of the box's face.
  Mask (*nearest)(const primitive::Nearest&, double blur, const PointColumns& points, Mask lanes, const LanePoints& p,
                  const NearestResults& results);

  void (*add_to_blend)(Mask lanes, const float* weights, const Lanes& low, const Lanes& high, BlendSum& sum);
  // The lanes whose f32 sum of at most this many terms has a sign that rounding and order cannot change.
  SignMasks (*blend_signs)(const BlendSum& sum, int terms);

  // For each of `count` rows of 32: best = min(best, across + (first_offset + row)^2).
  void (*lower_distances)(const std::int32_t* across, int first_offset, int count, std::int32_t* best);

  // Sets these lanes in `count` consecutive layers of 64 cells.
  void (*fill_layers)(std::uint16_t* cells, int count, Mask lanes, std::uint16_t value);
  // Finds the distinct values of a section in ascending order, and each cell's index among them if there are several.
  void (*make_palette)(const std::uint16_t* cells, std::vector<std::uint16_t>& palette, std::uint16_t* indices);
};

template <CpuLevel>
const BatchRoutines& batch_routines();

}  // namespace wgc
