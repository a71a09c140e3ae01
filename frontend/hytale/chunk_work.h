// Estimates from above what the first chunk of a world can cost. Each sample and each prop may be within its own limit,
// while a chunk asks for millions of them: a stage of props reads the stage before it some way around, and so on down
// to the terrain.
#pragma once

#include "frontend/frontend.h"
#include "frontend/source/reporter.h"

namespace wgc::frontend::hytale {

struct StageWork {
  double per_tile = 0;
  std::int32_t reads = 0;  // how far beyond its tile
  Origin origin;           // of its costliest field
};

// An error, at the costliest part, if the world passes a limit. `stages` are those of its model.
void check_chunk_work(const ir::World& world, const std::vector<StageWork>& stages, const Sources& sources,
                      Origin origin, Reporter& reporter);

}  // namespace wgc::frontend::hytale
