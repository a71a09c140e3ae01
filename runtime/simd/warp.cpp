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

// Adds the push of a lattice point in the lanes that it reaches. `active` has a bit for each lane that matters.
[[gnu::always_inline]] inline void add_push(Triple<F32>& sum, Mask active, I32 reaches, F32 weight, U32 key,
                                            const Triple<F32>& offset) {
  const Mask pushed = bits_of(reaches) & active;
  if (pushed == 0) return;

  Triple<F32> gradient;
  Triple<F32> direction;
  const std::uint32_t first_key = key[std::countr_zero(pushed)];
  if ((bits_of(key != first_key) & pushed) == 0) {
    // Neighbouring samples mostly share their lattice points.
    const std::uint32_t hash = first_key * hash_multiplier;
    WGC_UNROLL for (int axis = 0; axis < 3; ++axis) {
      gradient[axis] = warp_gradients[(hash & 0xFC) + axis];
      direction[axis] = cell_vectors_3d[(hash >> 6 & 0x3FC) + axis];
    }
  } else {
    const U32 hash = key * hash_multiplier;
    gradient = fetch_vectors<3>(warp_gradients.data(), hash & 0xFC);
    direction = fetch_vectors<3>(cell_vectors_3d.data(), hash >> 6 & 0x3FC);
  }
  const F32 slope = offset[0] * gradient[0] + offset[1] * gradient[1] + offset[2] * gradient[2];
  const F32 falloff = (weight * weight) * (weight * weight);
  WGC_UNROLL for (int axis = 0; axis < 3; ++axis) {
    sum[axis] = reaches ? sum[axis] + falloff * (slope * direction[axis]) : sum[axis];
  }
}

// The pushes of the nearest point, and of its neighbour along the axis of the greatest depth.
[[gnu::always_inline]] inline void add_pushes(Triple<F32>& sum, Mask active, const View& view) {
  const U32 key = view.seed ^ view.hash_term[0] ^ view.hash_term[1] ^ view.hash_term[2];
  add_push(sum, active, view.weight > 0, view.weight, key, view.offset);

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
  add_push(sum, active, weight > 1, weight - 1, neighbour_key, offset);
}

// A lane with NaN has a NaN weight and gets no push, so its lattice point does not matter.
[[gnu::always_inline]] inline Triple<F32> sum_pushes(const Triple<F64Pair>& position, Mask active, double frequency,
                                                     std::uint32_t seed) {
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
  Triple<F32> sum{};
  add_pushes(sum, active, view);

  view.seed += second_lattice_seed;
  WGC_UNROLL for (int axis = 0; axis < 3; ++axis) {
    view.depth[axis] = 0.5F - view.depth[axis];
    view.offset[axis] = view.sign[axis] * view.depth[axis];
    view.hash_term[axis] += as<U32>(signs[axis] >> 1) & axis_factors[axis];
    view.hash_step[axis] = -view.hash_step[axis];
    view.sign[axis] = -view.sign[axis];
  }
  view.weight += (0.75F - view.depth[0]) - (view.depth[1] + view.depth[2]);
  add_pushes(sum, active, view);
  return sum;
}

}  // namespace

// Octaves are the outer loop because each waits for the one before, while groups can overlap in the processor.
void gradient_warp(const Warp& warp, Mask mask, const Lanes& x, const Lanes& y, const Lanes& z, Lanes& out_x,
                   Lanes& out_y, Lanes& out_z) {
  Triple<const double*> from = {x.data(), y.data(), z.data()};
  const Triple<double*> to = {out_x.data(), out_y.data(), out_z.data()};
  std::uint32_t seed = warp.first_seed;
  float frequency = warp.first_frequency;
  float amplitude = warp.first_amplitude;
  for (std::int32_t octave = 0; octave < warp.settings.octaves; ++octave) {
    each_group<width32>(mask, [&](int first) {
      const Triple<F64Pair> position = {load_pair(from[0] + first), load_pair(from[1] + first),
                                        load_pair(from[2] + first)};
      const Triple<F32> sum = sum_pushes(position, mask >> first, frequency, seed);
      WGC_UNROLL for (int axis = 0; axis < 3; ++axis) {
        const F64Pair shift = widen(sum[axis] * (amplitude * Warp::gain));
        store_pair(to[axis] + first, {position[axis][0] + shift[0], position[axis][1] + shift[1]});
      }
    });
    from = {to[0], to[1], to[2]};
    ++seed;
    frequency *= warp.settings.lacunarity;
    amplitude *= warp.settings.persistence;
  }
}

WGC_TARGET_END
