// A pack's manifest.json. It has no say in the dialect, since packs of later builds hold older worlds too.
#pragma once

#include "frontend/frontend.h"
#include "frontend/source/pack.h"

namespace wgc::frontend::hytale {

// Warns if the pack says that it is for a later server than that of the dialect.
void compare_server_version(const Pack& pack, Dialect dialect, Reporter& reporter);

}  // namespace wgc::frontend::hytale
