// Position providers answer a box with a sequence of points. Order and duplicates are part of the answer, and the box
// is only a request: each alternative says what it does with it. Children come before their parents in a unit's table.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "runtime/geometry.h"
#include "runtime/program/index.h"

namespace wgc::provider {

struct List {
  std::vector<Point> points;
  bool clipped = false;  // otherwise the box is ignored
};

// One jittered point in each cell of a grid, clipped to the box.
struct Mesh {
  std::string seed;
  double jitter = 0;
  Point scale;
  bool flat = false;
  double flat_y = 0;
};

// The places of the atlas that answer to a name, at one height, clipped to the box.
struct Places {
  std::string name;
  double y = 0;
};

struct Union {
  std::vector<Index> children;
};

// The points for which a kernel of (x, y, z, anchor x, anchor y, anchor z) holds.
struct Filter {
  Index child = none;
  Index kernel = none;
};

// Asks with the box moved back, and moves the points.
struct Shift {
  Index child = none;
  Point offset;
  bool sorts_box = false;
};

// Asks with the same box, raises the points and clips them.
struct Lift {
  Index child = none;
  double height = 0;
};

// Asks with its own box instead.
struct Bound {
  Index child = none;
  Box box;
  bool replaces_callers_box = false;
};

// Asks for each cube of a grid that the box touches, and clips.
struct Sections {
  Index child = none;
  std::int32_t size = 1;
};

// The points with whole coordinates, or the corners of equilateral triangles. The flat ones lie at y = 0.
struct Grid {
  enum class Shape : std::uint8_t { Squares, Cubes, Triangles };

  Shape shape = Shape::Squares;
};

// Asks with the box scaled back, and scales the points.
struct Scale {
  Index child = none;
  Point factors;
};

// Asks with a wider box, moves each point by chance, and clips.
struct Jitter {
  Index child = none;
  std::string seed;
  double magnitude = 0;
  bool flat = false;
};

// Asks the cluster for the bounds around each point of the child, with that point as the anchor.
struct Clusters {
  Index child = none;
  Index cluster = none;
  Box bounds;
};

// Asks with the box moved by a multiple of the anchor, and clips.
struct Anchored {
  Index child = none;
  double direction = -1;
};

}  // namespace wgc::provider

namespace wgc {

using Provider = std::variant<provider::List, provider::Mesh, provider::Union, provider::Filter, provider::Shift,
                              provider::Lift, provider::Bound, provider::Sections, provider::Grid, provider::Scale,
                              provider::Jitter, provider::Clusters, provider::Anchored, provider::Places>;

}  // namespace wgc
