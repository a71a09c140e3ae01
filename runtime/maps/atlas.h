// What masks and placements work out once for a seed: a raster that kernels look up, and the places that they name.
#pragma once

#include <algorithm>
#include <stdexcept>
#include <string>
#include <vector>

#include "runtime/geometry.h"
#include "runtime/lanes.h"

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
  // Both fill all lanes, whatever those hold, so that their loops can be vector code.

  // Beyond the raster, its rim goes on.
  void look_up(const Lanes& u, const Lanes& v, Lanes& out) const;

  // The number of the first place whose disc holds the column, or -1.
  void find_discs(const Lanes& x, const Lanes& z, Lanes& out) const;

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
