// Samples, told in the author's terms: stages, biomes and the nodes of files.
#pragma once

#include "tools/profile/sampler.h"

namespace wgc::tools {

// `world` is the IR that ran, after its passes. A table shows its `rows` costliest rows.
std::string profile_report(const Samples& samples, const ir::World& world, const frontend::SourceMap& sources,
                           std::size_t rows);

}  // namespace wgc::tools
