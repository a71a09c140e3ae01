#pragma once

#include <cstddef>

#include <wgc.h>

namespace wgc::test {

// Of everything in the chunk.
std::size_t digest(const wgc_chunk& chunk);

}  // namespace wgc::test
