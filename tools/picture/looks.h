// What materials look like. wgc has no textures, so it goes by the words of a name.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include <wgc.h>

#include "tools/picture/colour.h"

namespace wgc::tools::picture {

struct BlockLook {
  // `tint` is the column's, as in a wgc_chunk.
  Colour tinted(std::uint32_t tint) const { return mix(colour, colour_of(tint), tint_share); }

  Colour colour;
  float tint_share = 0;
};

struct FluidLook {
  Colour shallow, deep;
  float clarity;  // the depth through which half of the ground still shows
};

struct Look {
  std::optional<BlockLook> block;
  std::optional<FluidLook> fluid;
};

// A name without a known word gets a colour of its own, which is the same in every picture.
std::vector<Look> looks_of(std::span<const wgc_material> materials);

}  // namespace wgc::tools::picture
