#include "runtime/decoration/beta/populator.h"

namespace wgc::beta {
namespace {

std::int32_t draw_height(const Step& step, Random& random) {
  std::int32_t sum = 0;
  for (std::int32_t i = 0; i < step.height_draws; ++i) {
    std::int32_t height = 0;
    for (const std::int32_t more : step.heights) height = random.below(height + more);
    sum += height;
  }
  return sum;
}

void let_it_snow(Area& area, const Weather& weather) {
  for (int i = 0; i < std::ssize(weather.temperatures); ++i) {
    const Spot column = Weather::column_of(area.corner, i);
    Cell cell{column.x, 0, column.z};
    cell.y = area.top(cell);
    const bool is_cold = weather.temperatures[i] - (cell.y - 64) / 64.0 * 0.3 < 0.5;
    const bool can_lie =
        cell.y > 1 && area[cell] == Kind::Air && is_solid(area[cell - up]) && area[cell - up] != Kind::Ice;
    if (is_cold && can_lie) area.set(cell, Kind::SnowLayer);
  }
}

}  // namespace

Random Populator::stream_for(Spot chunk) const {
  Random random(seed_);
  const std::int64_t per_x = draw_long(random) / 2 * 2 + 1;
  const std::int64_t per_z = draw_long(random) / 2 * 2 + 1;
  return Random((chunk.x * per_x + chunk.z * per_z) ^ seed_);
}

void Populator::populate(Area& area, const Weather& weather) const {
  Random random = stream_for(patch_of(area.corner));
  for (const Step& step : steps_) {
    if (step.one_in != 0 && random.below(step.one_in) != 0) continue;
    const Share& share = step.shares[static_cast<std::size_t>(weather.biome)];
    if (step.feature == Feature::Snow) {
      let_it_snow(area, weather);
    } else if (step.feature == Feature::Trees) {
      plant_trees(step, share, area, random);
    } else {
      for (std::int32_t left = share.attempts; left > 0; --left) make_attempt(step, share, area, random);
    }
  }
}

void Populator::plant_trees(const Step& step, const Share& share, Area& area, Random& random) const {
  const std::int32_t density = truncate((tree_noise_.at(area.corner) / 8 + random.real() * 4 + 4) / 3);
  const std::int32_t extra = step.size != 0 && random.below(step.size) == 0 ? 1 : 0;
  for (std::int32_t left = extra + share.attempts + (share.adds_density ? density : 0); left > 0; --left) {
    Attempt attempt{area,
                    random,
                    {area.corner.x + random.below(16) + step.shift, 0, area.corner.z + random.below(16) + step.shift}};
    attempt.at.y = area.height(attempt.at);
    const auto chosen =
        std::ranges::find_if(share.trees, [&](const TreeChance& each) { return attempt.comes_true(each.one_in); });
    if (chosen != share.trees.end()) grow_tree(attempt, chosen->tree);
  }
}

void Populator::make_attempt(const Step& step, const Share& share, Area& area, Random& random) const {
  const Block block = share.usual_one_in == 0 || random.below(share.usual_one_in) == 0 ? step.block : share.other_block;
  const Attempt attempt{area,
                        random,
                        {area.corner.x + random.below(16) + step.shift, draw_height(step, random),
                         area.corner.z + random.below(16) + step.shift}};
  if (attempt.at.y >= step.rare_from && !attempt.comes_true(step.rare_one_in)) return;
  switch (step.feature) {
    case Feature::Lake:
      return dig_lake(attempt, block.kind);
    case Feature::Dungeon:
      return build_dungeon(attempt);
    case Feature::Clay:
      return is_watery(area[attempt.at]) ? grow_blob(attempt, sines_, step.size, Kind::Sand, block) : void();
    case Feature::Vein:
      return grow_blob(attempt, sines_, step.size, Kind::Stone, block);
    case Feature::Patch:
      return scatter_plants(attempt, block, step.plant, step.size);
    case Feature::Reeds:
      return scatter_reeds(attempt, step.size);
    case Feature::Cacti:
      return scatter_cacti(attempt, step.size);
    case Feature::Spring:
      return open_spring(attempt, block);
    case Feature::Trees:
    case Feature::Snow:
      return;
  }
}

}  // namespace wgc::beta
