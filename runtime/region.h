#pragma once

#include <wgc.h>

#include "runtime/world.h"

namespace wgc {

// Answers false if the callback asked to stop.
bool generate_region(World& world, const wgc_area& area, unsigned threads, wgc_chunk_callback callback, void* user);

}  // namespace wgc
