// What is seen of a world from straight above.
#pragma once

#include "tools/picture/looks.h"
#include "tools/picture/raster.h"

namespace wgc::tools::picture {

// Heights are one more than the y of a cell, and 0 where there is none.
struct Column {
  std::uint16_t ground = 0;  // the material of the highest block
  std::uint16_t ground_height = 0;
  std::uint16_t fluid = 0;  // the material of the highest fluid above that block
  std::uint16_t fluid_height = 0;
  std::uint32_t tint = 0;
};

// North, which is towards -z, is at the top.
using Surface = Raster<Column>;

// Fills the 32 x 32 columns from (left, top) on. Threads may add different chunks at once.
void add_chunk(Surface& surface, int left, int top, const wgc_chunk& chunk, std::span<const Look> looks);

}  // namespace wgc::tools::picture
