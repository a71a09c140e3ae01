#include "runtime/maps/atlas.h"

#include "runtime/kernel/instance.h"
#include "runtime/maps/layout/layout.h"
#include "runtime/program/archive.h"

namespace wgc {

Atlas make_atlas(const MapPlan& plan, std::int64_t seed, [[maybe_unused]] Instance& fields) {
  switch (plan.kind) {
    case MapPlan::Kind::Layout: {
      const auto placements = from_bytes<layout::Plan>(plan.details);
      return layout::to_atlas(placements, layout::solve(placements, seed));
    }
    default:
      throw std::logic_error("an unknown kind of map");
  }
}

}  // namespace wgc
