#include "runtime/maps/atlas.h"

#include "runtime/kernel/instance.h"
#include "runtime/maps/layout/layout.h"
#include "runtime/maps/mask_plans.h"
#include "runtime/program/archive.h"

namespace wgc {

void Atlas::look_up(const Lanes& u, const Lanes& v, Lanes& out) const {
  if (cells.empty()) {
    out = {};
    return;
  }
  // NaN gives 0.
  const auto clamped = [](double at, double last) {
    return static_cast<std::int32_t>(std::min(last, std::max(0.0, at)));
  };
  std::array<std::int32_t, lane_count> indices;
  for (int lane = 0; lane < lane_count; ++lane) {
    indices[lane] = clamped(u[lane], width - 1) + width * clamped(v[lane], height - 1);
  }
  for (int lane = 0; lane < lane_count; ++lane) out[lane] = cells[indices[lane]];
}

void Atlas::find_discs(const Lanes& x, const Lanes& z, Lanes& out) const {
  Lanes first;
  std::ranges::fill(first, -1);
  for (std::size_t i = places.size(); i-- > 0;) {
    const NamedPlace& place = places[i];
    if (place.radius < 0) continue;
    const double radius = place.radius;
    for (int lane = 0; lane < lane_count; ++lane) {
      const double dx = std::floor(x[lane]) - place.x;
      const double dz = std::floor(z[lane]) - place.z;
      first[lane] = dx * dx + dz * dz <= radius * radius ? static_cast<double>(i) : first[lane];
    }
  }
  out = first;
}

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
