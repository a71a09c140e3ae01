#include "runtime/positions/nearest.h"

#include <utility>

#include "runtime/positions/query.h"

namespace wgc {
namespace {

using Wants = primitive::Nearest::Wants;

// Beyond this, squares overflow and the cell numbers of fine meshes saturate.
constexpr double ordinary_size = 0x1p32;

Mask lower_half(Mask lanes) {
  Mask upper = lanes;
  for (int i = std::popcount(lanes) / 2; i > 0; --i) upper &= upper - 1;
  return lanes ^ upper;
}

}  // namespace

NearestSearch::NearestSearch(Instance& instance, const primitive::Nearest& nearest)
    : instance_(instance),
      nearest_(nearest),
      dependence_(box_dependence(instance.tables().providers, nearest.provider)) {
  // A Manhattan measure is compared with the squared reach, so it accepts points far outside the box.
  dependence_.unclean |= (dependence_.overflows && nearest.manhattan) || !(nearest.reach < ordinary_size);
  // The shared box grows by the fringe, and most lanes would be done again anyway.
  dependence_.unclean |= dependence_.fringe > nearest.reach / 2;
}

void NearestSearch::run(Mask lanes, const LanePoints& p, const NearestResults& results) {
  const Mask together = dependence_.unclean ? 0 : instance_.seeded().routines.batch.within(lanes, p, ordinary_size);
  if (together != 0) run_group(together, p, results);
  for (const int lane : each_lane(lanes & ~together)) run_lane(lane, p, results);
}

void NearestSearch::run_group(Mask lanes, const LanePoints& p, const NearestResults& results) {
  const BatchRoutines& batch = instance_.seeded().routines.batch;
  const Box extent = batch.extent(lanes, p);
  const Point spread = extent.max - extent.min;
  const double reach = nearest_.reach;

  // Lanes that lie far apart share few points, and the box around them could hold any number.
  const double separate_volume = std::popcount(lanes) * (8 * reach * reach * reach);
  const double joint_volume = (spread.x + 2 * reach) * (spread.y + 2 * reach) * (spread.z + 2 * reach);
  const bool scattered = spread != Point{} && (joint_volume > 4 * separate_volume || reach == 0);
  if (scattered || (dependence_.on_height && spread.y != 0)) {
    run_group(lower_half(lanes), p, results);
    run_group(lanes ^ lower_half(lanes), p, results);
    return;
  }

  double magnitude = reach;
  for (int axis = 0; axis < 3; ++axis) magnitude += std::max(-extent.min[axis], extent.max[axis]);
  const double blur = dependence_.blur_at(magnitude);
  const Point margin{reach + 2 * blur, dependence_.on_height ? reach : reach + 2 * blur, reach + 2 * blur};
  cover({extent.min - margin, extent.max + margin}, spread);

  batch.shortlist(nearest_, blur, extent, candidates_, shortlist_);
  const Mask doubtful = batch.nearest(nearest_, blur, shortlist_, lanes, p, results);
  for (const int lane : each_lane(doubtful)) run_lane(lane, p, results);
}

void NearestSearch::cover(const Box& needed, const Point& spread) {
  const bool same_heights = covered_.min.y == needed.min.y && covered_.max.y == needed.max.y;
  if (covered_.covers(needed) && (same_heights || !dependence_.on_height)) return;

  // Room for the next few tiles and layers, but never more than doubles a side.
  const double step = std::min(nearest_.reach / 2 + 3 * std::max({spread.x, spread.y, spread.z}), nearest_.reach);
  const Point slack{step, dependence_.on_height ? 0 : step, step};
  const Box box{needed.min - slack, needed.max + slack};
  answer_.clear();
  query_positions(instance_, nearest_.provider, box, answer_);
  candidates_.assign(answer_);
  covered_ = box;
}

void NearestSearch::run_lane(int lane, const LanePoints& p, const NearestResults& results) {
  const Point here{(*p.x)[lane], (*p.y)[lane], (*p.z)[lane]};
  const Point reach{nearest_.reach, nearest_.reach, nearest_.reach};
  answer_.clear();
  query_positions(instance_, nearest_.provider, {here - reach, here + reach}, answer_);

  double first = largest;
  double second = largest;
  Point closest;
  Point previous;
  double replaced = 0;
  for (const Point& c : answer_) {
    const Point d = c - here;
    const double measure = nearest_.manhattan ? std::abs(d.x) + std::abs(d.y) + std::abs(d.z) : dot(d, d);
    if (nearest_.reach * nearest_.reach < measure) continue;
    second = maximum(minimum(second, measure), first);
    if (measure < first) {
      replaced = first < largest ? 1 : 0;
      first = measure;
      previous = std::exchange(closest, c);
    }
  }

  const std::array values{first,      nearest_.wants == Wants::TwoMeasures ? second : closest.x,
                          closest.y,  closest.z,
                          replaced,   previous.x,
                          previous.y, previous.z};
  for (std::size_t i = 0; i < results.size() && results[i] != nullptr; ++i) (*results[i])[lane] = values[i];
}

}  // namespace wgc
