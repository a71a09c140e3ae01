// The gradient warp: each octave lets up to four nearby points of two interleaved lattices push the position.
//
// Offsets are differences of rounded floats, so far from the origin they grow past half a cell, and what is meant as a
// sign becomes any odd number. The steps are Hytale's to the letter, so that even those results agree.
#include <limits>

#include "runtime/noise/tables.h"
#include "runtime/simd/lattice.h"
#include "runtime/simd/noise_kernels.h"

WGC_TARGET_BEGIN
namespace {

constexpr std::uint32_t second_lattice_seed = 1293373;

template <typename V>
using Triple = std::array<V, 3>;

// A group of samples, seen from their nearest points on one lattice.
struct View {
  std::uint32_t seed;
  Triple<U32> hash_term;  // the point's coordinate times the axis's factor
  Triple<U32> hash_step;  // the sign times the axis's factor
  Triple<F32> offset;
  Triple<F32> sign;   // opposite to the offset
  Triple<F32> depth;  // the size of the offset
  F32 weight;
};

// What a lattice point does to a group of samples, apart from the vectors that its hash selects.
struct Push {
  Mask reached;
  U32 key;
  F32 falloff;
  Triple<F32> offset;
};

[[gnu::always_inline]] inline void set_push(Push& push, I32 reaches, F32 weight, U32 key, const Triple<F32>& offset) {
  push.reached = bits_of(reaches);
  push.key = key;
  push.falloff = (weight * weight) * (weight * weight);
  WGC_UNROLL for (int axis = 0; axis < 3; ++axis) push.offset[axis] = offset[axis];
}

// The pushes of the nearest point, and of its neighbour along the axis of the greatest depth.
[[gnu::always_inline]] inline void find_on_lattice(const View& view, Push& nearest, Push& neighbour) {
  const U32 key = view.seed ^ view.hash_term[0] ^ view.hash_term[1] ^ view.hash_term[2];
  set_push(nearest, view.weight > 0, view.weight, key, view.offset);

  const F32 deepest = greater(view.depth[0], greater(view.depth[1], view.depth[2]));
  const I32 along_x = view.depth[0] == deepest;
  const I32 along_y = ~along_x & (view.depth[1] == deepest);
  const Triple<I32> along = {along_x, along_y, ~(along_x | along_y)};
  U32 neighbour_key = view.seed;
  Triple<F32> offset;
  WGC_UNROLL for (int axis = 0; axis < 3; ++axis) {
    neighbour_key ^= along[axis] ? view.hash_term[axis] - view.hash_step[axis] : view.hash_term[axis];
    offset[axis] = along[axis] ? view.offset[axis] + view.sign[axis] : view.offset[axis];
  }
  const F32 weight = view.weight + deepest + deepest;
  set_push(neighbour, weight > 1, weight - 1, neighbour_key, offset);
}

// A lane with NaN has a NaN weight and gets no push, so its lattice point does not matter.
[[gnu::always_inline]] inline void find_pushes(const Triple<F64Pair>& position, double frequency, std::uint32_t seed,
                                               std::array<Push, 4>& pushes) {
  F64Pair diagonal;
  WGC_UNROLL for (int half = 0; half < 2; ++half) {
    diagonal[half] = (position[0][half] + position[1][half] + position[2][half]) * 0.6666666666666666;
  }
  View view;
  view.seed = seed;
  Triple<I32> signs;
  WGC_UNROLL for (int axis = 0; axis < 3; ++axis) {
    const F64Pair turned = {(diagonal[0] - position[axis][0]) * frequency,
                            (diagonal[1] - position[axis][1]) * frequency};
    const I32 point = nearest_integer(turned);
    view.offset[axis] = narrow(turned[0], turned[1]) - to_float(point);
    const F32 opposite = -1 - view.offset[axis];
    signs[axis] = opposite >= 0x1p31F ? std::numeric_limits<std::int32_t>::max() : truncate(opposite) | 1;
    view.sign[axis] = to_float(signs[axis]);
    view.depth[axis] = view.sign[axis] * -view.offset[axis];
    view.hash_term[axis] = as<U32>(point) * axis_factors[axis];
    view.hash_step[axis] = as<U32>(signs[axis]) * axis_factors[axis];
  }
  const Triple<F32>& d = view.offset;
  view.weight = (0.6F - d[0] * d[0]) - (d[1] * d[1] + d[2] * d[2]);
  find_on_lattice(view, pushes[0], pushes[1]);

  view.seed += second_lattice_seed;
  WGC_UNROLL for (int axis = 0; axis < 3; ++axis) {
    view.depth[axis] = 0.5F - view.depth[axis];
    view.offset[axis] = view.sign[axis] * view.depth[axis];
    view.hash_term[axis] += as<U32>(signs[axis] >> 1) & axis_factors[axis];
    view.hash_step[axis] = -view.hash_step[axis];
    view.sign[axis] = -view.sign[axis];
  }
  view.weight += (0.75F - view.depth[0]) - (view.depth[1] + view.depth[2]);
  find_on_lattice(view, pushes[2], pushes[3]);
}

[[gnu::always_inline]] inline void add_push(Triple<F32>& sum, const Push& push, Mask active) {
  const Mask pushed = push.reached & active;
  if (pushed == 0) return;

  Triple<F32> gradient;
  Triple<F32> direction;
  const std::uint32_t first_key = push.key[std::countr_zero(pushed)];
  if ((bits_of(push.key != first_key) & pushed) == 0) {
    // Neighbouring samples mostly share their lattice points.
    const std::uint32_t hash = first_key * hash_multiplier;
    WGC_UNROLL for (int axis = 0; axis < 3; ++axis) {
      gradient[axis] = warp_gradients[(hash & 0xFC) + axis];
      direction[axis] = cell_vectors_3d[(hash >> 6 & 0x3FC) + axis];
    }
  } else {
    const U32 hash = push.key * hash_multiplier;
    gradient = fetch_vectors<3>(warp_gradients.data(), hash & 0xFC);
    direction = fetch_vectors<3>(cell_vectors_3d.data(), hash >> 6 & 0x3FC);
  }
  const F32 slope = push.offset[0] * gradient[0] + push.offset[1] * gradient[1] + push.offset[2] * gradient[2];
  const I32 reached = condition_of<I32>(pushed);
  WGC_UNROLL for (int axis = 0; axis < 3; ++axis) {
    sum[axis] = reached ? sum[axis] + push.falloff * (slope * direction[axis]) : sum[axis];
  }
}

}  // namespace

