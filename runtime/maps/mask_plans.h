// What the frontend leaves of world masks for each seed to finish: the details of a MapPlan.
#pragma once

#include <array>

#include "runtime/maps/atlas.h"
#include "runtime/program/index.h"

namespace wgc {

// The climate table is square, with temperature along u and intensity along v.
inline constexpr std::int32_t climate_table_size = 512;
inline constexpr double climate_table_scale = climate_table_size * (1 - 0x1p-52);

// Scores the distance of one value from a target.
struct RulePart {
  double target = 0, radius = 1, weight = 0;
};

// The centre is the origin, plus the position of the parent.
struct ZoneSearch {
  Index place = 0, parent = none;
  std::int32_t origin_x = 0, origin_z = 0;
  std::int32_t first_ring = 0, last_ring = 0;
  std::array<RulePart, 4> rule;  // continent, temperature, intensity, fade
};

struct ClimatePlan {
  static constexpr std::int32_t ring_spacing = 100;

  Atlas atlas;                       // its places have no positions yet
  std::vector<double> fade;          // by cell of the climate table; empty if no rule asks
  Index kernel = none;               // (x, y, z) -> continent, temperature, intensity
  std::vector<ZoneSearch> searches;  // parents first
};

struct Pixel {
  std::int32_t u = 0, v = 0;
};

// Colours are values of the atlas's cells.
struct PaintedZone {
  NamedPlace place;
  std::uint16_t colour = 0;
  std::vector<std::uint16_t> parents;  // ascending
  std::int32_t radius = 0, padded_radius = 0;
  std::vector<Pixel> candidates;  // at least the padded radius away from the rim
};

struct ImagePlan {
  Atlas atlas;
  double blocks_per_u = 1, blocks_per_v = 1;
  double offset_x = 0, offset_z = 0;
  std::vector<PaintedZone> zones;
};

// How far row dv of a disc of pixels reaches to either side.
inline std::int32_t half_chord(std::int32_t radius, std::int32_t dv) {
  return static_cast<std::int32_t>(std::sqrt(radius * radius - dv * dv));
}

class Instance;

Atlas search_unique_zones(ClimatePlan plan, std::int32_t seed, Instance& fields);
Atlas paint_unique_zones(ImagePlan plan, std::int32_t seed);

}  // namespace wgc
