// A cell leaks if it is open and lies in the lowest layer, on a side of the box, over a leaking cell or beside one.
//
// Each column is a row of bits, 64 layers at a time. Leaks rise through a column by an addition and spread sideways in
// all layers at once, until nothing changes.
#include <utility>

#include "runtime/props/brush.h"
#include "runtime/props/patterns.h"
#include "runtime/props/run.h"

namespace wgc {
namespace {

// The open bits that are seeds, or have a seed below them with only open bits between.
Mask rise(Mask seeds, Mask open) {
  seeds &= open;
  return (((open + seeds) ^ open) & open) | seeds;
}

class Slab {
 public:
  Slab(int width, int depth)
      : depth_(depth), open_(static_cast<std::size_t>(width) * depth), leaks_(open_.size(), all_lanes) {}

  // Moves up to the next layers.
  void start_column(std::size_t column, Mask open, bool on_side) {
    open_[column] = open;
    leaks_[column] = on_side ? open : rise(leaks_[column] >> (lane_count - 1), open);
  }

  void spread() {
    for (bool changed = true; changed;) {
      changed = false;
      const auto visit = [&](std::size_t i) {
        if (leaks_[i] == open_[i]) return;  // as on the sides
        const Mask leaks =
            rise(leaks_[i] | leaks_[i - 1] | leaks_[i + 1] | leaks_[i - depth_] | leaks_[i + depth_], open_[i]);
        changed |= std::exchange(leaks_[i], leaks) != leaks;
      };
      for (std::size_t i = 0; i < open_.size(); ++i) visit(i);
      for (std::size_t i = open_.size(); i-- > 0;) visit(i);
    }
  }

  Mask held(std::size_t column) const { return open_[column] & ~leaks_[column]; }

 private:
  std::size_t depth_;
  std::vector<Mask> open_, leaks_;
};

}  // namespace

bool fill_pond(const PropSite& site, const prop::Pond& pond, const Cell& anchor) {
  const CellBox box = intersection(pond.box + anchor, site.own_read_box());
  if (box.empty() || (pond.needs_whole_box && box != pond.box + anchor)) return false;
  const CellBox written = site.own_write_box();
  Slab slab(box.max.x - box.min.x, box.max.z - box.min.z);
  Brush brush(site, pond.kernel, anchor);
  bool found = false;
  for (std::int32_t bottom = box.min.y; bottom < box.max.y; bottom += lane_count) {
    const CellBox floor{{box.min.x, bottom, box.min.z}, {box.max.x, bottom + 1, box.max.z}};
    const Mask layers = first_lanes(box.max.y - bottom);
    std::size_t column = 0;
    each_cell(floor, [&](const Cell& cell) {
      const Probe probe(site, cell);
      const Mask barrier =
          site.read.test(site.shop.materials, site.shop.tables.sets[pond.barrier], probe.first, probe.step, layers);
      const bool on_side =
          cell.x == box.min.x || cell.x == box.max.x - 1 || cell.z == box.min.z || cell.z == box.max.z - 1;
      slab.start_column(column++, layers & ~barrier, on_side);
    });
    slab.spread();
    column = 0;
    each_cell(floor, [&](const Cell& cell) {
      for (const int layer : each_lane(slab.held(column++))) {
        found = true;
        if (written.holds(cell + Cell{0, layer, 0})) brush.add(cell + Cell{0, layer, 0});
      }
    });
  }
  brush.flush();
  return found;
}

}  // namespace wgc
