#include "runtime/terrain/runs.h"

namespace wgc {
namespace {

// The game starts its counts at these values. The one from below wraps around at y = 1.
constexpr double sky = 0x1p30 - 1;
constexpr double void_below = 0x1p31 - 1;

double above_of_empty(int top) { return top == world_height - 1 ? sky + top : top; }
double below_of_empty(int bottom) { return bottom == 0 ? void_below + 2 : bottom; }

}  // namespace

Runs::Runs(const SolidLayers& solid, Mask lanes, Instance& instance)
    : solid_(solid), lanes_(lanes), instance_(instance) {
  std::array<int, lane_count> counts{};
  changes_[0] = lanes;
  for (int y = 1; y < world_height; ++y) changes_[y] = (solid[y] ^ solid[y - 1]) & lanes;
  for (int y = 0; y < world_height; ++y) {
    for (const int lane : each_lane(changes_[y])) starts_[counts[lane]++][lane] = static_cast<std::int16_t>(y);
  }
  for (const int lane : each_lane(lanes)) {
    starts_[counts[lane]][lane] = starts_[counts[lane] + 1][lane] = world_height;
    start_run(lane, has_lane(solid[0], lane));
  }
}

void Runs::start_run(int lane, bool solid) {
  const int run = next_[lane]++;
  const int bottom = starts_[run][lane];
  const int top = starts_[run + 1][lane] - 1;
  instance_.slot(tile_slot::run_bottom)[lane] = bottom;
  instance_.slot(tile_slot::run_top)[lane] = top;
  double& above = instance_.slot(tile_slot::above)[lane];
  double& below = instance_.slot(tile_slot::below)[lane];
  if (solid) {
    // A solid run has the counts of the empty voxels that touch it.
    above = top == world_height - 1 ? sky : above_of_empty(starts_[run + 2][lane] - 1) - (top + 1);
    below = bottom <= 1 ? void_below : (bottom - 1) - below;
  } else {
    above = above_of_empty(top);
    below = below_of_empty(bottom);
  }
}

Mask Runs::enter(Span span) {
  while (y_ < span.bottom) {
    ++y_;
    for (const int lane : each_lane(changes_[y_])) start_run(lane, has_lane(solid_[y_], lane));
  }
  instance_.flag(tile_flag::solid) = solid_[y_];
  Mask changing = 0;
  for (int y = span.bottom + 1; y <= span.top(); ++y) changing |= changes_[y];
  return lanes_ & ~changing;
}

}  // namespace wgc
