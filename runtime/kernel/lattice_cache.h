// Remembers a subgraph's values at the last few lattice heights of a tile, so that YSampled evaluates its input once
// for each height and not twice for each voxel.
#pragma once

#include <array>
#include <bit>

#include "runtime/lanes.h"

namespace wgc {

struct LatticeCache {
  struct Level {
    Lanes values{};
    std::uint64_t height_bits = 0;
    Mask known = 0;
    std::uint64_t last_use = 0;
  };

  void clear() {
    for (Level& level : levels) level.known = 0;
  }

  // Selects a height, and says which of the lanes are still unknown there.
  Mask probe(double height, Mask lanes) {
    const auto bits = std::bit_cast<std::uint64_t>(height);
    current = 0;
    for (std::size_t i = 1; i < levels.size() && levels[current].height_bits != bits; ++i) {
      if (levels[i].height_bits == bits || levels[i].last_use < levels[current].last_use) current = i;
    }
    Level& level = levels[current];
    if (level.height_bits != bits) level.known = 0;
    level.height_bits = bits;
    level.last_use = ++clock;
    return lanes & ~level.known;
  }

  const Lanes& fill(const Lanes& values, Mask lanes) {
    Level& level = levels[current];
    for (const int lane : each_lane(lanes & ~level.known)) level.values[lane] = values[lane];
    level.known |= lanes;
    return level.values;
  }

  std::array<Level, 4> levels;  // two around the voxel, and two more for a gradient's probe
  std::size_t current = 0;
  std::uint64_t clock = 0;
};

}  // namespace wgc
