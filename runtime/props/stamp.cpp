// Pastes a prefab, and then its children.
#include "runtime/props/run.h"
#include "runtime/props/scanners.h"

namespace wgc {
namespace {

class Stamper {
 public:
  Stamper(const PropSite& site, const prop::Stamp& stamp, const Cell& anchor, Rotation yaw)
      : site_(site),
        stamp_(stamp),
        anchor_(anchor),
        yaw_(yaw),
        turn_(Orientation::of(yaw)),
        space_(site.own_write_box()),
        random_(site.shop.random_at(stamp.random, anchor)),
        prefab_(pick_prefab()) {}

  void run() {
    // The ground is measured before anything is written on it.
    std::vector<std::optional<std::int32_t>> child_shifts;
    child_shifts.reserve(stamp_.spawned.size());
    for (const prop::Stamp::Child& child : stamp_.spawned) {
      const Cell place = anchor_ + turn_(child.offset);
      child_shifts.push_back(in_footprint(place) ? shift_at(place) : 0);
    }
    if (meets(turn_(prefab_.extent) + anchor_, space_)) paste_columns();
    if (stamp_.places_entities) place_entities();
    for (std::size_t i = 0; i < stamp_.spawned.size(); ++i) {
      const prop::Stamp::Child& child = stamp_.spawned[i];
      if (!child_shifts[i]) continue;
      run_prop(site_, child.child, anchor_ + turn_(child.offset) + Cell{0, *child_shifts[i], 0},
               add_angles(child.yaw, yaw_));
    }
  }

 private:
  const Prefab& pick_prefab() {
    const std::vector<Index>& list = stamp_.lists[random_.pick(stamp_.weights)];
    return site_.shop.worker.world.model.prefabs[list[random_.below(static_cast<std::int32_t>(list.size()))]];
  }

  bool is_molded() const { return stamp_.molding.scanner != none; }
  bool in_space(const Cell& column) const { return space_.holds({column.x, space_.min.y, column.z}); }
  Cell foot_of(const Prefab::Column& column) const { return anchor_ + turn_(Cell{column.x, 0, column.z}); }

  // The game leaves out the last row on x and on z.
  bool in_footprint(const Cell& column) const {
    const auto [min, max] = turn_(prefab_.extent) + anchor_;
    return is_molded() && min.x <= column.x && column.x < max.x - 1 && min.z <= column.z && column.z < max.z - 1;
  }

  std::optional<std::int32_t> shift_at(const Cell& column) {
    if (!in_footprint(column)) return std::nullopt;
    found_.clear();
    find_matches(site_.reading_canvas(), stamp_.molding.scanner, stamp_.molding.pattern,
                 {column.x, anchor_.y, column.z}, found_);
    return found_.empty() ? std::nullopt : std::optional(found_[0].y - anchor_.y + stamp_.molding.rise);
  }

  void paste_columns() {
    std::vector<std::optional<std::int32_t>> shifts(is_molded() ? prefab_.columns.size() : 0);
    for (std::size_t i = 0; i < shifts.size(); ++i) {
      if (const Cell foot = foot_of(prefab_.columns[i]); in_space(foot)) shifts[i] = shift_at(foot);
    }
    std::uint32_t begin = 0;
    for (std::size_t i = 0; i < prefab_.columns.size(); begin = prefab_.columns[i++].end) {
      const Cell foot = foot_of(prefab_.columns[i]);
      if (in_space(foot)) {
        paste_column(foot, begin, prefab_.columns[i].end, is_molded() ? shifts[i] : 0);
      } else if (!prefab_.chances.empty() && !stamp_.draws_only_inside) {
        paste_column(foot, begin, prefab_.columns[i].end, std::nullopt);
      }
    }
  }

  // Without a shift nothing is written, but the chances are drawn.
  void paste_column(const Cell& foot, std::uint32_t begin, std::uint32_t end, std::optional<std::int32_t> shift) {
    const Cell base = site_.coordinates.to_world(foot + Cell{0, shift.value_or(0), 0});
    const Cell up = site_.coordinates.turn.y;
    for (std::uint32_t i = begin; i < end; ++i) {
      const auto [y, material] = prefab_.entries[i];
      if (!prefab_.chances.empty() && prefab_.chances[i] < 1 && prefab_.chances[i] < random_.real32()) continue;
      if (!shift || material == Prefab::filler || foot.y + y < space_.min.y || foot.y + y >= space_.max.y) continue;
      site_.put_in_world(base + up * y, material, yaw_);
    }
  }

  // An entity goes with its turned column, which is part of the extent. Its position turns about the anchor's corner,
  // and so may lie in the column before.
  void place_entities() const {
    const Orientation both = site_.coordinates.turn(turn_);
    const Cell origin = site_.coordinates.to_world(anchor_);
    for (const Prefab::Entity& entity : prefab_.entities) {
      const Cell column = origin + both(cell_of(entity.position));
      if (!site_.write.holds({column.x, site_.write.min.y, column.z})) continue;
      site_.shop.canvas.add({point_of(origin) + both(entity.position), entity.json.c_str()});
    }
  }

  const PropSite& site_;
  const prop::Stamp& stamp_;
  Cell anchor_;
  Rotation yaw_;
  Orientation turn_;
  CellBox space_;
  Random random_;
  const Prefab& prefab_;
  std::vector<Cell> found_;
};

}  // namespace

void stamp(const PropSite& site, const prop::Stamp& stamp, const Cell& anchor, Rotation yaw) {
  Stamper(site, stamp, anchor, yaw).run();
}

}  // namespace wgc
