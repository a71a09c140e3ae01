// What materials look like. wgc has no textures, so it goes by the words of a name.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include <wgc.h>

#include "tools/picture/colour_file.h"

namespace wgc::tools::picture {

// Where there is nothing to see.
inline constexpr Colour backdrop = colour_of(0x14161A);

struct BlockLook {
  // `tint` is the column's, as in a wgc_chunk. Pure red is what a biome without a tint has, and is not shown.
  Colour tinted(std::uint32_t tint) const {
    return (tint & 0xFFFFFF) == 0xFF0000 ? colour : mix(colour, colour_of(tint), tint_share);
  }

  Colour colour;
  float tint_share = 0;
};

struct FluidLook {
  // The ground as it shows through so many blocks of the fluid.
  Colour over(Colour ground, float depth, Colour light) const;

  Colour shallow, deep;
  float clarity;  // the depth through which half of the ground still shows
};

struct Look {
  std::optional<BlockLook> block;
  std::optional<FluidLook> fluid;
};

// A name without a known word gets a colour of its own, which is the same in every picture.
std::vector<Look> looks_of(std::span<const wgc_material> materials, const ChosenColours& chosen = {});

}  // namespace wgc::tools::picture
