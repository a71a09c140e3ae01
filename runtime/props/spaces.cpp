#include "runtime/props/spaces.h"

#include "runtime/stages.h"

namespace wgc {
namespace {

// The lanes from `low` up to `high`, which may lie anywhere.
Mask lanes_between(std::int64_t low, std::int64_t high) {
  const auto below = [](std::int64_t lane) {
    return first_lanes(static_cast<int>(std::clamp<std::int64_t>(lane, 0, lane_count)));
  };
  return below(high) & ~below(low);
}

}  // namespace

void Canvas::own(int level) {
  Section& section = patch_.sections[level];
  auto cells = cells_.take();
  if (section.cells) {
    *cells = *section.cells;
  } else {
    cells->fill(section.uniform);
  }
  section.cells = std::move(cells);
  owned_ |= 1U << level;
}

const Patch& Neighbours::fetch(Spot patch) { return patch_after(worker_, stages_done_, patch); }

Mask ReadSpace::test(const MaterialTable& materials, const BlockSet& set, const Cell& first, const Cell& step,
                     Mask lanes) const {
  if (step == Cell{0, -1, 0}) {
    const Cell lowest = first + step * (lane_count - 1);
    return __builtin_bitreverse64(test(materials, set, lowest, -step, __builtin_bitreverse64(lanes)));
  }
  const auto holds = [&](MaterialId material) { return set.contains(materials.kind(material)); };
  Mask found = 0;
  if (step != Cell{0, 1, 0}) {
    for (const int lane : each_lane(lanes)) {
      const Cell cell = first + step * lane;
      if (box.holds(cell) && holds(patch_at(cell).at(cell))) found |= lane_bit(lane);
    }
    return found;
  }
  lanes &= lanes_between(std::int64_t{box.min.y} - first.y, std::int64_t{box.max.y} - first.y);
  if (lanes == 0 || !box.holds({first.x, box.min.y, first.z})) return 0;
  const Patch& patch = patch_at(first);
  while (lanes != 0) {
    const int level = (first.y + std::countr_zero(lanes)) >> 4;
    const Mask inside = lanes & first_lanes((level + 1) * patch_size - first.y);
    const Section& section = patch.sections[level];
    lanes ^= inside;
    if (!section.cells) {
      found |= holds(section.uniform) ? inside : 0;
      continue;
    }
    for (const int lane : each_lane(inside)) {
      found |= Mask{holds((*section.cells)[Section::index_of(first.x, first.y + lane, first.z)])} << lane;
    }
  }
  return found;
}

}  // namespace wgc
