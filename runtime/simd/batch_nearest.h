// The vector part of positions/nearest.h.
#pragma once

#include "runtime/simd/batch_lanes.h"

WGC_TARGET_BEGIN
namespace batch {

using Wants = primitive::Nearest::Wants;

inline Mask within(Mask lanes, const LanePoints& p, double limit) {
  Mask small = 0;
  each_group(lanes, [&](int i) {
    const auto inside = [&](const Lanes* axis) { return magnitude(load<F64>(&(*axis)[i])) < limit; };
    small |= bits_of(inside(p.x) & inside(p.y) & inside(p.z)) << i;
  });
  return small & lanes;
}

inline Box extent(Mask lanes, const LanePoints& p) {
  Box box;
  for (int axis = 0; axis < 3; ++axis) {
    F64 low = infinity;
    F64 high = -infinity;
    each_group(lanes, [&](int i) {
      const I64 active = condition_of<I64>(lanes >> i);
      const F64 values = load<F64>(&(*p[axis])[i]);
      low = active ? lesser(low, values) : low;
      high = active ? greater(high, values) : high;
    });
    box.min[axis] = low[0];
    box.max[axis] = high[0];
    for (int i = 1; i < width; ++i) {
      box.min[axis] = std::min<double>(box.min[axis], low[i]);
      box.max[axis] = std::max<double>(box.max[axis], high[i]);
    }
  }
  return box;
}

// Of the magnitudes of a difference's components.
inline F64 measure_of(bool manhattan, F64 x, F64 y, F64 z) { return manhattan ? x + y + z : x * x + y * y + z * z; }
inline F64 longest_of(F64 x, F64 y, F64 z) { return greater(greater(x, y), z); }

// A measure is monotone in each component even after rounding, so those of the extent's nearest and farthest corner
// bound that of every lane. A point whose least measure exceeds the greatest measure of one (or two) points that every
// lane accepts is never the nearest (or second nearest).
inline void shortlist(const primitive::Nearest& search, double blur, const Box& extent, const PointColumns& all,
                      PointColumns& kept) {
  kept.make_room(all.size);
  const double limit = search.reach * search.reach;
  double best = limit;
  double runner_up = limit;
  const auto bar = [&] {
    return search.wants == Wants::TwoPoints ? limit : search.wants == Wants::TwoMeasures ? runner_up : best;
  };

  std::size_t count = 0;
  for (std::size_t i = 0; i < all.size; i += width) {
    const Triple<F64> c{load<F64>(&all.x[i]), load<F64>(&all.y[i]), load<F64>(&all.z[i])};
    const auto near = [&](F64 at, int axis) {
      return greater(greater(extent.min[axis] - at, at - extent.max[axis]), 0);
    };
    const auto far = [&](F64 at, int axis) { return greater(at - extent.min[axis], extent.max[axis] - at); };
    const F64 near_x = near(c.x, 0), near_y = near(c.y, 1), near_z = near(c.z, 2);
    const F64 least = measure_of(search.manhattan, near_x, near_y, near_z);
    const Mask possible = bits_of((least <= bar()) & (longest_of(near_x, near_y, near_z) <= search.reach + blur)) &
                          first_lanes(static_cast<int>(std::min<std::size_t>(all.size - i, width)));
    if (possible == 0) continue;

    const F64 far_x = far(c.x, 0), far_y = far(c.y, 1), far_z = far(c.z, 2);
    const F64 most = longest_of(far_x, far_y, far_z) < search.reach - blur
                         ? measure_of(search.manhattan, far_x, far_y, far_z)
                         : F64(infinity);
    for (const int k : each_lane(possible)) {
      kept.x[count] = all.x[i + k];
      kept.y[count] = all.y[i + k];
      kept.z[count] = all.z[i + k];
      kept.least[count++] = least[k];
      runner_up = std::max(std::min<double>(runner_up, most[k]), best);
      best = std::min<double>(best, most[k]);
    }
  }

  kept.size = 0;
  for (std::size_t i = 0; i < count; ++i) {
    kept.x[kept.size] = kept.x[i];
    kept.y[kept.size] = kept.y[i];
    kept.z[kept.size] = kept.z[i];
    kept.size += kept.least[i] <= bar() ? 1 : 0;
  }
}

template <bool Manhattan, Wants Wanted>
Mask nearest_among(double reach, double blur, const PointColumns& points, Mask lanes, const LanePoints& p,
                   const NearestResults& results) {
  Mask doubtful = 0;
  each_group(lanes, [&](int i) {
    const F64 x = load<F64>(&(*p.x)[i]), y = load<F64>(&(*p.y)[i]), z = load<F64>(&(*p.z)[i]);
    F64 first = largest;
    F64 second = largest;
    F64 replaced{};
    Triple<F64> closest;
    Triple<F64> previous;
    F64 least_on_face = infinity;
    for (std::size_t k = 0; k < points.size; ++k) {
      const F64 dx = magnitude(points.x[k] - x), dy = magnitude(points.y[k] - y), dz = magnitude(points.z[k] - z);
      const F64 longest = longest_of(dx, dy, dz);
      F64 measure = measure_of(Manhattan, dx, dy, dz);
      const I64 accepted = (measure <= reach * reach) & (longest <= reach + blur);
      least_on_face = (accepted & (longest >= reach - blur)) ? lesser(least_on_face, measure) : least_on_face;
      measure = accepted ? measure : F64(largest);

      if constexpr (Wanted == Wants::TwoMeasures) second = greater(lesser(second, measure), first);
      const I64 nearer = measure < first;
      if constexpr (Wanted == Wants::TwoPoints) {
        replaced = (nearer & (first < largest)) ? F64(1) : replaced;
        previous = {nearer ? closest.x : previous.x, nearer ? closest.y : previous.y, nearer ? closest.z : previous.z};
      }
      if constexpr (Wanted == Wants::Point || Wanted == Wants::TwoPoints) {
        closest = {nearer ? F64(points.x[k]) : closest.x, nearer ? F64(points.y[k]) : closest.y,
                   nearer ? F64(points.z[k]) : closest.z};
      }
      first = lesser(first, measure);
    }
    // A point that is further than all that are wanted may as well be missing.
    const F64 furthest_wanted = Wanted == Wants::TwoPoints     ? F64(largest)
                                : Wanted == Wants::TwoMeasures ? second
                                                               : first;
    doubtful |= bits_of(least_on_face <= furthest_wanted) << i;

    const std::array<F64, 8> values{first,      Wanted == Wants::TwoMeasures ? second : closest.x,
                                    closest.y,  closest.z,
                                    replaced,   previous.x,
                                    previous.y, previous.z};
    for (std::size_t r = 0; r < results.size() && results[r] != nullptr; ++r) {
      store_lanes(&(*results[r])[i], lanes >> i, values[r]);
    }
  });
  return doubtful & lanes;
}

template <bool Manhattan>
inline constexpr std::array nearest_by_wants{
    nearest_among<Manhattan, Wants::Measure>, nearest_among<Manhattan, Wants::TwoMeasures>,
    nearest_among<Manhattan, Wants::Point>, nearest_among<Manhattan, Wants::TwoPoints>};

inline Mask nearest(const primitive::Nearest& search, double blur, const PointColumns& points, Mask lanes,
                    const LanePoints& p, const NearestResults& results) {
  const auto& variants = search.manhattan ? nearest_by_wants<true> : nearest_by_wants<false>;
  return variants[static_cast<std::size_t>(search.wants)](search.reach, blur, points, lanes, p, results);
}

}  // namespace batch
WGC_TARGET_END
