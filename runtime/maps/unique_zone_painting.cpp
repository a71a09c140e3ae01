// Each unique zone of an image mask is a disc, painted at a random candidate that earlier ones have left intact.
#include <span>

#include "runtime/maps/mask_plans.h"
#include "runtime/random.h"

namespace wgc {
namespace {

std::span<std::uint16_t> row_of_disc(Atlas& atlas, Pixel centre, std::int32_t radius, std::int32_t dv) {
  const std::int32_t half = half_chord(radius, dv);
  return std::span(atlas.cells).subspan(centre.u - half + atlas.width * (centre.v + dv), 2 * half + 1);
}

bool fits(Atlas& atlas, const PaintedZone& zone, Pixel centre) {
  const auto is_parent = [&](std::uint16_t colour) { return std::ranges::binary_search(zone.parents, colour); };
  for (std::int32_t dv = -zone.padded_radius; dv <= zone.padded_radius; ++dv) {
    if (!std::ranges::all_of(row_of_disc(atlas, centre, zone.padded_radius, dv), is_parent)) return false;
  }
  return true;
}

}  // namespace

Atlas paint_unique_zones(ImagePlan plan, std::int32_t seed) {
  Random random(seed);
  for (PaintedZone& zone : plan.zones) {
    while (!zone.candidates.empty()) {
      Pixel& centre = zone.candidates[random.below(static_cast<std::int32_t>(zone.candidates.size()))];
      if (fits(plan.atlas, zone, centre)) {
        for (std::int32_t dv = -zone.radius; dv <= zone.radius; ++dv) {
          std::ranges::fill(row_of_disc(plan.atlas, centre, zone.radius, dv), zone.colour);
        }
        zone.place.x = floor_to_int(std::trunc(centre.u * plan.blocks_per_u - plan.offset_x));
        zone.place.z = floor_to_int(std::trunc(centre.v * plan.blocks_per_v - plan.offset_z));
        plan.atlas.places.push_back(std::move(zone.place));
        break;
      }
      centre = zone.candidates.back();
      zone.candidates.pop_back();
    }
  }
  return std::move(plan.atlas);
}

}  // namespace wgc
