// The tree of climates and tiers, with their palettes.
#pragma once

#include "frontend/masks/climate_table.h"
#include "frontend/masks/zones.h"

namespace wgc::frontend::masks {

// The places in a climate's palette. Those of the island follow those of the mainland.
namespace slot {
inline constexpr int land = 0, shore = 1, ocean = 2, shallows = 3, island = 4, count = 8;
}

struct Climate {
  struct Entry {
    std::optional<Colour> colour;
    Value source;  // the colour, or the object that lacks it
  };

  std::string name;
  std::vector<Entry> palette;
  std::optional<Value> json;  // none for the root
};

// Both by the climate's number.
struct Climates {
  std::vector<ClimateClaim> claims;
  std::vector<Climate> climates;
};

// Checks the colours that the game checks on loading.
Climates read_climates(const Value& json, const Zones& zones);

}  // namespace wgc::frontend::masks
