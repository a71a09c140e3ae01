#include "frontend/hytale/props/gap_probes.h"

#include <set>
#include <utility>

#include "runtime/positions/sine_table.h"

namespace wgc::frontend::hytale {
namespace {

Point rotated(const Point& v, float angle) {
  const double sine = table_sin(angle);
  const double cosine = table_cos(angle);
  return {v.x * cosine + v.z * sine, 0, -v.x * sine + v.z * cosine};
}

Point with_length(const Point& v, double wanted) { return v * (wanted / length(v)); }

}  // namespace

GapProbes probe_gap(const GapShape& shape, float angle) {
  GapProbes probes;
  std::set<std::pair<std::int32_t, std::int32_t>> taken;
  const auto add = [&](const Point& p, bool is_anchor) {
    const Cell cell = cell_of(p);
    probes.has_anchor |= taken.emplace(cell.x, cell.z).second && is_anchor;
    probes.box = hull(probes.box, box_of(cell));
  };
  const auto add_line = [&](const Point& start, const Point& step, double distance, bool is_anchor) {
    Point p = start;
    for (int i = truncate(distance / 0.5); i > 0; --i) add(p = p + step, is_anchor);
    add(start + with_length(step, distance), is_anchor);
  };
  constexpr Point middle{0.5, 0, 0.5};
  // The game scales the angle as if to degrees, and then takes it for radians.
  for (const float direction : {angle * 180, pi32 + angle * 180}) {
    const Point ahead = with_length(rotated({0, 0, -1}, direction), 0.5);
    const Point anchor = with_length(ahead, shape.gap_size / 2);
    const Point across = rotated(ahead, pi32 / 2);
    add({}, false);
    add_line(middle, ahead, std::max(0.0, shape.gap_size / 2 - 1 - shape.roughness), false);
    add(anchor, true);
    for (const Point& side : {across, -across}) add_line(anchor + middle, side, shape.anchor_size / 2, true);
  }
  return probes;
}

}  // namespace wgc::frontend::hytale
