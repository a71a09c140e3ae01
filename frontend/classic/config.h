// Classic worlds: a height map with layers, caves and surface features, from one YAML file. The file is read through
// the node table like any other, and so its caves can be any density graph.
#pragma once

#include "frontend/hytale/library.h"

namespace wgc::frontend::hytale {

const Family& classic_configs();

// Works on the library's subject, and gives nothing after an error.
std::optional<ir::World> assemble_classic(const Library& library, const Sources& sources, Reporter& reporter,
                                          SourceMap& map);

}  // namespace wgc::frontend::hytale
