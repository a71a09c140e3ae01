#include "runtime/maps/atlas.h"

#include "runtime/kernel/instance.h"
#include "runtime/maps/layout/layout.h"
#include "runtime/maps/mask_plans.h"
#include "runtime/program/archive.h"

namespace wgc {

Atlas make_atlas(const MapPlan& plan, std::int64_t seed, Instance& fields) {
  switch (plan.kind) {
    case MapPlan::Kind::Layout: {
      const auto placements = from_bytes<layout::Plan>(plan.details);
      return layout::to_atlas(placements, layout::solve(placements, seed));
    }
    case MapPlan::Kind::Climates:
      return search_unique_zones(from_bytes<ClimatePlan>(plan.details), static_cast<std::int32_t>(seed), fields);
    case MapPlan::Kind::Image:
      return paint_unique_zones(from_bytes<ImagePlan>(plan.details), static_cast<std::int32_t>(seed));
  }
  throw std::logic_error("an unknown kind of map");
}

}  // namespace wgc
