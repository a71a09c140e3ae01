// The noises and hashes of world masks, against plain scalar code with whole 32-bit hashes.
#include "runtime/maps/mask_hash.h"
#include "runtime/noise/noise.h"
#include "tests/support/lane_checks.h"

namespace wgc {
namespace {

using namespace lane_checks;
using Kind = primitive::MaskNoise::Kind;

std::int32_t lattice_hash(std::uint32_t seed, std::uint32_t i, std::uint32_t j) {
  const std::uint32_t h = seed ^ 1619 * i ^ 31337 * j;
  const auto g = static_cast<std::int32_t>(h * h * h * 60493);
  return g ^ g >> 13;
}

double term(Kind kind, std::uint32_t seed, int i, int j, double dx, double dy) {
  using Gradients = std::array<std::array<int, 2>, 8>;
  constexpr Gradients of_new{{{-1, -1}, {1, -1}, {-1, 1}, {1, 1}, {0, -1}, {-1, 0}, {0, 1}, {1, 0}}};
  constexpr Gradients of_old{{{5, 2}, {2, 5}, {-5, 2}, {-2, 5}, {5, -2}, {2, -5}, {-5, -2}, {-2, -5}}};
  const auto [gx, gy] = (kind == Kind::Simplex ? of_new : of_old)[lattice_hash(seed, i, j) & 7];
  const double a = (kind == Kind::Simplex ? 0.5 : 2) - dx * dx - dy * dy;
  return a <= 0 ? 0 : ((a * a) * (a * a)) * (dx * gx + dy * gy);
}

double simplex(std::uint32_t seed, double x, double y) {
  const auto low = [](double v) { return static_cast<int>(v) - (v >= 0 ? 0 : 1); };
  const int i = low(x + (x + y) * 0.5);
  const int j = low(y + (x + y) * 0.5);
  const double dx = x - (i - (i + j) * 0.25);
  const double dy = y - (j - (i + j) * 0.25);
  const double second = dx > dy ? term(Kind::Simplex, seed, i + 1, j, dx - 1 + 0.25, dy + 0.25)
                                : term(Kind::Simplex, seed, i, j + 1, dx + 0.25, dy - 1 + 0.25);
  return 50 * (term(Kind::Simplex, seed, i, j, dx, dy) + second +
               term(Kind::Simplex, seed, i + 1, j + 1, dx - 0.5, dy - 0.5));
}

double old_simplex(std::uint32_t seed, double x, double y) {
  constexpr double squish = 0.366025403784439;
  const double k = (x + y) * -0.211324865405187;
  const auto i = static_cast<int>(std::floor(x + k));
  const auto j = static_cast<int>(std::floor(y + k));
  const double u = (x + k) - i;
  const double v = (y + k) - j;
  const auto step = [&](int p, int q) {
    return term(Kind::OldSimplex, seed, i + p, j + q, ((x - (i + (i + j) * squish)) - p) - (p + q) * squish,
                ((y - (j + (i + j) * squish)) - q) - (p + q) * squish);
  };
  double sum = step(1, 0) + step(0, 1);
  if (u + v <= 1) {
    sum += step(0, 0);
    sum += 1 - (u + v) > u || 1 - (u + v) > v ? (u > v ? step(1, -1) : step(-1, 1)) : step(1, 1);
  } else {
    sum += step(1, 1);
    sum += 2 - (u + v) < u || 2 - (u + v) < v ? (u > v ? step(2, 0) : step(0, 2)) : step(0, 0);
  }
  return sum / 47;
}

double octaves(const primitive::MaskNoise& noise, std::uint32_t seed, double x, double y) {
  double total = -0.0;
  double weight = 1;
  for (int octave = 0; octave < noise.octaves; ++octave) {
    total += (noise.kind == Kind::Simplex ? simplex : old_simplex)(seed + noise.seed_offset + octave, x, y) * weight;
    x *= noise.lacunarity;
    y *= noise.lacunarity;
    weight *= noise.persistence;
  }
  return total;
}

TEST_CASE("the hashes and plain noises of masks give the game's values") {
  CHECK(mask_hash::mix(1) == 0x5692161d100b05e5);
  CHECK(mask_hash::of(-5, 1659788403585) == 0xda1c20cf5390cc07);
  CHECK(mask_hash::of(-5, 2, -3) == 0xe8df9cb864ca275d);
  CHECK(lattice_hash(7, -2, 3) == 227666932);
  CHECK(simplex(7, -1.3, 2.9) == -0.35458691406250037);
  CHECK(old_simplex(7, -1.3, 2.9) == 0.2970071084307266);
  Random random(-5);
  CHECK(random.real() == 0.26930095796932485);
  CHECK(random.below(100) == 53);
  CHECK(random.below(64) == 21);
}

TEST_CASE("mask noise is the plain one at every level") {
  Random random(6);
  for (int round = 0; round < 2000; ++round) {
    const primitive::MaskNoise noise{one_of(random, {Kind::Simplex, Kind::OldSimplex}), random.int32(),
                                     1 + random.below(4), one_of(random, {2.0, 0.3, -1.7}),
                                     one_of(random, {0.5, 1.0, -2.0})};
    const std::int32_t seed = random.int32();
    const Mask mask = random_mask(random);
    const double reach = one_of(random, {3.0, 1e3, 1e7});
    const bool on_lattice_lines = random.below(3) == 0;
    Lanes x{};
    Lanes y{};
    Lanes expected{};
    for (int lane = 0; lane < lane_count; ++lane) {
      for (double* coordinate : {&x[lane], &y[lane]}) {
        const double any = between(random, -reach, reach);
        *coordinate = !has_lane(mask, lane) ? any_double(random) : on_lattice_lines ? std::floor(any * 4) / 4 : any;
      }
      if (has_lane(mask, lane)) expected[lane] = octaves(noise, seed, x[lane], y[lane]);
    }
    for (const CpuLevel level : host_levels()) {
      CAPTURE(round, level);
      Lanes actual{};
      with_level(level, []<CpuLevel L>() { return noise_routines<L>().mask; })(noise, seed, mask, x, y, actual);
      require_same(mask, actual, expected);
    }
  }
}

}  // namespace
}  // namespace wgc
