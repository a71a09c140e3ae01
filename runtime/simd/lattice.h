// What cell noise and the warp share: the nearest lattice point, its hash, and tables of vectors indexed by that.
#pragma once

#include <array>
#include <cstdint>

#include "runtime/simd/operations.h"

WGC_TARGET_BEGIN

// The hash of a point is (seed ^ x * factor 0 ^ y * factor 1 ^ z * factor 2) * hash_multiplier.
inline constexpr std::array<std::uint32_t, 3> axis_factors = {501125321, 1136930381, 1720413743};
inline constexpr std::uint32_t hash_multiplier = 668265261;

// Halves go away from zero, and the result saturates. It is arbitrary for NaN.
inline I32 nearest_integer(const F64Pair& v) {
  const auto nudge = [](F64 half) { return lesser(half + with_sign_of(half, 0.5), 0x1p31 - 1); };
  return truncate(nudge(v[0]), nudge(v[1]));
}

// For each lane, the N floats from table[index] on, by axis. Four must be readable there.
// Loading each lane's vector whole and transposing is several times faster than a gather per axis.
template <int N>
[[gnu::always_inline]] inline std::array<F32, N> fetch_vectors(const float* table, U32 indices) {
  // Through memory, since loads are cheaper than extracting lanes, which the compiler would do if it saw through this.
  alignas(vector_bytes) std::array<std::uint32_t, width32> index;
  store(index.data(), indices);
  asm("" : "+m"(index));

  // Element i holds the vectors of lanes i, i + 4, ..., one in each run of four floats.
  std::array<F32, 4> rows;
  WGC_UNROLL for (int i = 0; i < 4; ++i) {
    const auto row = [&](int run) { return load<Vector<float, 4>>(table + index[4 * run + i]); };
#if WGC_AVX512
    rows[i] = join<8>(join<4>(row(0), row(1)), join<4>(row(2), row(3)));
#elif WGC_AVX2
    rows[i] = join<4>(row(0), row(1));
#else
    rows[i] = row(0);
#endif
  }
  const F32 xy01 = WGC_INTRINSIC(unpacklo_ps)(rows[0], rows[1]);
  const F32 xy23 = WGC_INTRINSIC(unpacklo_ps)(rows[2], rows[3]);
  std::array<F32, N> vectors;
  vectors[0] = WGC_INTRINSIC(shuffle_ps)(xy01, xy23, 0x44);
  vectors[1] = WGC_INTRINSIC(shuffle_ps)(xy01, xy23, 0xEE);
  if constexpr (N == 3) {
    const F32 z01 = WGC_INTRINSIC(unpackhi_ps)(rows[0], rows[1]);
    const F32 z23 = WGC_INTRINSIC(unpackhi_ps)(rows[2], rows[3]);
    vectors[2] = WGC_INTRINSIC(shuffle_ps)(z01, z23, 0x44);
  }
  return vectors;
}

WGC_TARGET_END
