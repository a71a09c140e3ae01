// Beta population as four stages of a world.
//
// Populating a patch works on the 2 x 2 patches from there on. The areas of all patches with one parity of x and z tile
// the world, so a round of those needs no order. The game could have taken the rounds one after another too.
#pragma once

#include "runtime/decoration/beta/populator.h"

namespace wgc {

struct PopulationPlan {
  struct Reading {
    MaterialKind kind;
    beta::Block block;
  };
  struct MappedBiome {
    bool is_mapped = false;
    beta::Biome biome = beta::Biome::Plains;
    double temperature = 0;
  };

  std::int32_t base_y = 0;
  std::vector<beta::Step> steps;
  std::vector<Reading> readings;    // the first for a kind counts
  std::vector<MaterialId> written;  // by Block::code
  std::vector<MappedBiome> biomes;  // by the world's
};

class Population {
 public:
  static constexpr int rounds = 4;

  Population(PopulationPlan plan, std::span<const Material> materials, std::int64_t seed);

  // The patch whose area holds this one in that round.
  static Spot owner_of(Spot patch, int round) {
    return {patch.x - ((patch.x ^ round) & 1), patch.z - ((patch.z ^ round >> 1) & 1)};
  }

  beta::Patches populated(Worker& worker, Spot owner, beta::Patches before) const;

 private:
  PopulationPlan plan_;
  beta::Translation translation_;
  beta::Populator populator_;
  beta::Climate climate_;
};

}  // namespace wgc
