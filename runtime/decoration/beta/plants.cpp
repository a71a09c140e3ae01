// Patches of plants, reeds, cacti and springs.
#include "runtime/decoration/beta/features.h"

namespace wgc::beta {
namespace {

std::int32_t spread(Random& random, std::int32_t limit) {
  const std::int32_t first = random.below(limit);
  return first - random.below(limit);
}

Cell somewhere_around(Random& random, const Cell& centre) {
  return centre + Cell{spread(random, 8), spread(random, 4), spread(random, 8)};
}

bool carries(Ground ground, Kind kind) {
  switch (ground) {
    case Ground::Soil:
      return is_soil(kind) || kind == Kind::Farmland;
    case Ground::Sand:
      return kind == Kind::Sand;
    case Ground::Full:
      return is_full(kind);
    case Ground::Grass:
      break;
  }
  return kind == Kind::Grass;
}

// Only the lowest cell has been tested for air, so the stalk may replace anything.
void grow_stalk(const Attempt& attempt, Cell cell, int least_height, Kind kind, auto can_stand_at) {
  for (int left = least_height + attempt.random.below(attempt.random.below(3) + 1); left > 0; --left, ++cell.y) {
    if (can_stand_at(cell)) attempt.area.set(cell, kind);
  }
}

}  // namespace

void scatter_plants(const Attempt& attempt, Block block, const Plant& plant, std::int32_t tries) {
  Area& area = attempt.area;
  Cell centre = attempt.at;
  while (plant.sinks && centre.y > 0 && is_open(area[centre])) --centre.y;
  for (; tries > 0; --tries) {
    const Cell cell = somewhere_around(attempt.random, centre);
    if (area[cell] != Kind::Air || !carries(plant.ground, area[cell - up])) continue;
    if (const int light = area.light(cell); light < plant.min_light || light > plant.max_light) continue;
    if (plant.variants != 0) block.metadata = static_cast<std::uint8_t>(attempt.random.below(plant.variants));
    area.set(cell, block);
  }
}

void scatter_reeds(const Attempt& attempt, std::int32_t tries) {
  const Area& area = attempt.area;
  const auto is_over_shore = [&](const Cell& cell) { return area.count_sides(cell - up, is_watery) != 0; };
  for (; tries > 0; --tries) {
    const Cell foot = attempt.at + Cell{spread(attempt.random, 4), 0, spread(attempt.random, 4)};
    if (area[foot] != Kind::Air || !is_over_shore(foot)) continue;
    grow_stalk(attempt, foot, 2, Kind::Reeds, [&](const Cell& cell) {
      return area[cell - up] == Kind::Reeds || (is_soil(area[cell - up]) && is_over_shore(cell));
    });
  }
}

void scatter_cacti(const Attempt& attempt, std::int32_t tries) {
  const Area& area = attempt.area;
  for (; tries > 0; --tries) {
    const Cell foot = somewhere_around(attempt.random, attempt.at);
    if (area[foot] != Kind::Air) continue;
    grow_stalk(attempt, foot, 1, Kind::Cactus, [&](const Cell& cell) {
      return (area[cell - up] == Kind::Sand || area[cell - up] == Kind::Cactus) &&
             area.count_sides(cell, is_solid) == 0;
    });
  }
}

void open_spring(const Attempt& attempt, Block fluid) {
  Area& area = attempt.area;
  const Cell& cell = attempt.at;
  const auto is_stone = [](Kind kind) { return kind == Kind::Stone; };
  const auto is_air = [](Kind kind) { return kind == Kind::Air; };
  const bool is_in_rock =
      is_stone(area[cell + up]) && is_stone(area[cell - up]) && (is_stone(area[cell]) || is_air(area[cell]));
  if (is_in_rock && area.count_sides(cell, is_stone) == 3 && area.count_sides(cell, is_air) == 1) area.set(cell, fluid);
}

}  // namespace wgc::beta
