// The two simplex noises of world masks.
#include "runtime/simd/noise_kernels.h"
#include "runtime/simd/operations.h"

WGC_TARGET_BEGIN
namespace {

using Kind = primitive::MaskNoise::Kind;

// Only bits 0 to 2 and 13 to 15 of a lattice hash are used, so each lane computes it in its lowest 16.
using Hashes = Vector<std::uint16_t, 4 * width>;

struct alignas(64) Gradients {
  std::array<double, 8> x, y;
};
constexpr Gradients new_gradients{{-1, 1, -1, 1, 0, -1, 0, 1}, {-1, -1, 1, 1, -1, 0, 1, 0}};
constexpr Gradients old_gradients{{5, 2, -5, -2, 5, 2, -5, -2}, {2, 5, 2, 5, -2, -5, -2, -5}};

// By the lowest three bits.
[[gnu::always_inline]] inline F64 look_up(const std::array<double, 8>& table, U64 index) {
#if WGC_AVX512
  return _mm512_permutexvar_pd(as<__m512i>(index), load<__m512d>(table.data()));
#elif WGC_AVX2
  // These are small whole numbers, whose lower halves are 0.
  U32 upper;
  WGC_UNROLL for (int i = 0; i < 8; ++i) upper[i] =
      static_cast<std::uint32_t>(std::bit_cast<std::uint64_t>(table[i]) >> 32);
  return as<F64>(as<U64>(_mm256_permutevar8x32_epi32(as<__m256i>(upper), as<__m256i>(index))) << 32);
#else
  return {table[index[0] & 7], table[index[1] & 7]};
#endif
}

struct Lattice {
  [[gnu::always_inline]] F64 term(F64 i, F64 j, F64 dx, F64 dy) const {
    const Hashes key = seed ^ as<Hashes>(i + integer_bias) * 1619 ^ as<Hashes>(j + integer_bias) * 31337;
    const Hashes cube = key * key * (key * 60493);
    const auto index = as<U64>(cube ^ cube >> 13);
    const F64 a = reach - dx * dx - dy * dy;
    return a <= 0 ? F64{} : ((a * a) * (a * a)) * (dx * look_up(gradients.x, index) + dy * look_up(gradients.y, index));
  }

  std::uint16_t seed;
  double reach;
  const Gradients& gradients;
};

[[gnu::always_inline]] inline F64 new_simplex(std::uint16_t seed, F64 x, F64 y) {
  const Lattice lattice{seed, 0.5, new_gradients};
  const auto low = [](F64 v) { return __builtin_elementwise_trunc(v) - (v >= 0 ? F64{} : F64(1)); };
  const F64 skew = (x + y) * 0.5;
  const F64 i = low(x + skew);
  const F64 j = low(y + skew);
  const F64 unskew = (i + j) * 0.25;
  const F64 dx = x - (i - unskew);
  const F64 dy = y - (j - unskew);
  const F64 p = dx > dy ? F64(1) : F64{};
  const F64 q = 1 - p;
  return 50 * (lattice.term(i, j, dx, dy) + lattice.term(i + p, j + q, dx - p + 0.25, dy - q + 0.25) +
               lattice.term(i + 1, j + 1, dx - 0.5, dy - 0.5));
}

[[gnu::always_inline]] inline F64 old_simplex(std::uint16_t seed, F64 x, F64 y) {
  constexpr double squish = 0.366025403784439;
  const Lattice lattice{seed, 2, old_gradients};
  const F64 stretch = (x + y) * -0.211324865405187;
  const F64 i = round_down(x + stretch);
  const F64 j = round_down(y + stretch);
  const F64 u = (x + stretch) - i;
  const F64 v = (y + stretch) - j;
  const F64 dx = x - (i + (i + j) * squish);
  const F64 dy = y - (j + (i + j) * squish);
  const auto step = [&](F64 p, F64 q) __attribute__((always_inline)) {
    return lattice.term(i + p, j + q, (dx - p) - (p + q) * squish, (dy - q) - (p + q) * squish);
  };
  const I64 upper = u + v > 1;
  const F64 corner = upper ? F64(1) : F64{};
  const F64 rest = (corner + 1) - (u + v);
  const I64 near_corner = upper ? rest < greater(u, v) : rest > lesser(u, v);
  const F64 aside = u > v ? F64(1) : F64(-1);
  return (step(1, 0) + step(0, 1) + step(corner, corner) +
          step(near_corner ? corner + aside : 1 - corner, near_corner ? corner - aside : 1 - corner)) /
         47;
}

template <Kind Which>
void sum_octaves(const primitive::MaskNoise& noise, std::int32_t seed, Mask mask, const Lanes& x, const Lanes& y,
                 Lanes& out) {
  each_group(mask, [&](int first) {
    F64 u = load<F64>(&x[first]);
    F64 v = load<F64>(&y[first]);
    F64 total = -0.0;  // which leaves the first term as it is
    double weight = 1;
    for (std::int32_t octave = 0; octave < noise.octaves; ++octave) {
      const auto own_seed = static_cast<std::uint16_t>(seed + noise.seed_offset + octave);
      total += (Which == Kind::Simplex ? new_simplex(own_seed, u, v) : old_simplex(own_seed, u, v)) * weight;
      u *= noise.lacunarity;
      v *= noise.lacunarity;
      weight *= noise.persistence;
    }
    store(&out[first], total);
  });
}

}  // namespace

void mask_noise(const primitive::MaskNoise& noise, std::int32_t seed, Mask mask, const Lanes& x, const Lanes& y,
                Lanes& out) {
  (noise.kind == Kind::Simplex ? sum_octaves<Kind::Simplex> : sum_octaves<Kind::OldSimplex>)(noise, seed, mask, x, y,
                                                                                             out);
}

WGC_TARGET_END
