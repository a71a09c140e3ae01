// The unique zones of a climate mask, and the order in which to search for them.
#pragma once

#include "frontend/masks/zones.h"
#include "runtime/maps/mask_plans.h"

namespace wgc::frontend::masks {

struct ZoneSearches {
  std::vector<NamedPlace> places;
  std::vector<double> colour_numbers;  // by place
  std::vector<ZoneSearch> searches;    // parents first
  bool need_fade = false;
};

// `octaves` is what one sample of the mask costs.
ZoneSearches read_zone_searches(const Value& mask, Zones& zones, std::size_t octaves);

}  // namespace wgc::frontend::masks
