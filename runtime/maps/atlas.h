// What masks and placements work out once for a seed: a raster that kernels look up, and the places that they name.
#pragma once

#include <algorithm>
#include <stdexcept>
#include <string>
#include <vector>

#include "runtime/geometry.h"

namespace wgc {

struct NamedPlace {
  bool answers_to(std::string_view wanted) const { return name == wanted || std::ranges::count(groups, wanted) != 0; }

  std::string name;
  std::vector<std::string> groups;
  std::string json;  // all else that the host is told of it
  std::int32_t x = 0, z = 0;
  std::int32_t radius = -1;  // of its disc, if it has one
};

struct Atlas {
  // Beyond the raster, its rim goes on.
  std::uint16_t at(double u, double v) const {
    if (cells.empty()) return 0;
    return cells[std::clamp(floor_to_int(u), 0, width - 1) +
                 static_cast<std::size_t>(width) * std::clamp(floor_to_int(v), 0, height - 1)];
  }

  // The number of the first place whose disc holds the column, or -1.
  double disc_at(double x, double z) const {
    for (std::size_t i = 0; i < places.size(); ++i) {
      const double dx = std::floor(x) - places[i].x;
      const double dz = std::floor(z) - places[i].z;
      const double radius = places[i].radius;
      if (radius >= 0 && dx * dx + dz * dz <= radius * radius) return static_cast<double>(i);
    }
    return -1;
  }

  std::int32_t width = 0, height = 0;
  std::vector<std::uint16_t> cells;  // row by row
  std::vector<NamedPlace> places;
};

// The world has no map for this seed. The text says why.
struct NoAtlas : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct MapPlan;
class Instance;

// `fields` runs the kernels of the plan's unit, which see an empty atlas.
Atlas make_atlas(const MapPlan& plan, std::int64_t seed, Instance& fields);

}  // namespace wgc