// Finding the pushes is a long chain of steps without a branch, and adding them is full of branches. In separate loops,
// the chains of several groups overlap in the processor, and no branch has to wait for one.
void gradient_warp(const Warp& warp, Mask mask, const Lanes& x, const Lanes& y, const Lanes& z, Lanes& out_x,
                   Lanes& out_y, Lanes& out_z) {
  Triple<const double*> from = {x.data(), y.data(), z.data()};
  const Triple<double*> to = {out_x.data(), out_y.data(), out_z.data()};
  std::uint32_t seed = warp.first_seed;
  float frequency = warp.first_frequency;
  float amplitude = warp.first_amplitude;
  for (std::int32_t octave = 0; octave < warp.settings.octaves; ++octave) {
    std::array<std::array<Push, 4>, lane_count / width32> pushes;
    each_group<width32>(mask, [&](unsigned first) {
      const Triple<F64Pair> position = {load_pair(from[0] + first), load_pair(from[1] + first),
                                        load_pair(from[2] + first)};
      find_pushes(position, frequency, seed, pushes[first / width32]);
    });
    each_group<width32>(mask, [&](unsigned first) {
      Triple<F32> sum{};
      WGC_UNROLL for (int i = 0; i < 4; ++i) add_push(sum, pushes[first / width32][i], mask >> first);
      WGC_UNROLL for (int axis = 0; axis < 3; ++axis) {
        const F64Pair position = load_pair(from[axis] + first);
        const F64Pair shift = widen(sum[axis] * (amplitude * Warp::gain));
        store_pair(to[axis] + first, {position[0] + shift[0], position[1] + shift[1]});
      }
    });
    from = {to[0], to[1], to[2]};
    ++seed;
    frequency *= warp.settings.lacunarity;
    amplitude *= warp.settings.persistence;
  }
}

WGC_TARGET_END
