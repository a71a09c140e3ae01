// Fills a region folder. The calling thread does all but the generating:
//
//   team            gives it the next region, when the workshop runs low
//   folder_writer   tells which chunks of that region are missing or damaged
//   workshop        generates and compresses those, on its threads
//   folder_writer   replaces the file
#pragma once

#include "tools/open_world.h"
#include "tools/regions/progress.h"
#include "tools/regions/selection.h"

namespace wgc::tools::regions {

// Takes every count-th region, from this index on.
struct Shard {
  std::uint32_t index = 0, count = 1;
};

struct Job {
  std::filesystem::path folder;
  Selection selection;
  Shard shard;
  std::uint32_t threads;  // 0 for the default
  std::optional<std::string> seed_override;
};

// Under mpirun, rank 0 gets the tally of all ranks and the others get nothing.
std::optional<Tally> pregenerate(const OpenWorld& world, const Job& job);

}  // namespace wgc::tools::regions
