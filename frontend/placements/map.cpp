// A layout is made of squares, which nobody should see. So a column looks up the pixel at a position that noise has
// moved. That could put an instance outside the biome that it brought, all the more as it may stand at the very edge of
// its pixel. Towards such an instance the noise therefore gives way to the shift that leads from it to its pixel's
// middle.
#include "frontend/placements/map.h"

#include <set>

#include "runtime/maps/layout/layout.h"
#include "runtime/program/archive.h"

namespace wgc::frontend::placements {
namespace {

using ir::Expr;
using Wants = primitive::Nearest::Wants;

constexpr double pixel = layout::pixel_blocks;
constexpr double anchor_reach = 128;
constexpr SimplexSettings border_noise{.scale_xz = 330, .lacunarity = 2.1, .persistence = 0.55, .octaves = 5};

Expr pixel_of(Expr block) { return floor((block + pixel / 2) / pixel); }

class LayoutMap final : public NamedMap {
 public:
  LayoutMap(layout::Plan plan, double warp) : plan_(std::move(plan)), warp_(warp) {
    regions = plan_.biomes;
    std::set<std::string> names;
    for (const layout::Card& card : plan_.cards) {
      for (const Index group : card.groups) names.insert(plan_.groups[group]);
    }
    place_names.assign(names.begin(), names.end());
  }

  Expr region_at(ir::Builder& builder, Expr x, Expr z) const override {
    const auto [u, v] = warp_ == 0 ? std::pair(x, z) : warped(builder, x, z);
    const double middle = plan_.radius + 1;
    return builder.call(primitive::AtlasCell{}, {pixel_of(u) + middle, pixel_of(v) + middle});
  }

  MapPlan plan(ir::Builder&) const override { return {.kind = MapPlan::Kind::Layout, .details = to_bytes(plan_)}; }

 private:
  std::pair<Expr, Expr> warped(ir::Builder& builder, Expr x, Expr z) const {
    const Index anchors = builder.add(provider::Places{std::string(layout::anchor_group)});
    const auto search = [&](Wants wants) {
      return builder.call(primitive::Nearest{anchors, anchor_reach, false, wants}, {x, builder.number(0), z});
    };
    const Expr nearest = search(Wants::Point);
    const Expr measures = search(Wants::TwoMeasures);
    const auto distance = [&](Index rank) {
      return sqrt(lesser(builder.result(measures, rank), anchor_reach * anchor_reach));
    };
    // 0 at an anchor, and 1 out of its reach and halfway to the next, so that the shift has no seams.
    const Expr freedom = distance(0) / greater(distance(1), 1.0);
    const auto moved = [&](Expr block, Expr anchor, const char* seed) {
      const Expr noise = builder.call(primitive::Simplex{seed, border_noise}, {x, z});
      return block + lerp(pixel_of(anchor) * pixel - anchor, noise * warp_, freedom);
    };
    return {moved(x, builder.result(nearest, 1), "BordersEast"), moved(z, builder.result(nearest, 3), "BordersSouth")};
  }

  layout::Plan plan_;
  double warp_;
};

}  // namespace

std::unique_ptr<NamedMap> to_map(layout::Plan plan, double warp) {
  return std::make_unique<LayoutMap>(std::move(plan), warp);
}

}  // namespace wgc::frontend::placements
