// Minecraft Beta 1.7.3's population of one chunk of 16 x 16 columns: the steps of a table, on one stream of draws.
#pragma once

#include "runtime/decoration/beta/features.h"
#include "runtime/decoration/beta/noise.h"

namespace wgc::beta {

struct Weather {
  static Spot column_of(Spot corner, int i) { return {corner.x + 8 + i / patch_size, corner.z + 8 + i % patch_size}; }

  Biome biome = Biome::Plains;
  std::array<double, 256> temperatures{};  // of the area's middle 16 x 16 columns, z fastest
};

// Any number of threads may use one.
class Populator {
 public:
  Populator(std::vector<Step> steps, std::int64_t seed) : steps_(std::move(steps)), seed_(seed), tree_noise_(seed) {}

  void populate(Area& area, const Weather& weather) const;

 private:
  Random stream_for(Spot chunk) const;
  void plant_trees(const Step& step, const Share& share, Area& area, Random& random) const;
  void make_attempt(const Step& step, const Share& share, Area& area, Random& random) const;

  std::vector<Step> steps_;
  std::int64_t seed_;
  TreeNoise tree_noise_;
  SineTable sines_;
};

}  // namespace wgc::beta
