// The table that population follows. frontend/decoration/beta_steps.json has Beta's own, and the node table the meaning
// of each member. A chance of "one in 0" makes no draw, and always comes true.
#pragma once

#include <vector>

#include "runtime/decoration/beta/blocks.h"

namespace wgc::beta {

inline constexpr int largest_blob = 64;

enum class Feature : std::uint8_t { Lake, Dungeon, Clay, Vein, Trees, Patch, Reeds, Cacti, Spring, Snow };
enum class Tree : std::uint8_t { Oak, Birch, Pine, Spruce, Big };
enum class Ground : std::uint8_t { Soil, Sand, Full, Grass };

struct TreeChance {
  Tree tree = Tree::Oak;
  std::int32_t one_in = 0;
};

// What may differ from biome to biome.
struct Share {
  std::int32_t attempts = 1;
  bool adds_density = false;
  std::vector<TreeChance> trees;
  std::int32_t usual_one_in = 0;  // otherwise the other block is placed; 0 for always the usual one
  Block other_block;
};

struct Plant {
  bool sinks = false;
  Ground ground = Ground::Soil;
  std::int32_t min_light = 0, max_light = 15;
  std::int32_t variants = 0;
};

struct Step {
  Feature feature = Feature::Vein;
  Block block;
  std::int32_t one_in = 0;
  std::vector<Share> shares;  // by Biome
  std::int32_t shift = 0;
  std::vector<std::int32_t> heights;
  std::int32_t height_draws = 1;
  std::int32_t rare_from = 0, rare_one_in = 0;
  std::int32_t size = 0;  // of a vein; the tries of a plant; for trees, the chance of one more
  Plant plant;
};

}  // namespace wgc::beta
