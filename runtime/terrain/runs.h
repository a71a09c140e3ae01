// Describes a tile's columns to the material kernels as runs of solid or of empty voxels.
//
// The game keeps four counters for each voxel. Here a column's inputs change only where a run ends, and the kernel
// derives the counters from them and from y, so that range analysis can follow them through a span:
//
//   floor depth    solid ? run_top - y + 1 : 0          space above    solid ? above : above - y
//   ceiling depth  solid ? y - run_bottom + 1 : 0       space below    y = 0 ? 2^31 - 1 : solid ? below : y - below
#pragma once

#include "runtime/terrain/tile_density.h"

namespace wgc {

class Runs {
 public:
  Runs(const SolidLayers& solid, Mask lanes, Instance& instance);

  // Sets the frame's inputs for the span, which may not start below the one before. Answers with the lanes that stay
  // in one run throughout.
  Mask enter(Span span);

 private:
  void start_run(int lane, bool solid);

  const SolidLayers& solid_;
  Mask lanes_;
  Instance& instance_;
  int y_ = 0;
  SolidLayers changes_;
  // The heights at which each column's runs start, and then the top of the world twice.
  std::array<std::array<std::int16_t, lane_count>, world_height + 2> starts_;
  std::array<int, lane_count> next_{};
};

}  // namespace wgc
