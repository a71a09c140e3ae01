// The C API as a table. A world.so carries a runtime of its own, so its worlds and chunks may only be given to its own
// functions.
#pragma once

#include <wgc.h>

#define WGC_API_FUNCTIONS(X) \
  X(api_version)             \
  X(status_text)             \
  X(open)                    \
  X(close)                   \
  X(get_info)                \
  X(get_material)            \
  X(get_place)               \
  X(generate_chunk)          \
  X(free_chunk)              \
  X(generate_region)         \
  X(biome_at)                \
  X(height_at)               \
  X(block_at)                \
  X(density_grid)            \
  X(sample_field)            \
  X(spawn_positions)

namespace wgc::tools {

// Starts out with the functions that are linked into this process.
struct Api {
#define WGC_MEMBER(name) decltype(&wgc_##name) name = wgc_##name;  // NOLINT(bugprone-macro-parentheses)
  WGC_API_FUNCTIONS(WGC_MEMBER)
#undef WGC_MEMBER
};

}  // namespace wgc::tools
