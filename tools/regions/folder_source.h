// The chunks of a region folder, read without the world that made them.
#pragma once

#include "tools/chunk_source.h"

namespace wgc::tools::regions {

// Fails if the options name another seed than the folder's.
std::unique_ptr<ChunkSource> open_folder(const WorldOptions& options);

}  // namespace wgc::tools::regions
