#include "runtime/noise/noise.h"

#include <numbers>

#include <catch2/catch.hpp>

#include "runtime/noise/limits.h"
#include "tests/support/lane_checks.h"
#include "tests/support/plain_noise.h"

namespace wgc {
namespace {

using namespace lane_checks;
using plain::Point;

constexpr int rounds = 2000;

const NoiseRoutines& routines_of(CpuLevel level) {
  return with_level(level, []<CpuLevel L>() -> const NoiseRoutines& { return noise_routines<L>(); });
}

struct Batch {
  Mask mask;
  Lanes x, y, z;

  // Of the active lanes; infinite if one is not finite.
  double reach() const {
    double farthest = 0;
    for (const int lane : each_lane(mask)) {
      for (const double v : {x[lane], y[lane], z[lane]})
        farthest = std::isnan(v) ? infinity : std::max(farthest, std::abs(v));
    }
    return farthest;
  }
};

// A tile or a cloud of points, near or very far, sometimes with awkward values. Inactive lanes hold garbage.
Batch random_batch(Random& random) {
  Batch batch{random_mask(random), {}, {}, {}};
  const bool is_tile = random.below(2) == 0;
  const double spread = one_of(random, {0.125, 0.5, 1.0, 1.0, 3.0, 1000.0});
  const double distance = one_of(random, {0.0, 10.0, 1e3, 1e3, 1e6, 0x1p24, 0x1p28, 0x1p31, 1e11, 1e19});
  const int awkward_share = one_of(random, {0, 0, 0, 2, 40});
  for (Lanes* axis : {&batch.x, &batch.y, &batch.z}) {
    const double centre = std::floor(distance * one_of(random, {1.0, -1.0, between(random, -1, 1)}));
    for (int lane = 0; lane < lane_count; ++lane) {
      const int in_tile = axis == &batch.x ? lane % 8 : axis == &batch.z ? lane / 8 : 4;
      (*axis)[lane] = centre + spread * (is_tile ? in_tile - 4 : between(random, -4, 4));
      if (!has_lane(batch.mask, lane)) (*axis)[lane] = any_double(random);
      if (random.below(100) < awkward_share) (*axis)[lane] = awkward_double(random);
    }
  }
  return batch;
}

double random_scale(Random& random) { return one_of(random, {1.0, 1.0, 2.0, 0.37, 7.5, 30.0, 100.0, 5000.0, 1e-300}); }

template <typename Settings>
void require_within_limits(const Settings& settings, int dimensions, const Batch& batch, const Lanes& values) {
  if (std::isinf(batch.reach())) return;
  const NoiseLimits limits = limits_of(settings, dimensions, batch.reach());
  int outside = 0;
  for (const int lane : each_lane(batch.mask)) {
    const double value = values[lane];
    outside += std::isnan(value) ? !limits.may_be_nan : value < limits.low || value > limits.high;
  }
  REQUIRE(outside == 0);
}

TEST_CASE("simplex noise is the plain one at every level, and within its limits") {
  Random random(1);
  for (int round = 0; round < rounds; ++round) {
    const SimplexSettings settings = {random_scale(random), random_scale(random),
                                      one_of(random, {1.0, 2.0, 2.0, 0.3, 1e200, 1e-200}),
                                      one_of(random, {0.5, 0.5, 1.0, 3.0, 1e200}), 1 + random.below(4)};
    const std::int32_t seed = random.int32();
    const Batch in = random_batch(random);
    const plain::SimplexNoise<2> plain2(settings, seed);
    const plain::SimplexNoise<3> plain3(settings, seed);
    Lanes flat{};
    Lanes solid{};
    for (const int lane : each_lane(in.mask)) {
      flat[lane] = plain2({in.x[lane], in.z[lane]});
      solid[lane] = plain3({in.x[lane], in.y[lane], in.z[lane]});
    }
    CAPTURE(round);
    require_within_limits(settings, 2, in, flat);
    require_within_limits(settings, 3, in, solid);
    const Simplex noise(settings, seed);
    for (const CpuLevel level : host_levels()) {
      CAPTURE(name_of(level));
      Lanes out{};
      routines_of(level).simplex2(noise, in.mask, in.x, in.z, out);
      require_same(in.mask, out, flat);
      routines_of(level).simplex3(noise, in.mask, in.x, in.y, in.z, out);
      require_same(in.mask, out, solid);
    }
  }
}

// The seeded offsets hide ties between axes and the ends of the int32 range from the test above.
TEST_CASE("simplex noise breaks ties and saturates cells as the plain one does") {
  Simplex noise({}, 0);
  noise.octaves[0].offset = {0, 0, 0};
  Random random(2);
  for (int round = 0; round < 300; ++round) {
    const double centre = one_of(random, {0.0, 0x1p31, -0x1p31, 0x1p30, 0x1p29, 0x1p31 / std::numbers::sqrt3});
    Batch in{all_lanes, {}, {}, {}};
    Lanes flat{};
    Lanes solid{};
    for (int lane = 0; lane < lane_count; ++lane) {
      for (Lanes* axis : {&in.x, &in.y, &in.z}) (*axis)[lane] = centre + (random.below(24) - 12) * 0.125;
      flat[lane] = 0 + plain::simplex_sample<2>({in.x[lane], in.z[lane]});
      solid[lane] = 0 + plain::simplex_sample<3>({in.x[lane], in.y[lane], in.z[lane]});
    }
    for (const CpuLevel level : host_levels()) {
      CAPTURE(round, name_of(level));
      Lanes out{};
      routines_of(level).simplex2(noise, in.mask, in.x, in.z, out);
      require_same(in.mask, out, flat);
      routines_of(level).simplex3(noise, in.mask, in.x, in.y, in.z, out);
      require_same(in.mask, out, solid);
    }
  }
}

TEST_CASE("cell noise is the plain one at every level, and within its limits") {
  Random random(3);
  for (int round = 0; round < rounds; ++round) {
    const CellSettings settings = {
        random_scale(random), random_scale(random),
        random_scale(random), one_of(random, {0.0, 0.3, 0.5, 0.5, 0.8, -1.0, 4.0, 1e30, infinity}),
        1 + random.below(3),  static_cast<CellType>(random.below(7))};
    const std::int32_t seed = random.int32();
    const Batch in = random_batch(random);
    Lanes flat{};
    Lanes solid{};
    for (const int lane : each_lane(in.mask)) {
      flat[lane] = plain::cell_noise<2>(settings, seed, {in.x[lane], in.z[lane]});
      solid[lane] = plain::cell_noise<3>(settings, seed, {in.x[lane], in.y[lane], in.z[lane]});
    }
    CAPTURE(round);
    require_within_limits(settings, 2, in, flat);
    require_within_limits(settings, 3, in, solid);
    const CellNoise noise(settings, seed);
    for (const CpuLevel level : host_levels()) {
      CAPTURE(name_of(level));
      Lanes out{};
      routines_of(level).cell2(noise, in.mask, in.x, in.z, out);
      require_same(in.mask, out, flat);
      routines_of(level).cell3(noise, in.mask, in.x, in.y, in.z, out);
      require_same(in.mask, out, solid);
    }
  }
}

TEST_CASE("the warp is the plain one at every level, and within its displacement") {
  Random random(4);
  for (int round = 0; round < 2 * rounds; ++round) {
    const WarpSettings settings = {
        static_cast<float>(random_scale(random)), one_of(random, {0.0F, 1.0F, 40.0F, 40.0F, 1e37F}),
        one_of(random, {2.0F, 2.0F, 0.0F, 3.3F}), one_of(random, {0.5F, 0.0F, 1.7F}), 1 + random.below(3)};
    const std::int32_t seed = random.int32();
    const Batch in = random_batch(random);
    const double displacement = warp_displacement(settings, in.reach());
    std::array<Lanes, 3> expected{};
    int too_far = 0;
    for (const int lane : each_lane(in.mask)) {
      const Point<3> from = {in.x[lane], in.y[lane], in.z[lane]};
      const Point<3> to = plain::warp(settings, seed, from);
      for (int axis = 0; axis < 3; ++axis) {
        expected[axis][lane] = to[axis];
        too_far += displacement != infinity && !(std::abs(to[axis] - from[axis]) <= displacement);
      }
    }
    CAPTURE(round);
    REQUIRE(too_far == 0);
    for (const CpuLevel level : host_levels()) {
      CAPTURE(name_of(level));
      std::array<Lanes, 3> out{};
      routines_of(level).warp(Warp(settings, seed), in.mask, in.x, in.y, in.z, out[0], out[1], out[2]);
      for (int axis = 0; axis < 3; ++axis) require_same(in.mask, out[axis], expected[axis]);
    }
  }
}

// The sum of the bumps around some centres, each with the gradient that makes it highest: a bump is
// (radius - |d|^2)^4 (g . d), where g has two components of +-1. Axes past the noise's own stay 0.
struct Bumps {
  int dimensions;
  double radius;
  std::vector<Point<3>> centres;

  // An upper bound within `distance` of the point. The slope of a bump is at most sqrt(2) w^3 (w + 8 |d|^2).
  double highest_near(const Point<3>& point, double distance) const {
    double sum = 0;
    for (const Point<3>& centre : centres) {
      const Point<3> d = {std::abs(point[0] - centre[0]), std::abs(point[1] - centre[1]),
                          std::abs(point[2] - centre[2])};
      const double length = std::sqrt(d[0] * d[0] + d[1] * d[1] + d[2] * d[2]);
      const auto weight = [&](double at) { return std::max(radius - at * at, 0.0); };
      const double w = weight(length);
      const double most = weight(std::max(length - distance, 0.0));
      const double slope =
          std::numbers::sqrt2 * most * most * most * (most + 8 * (length + distance) * (length + distance));
      sum += w * w * w * w * (d[0] + d[1] + d[2] - std::min({d[0], d[1], d[2]})) + slope * distance;
    }
    return sum;
  }

  // Proves the bound for the points of a cube whose coordinates descend, by halving the cube where it must.
  bool stay_below(double bound, const Point<3>& middle, double half_side) const {
    for (int axis = 1; axis < dimensions; ++axis) {
      if (middle[axis - 1] + 2 * half_side < middle[axis]) return true;
    }
    if (highest_near(middle, half_side * std::sqrt(dimensions)) < bound) return true;
    if (half_side < 1e-6) return false;
    for (int part = 0; part < 1 << dimensions; ++part) {
      Point<3> inner = middle;
      for (int axis = 0; axis < dimensions; ++axis) inner[axis] += ((part >> axis & 1) - 0.5) * half_side;
      if (!stay_below(bound, inner, half_side / 2)) return false;
    }
    return true;
  }
};

// By symmetry the axes rank in order. The margins are far above the rounding errors of the noises.
TEST_CASE("no choice of gradients takes an octave past its peak") {
  constexpr double u = 0.21132486540518713;
  const Bumps triangle = {2, 0.5, {{0, 0, 0}, {1 - u, -u, 0}, {1 - 2 * u, 1 - 2 * u, 0}}};
  CHECK(triangle.stay_below((simplex_peak - 1e-6) / 70, {0, 0, 0}, 2));
  CHECK_FALSE(triangle.stay_below(0.99 / 70, {0, 0, 0}, 2));

  const Bumps tetrahedron = {
      3, 0.6, {{0, 0, 0}, {5.0 / 6, -1.0 / 6, -1.0 / 6}, {2.0 / 3, 2.0 / 3, -1.0 / 3}, {0.5, 0.5, 0.5}}};
  CHECK(tetrahedron.stay_below((simplex_peak - 1e-6) / 32, {0, 0, 0}, 2));

  const Bumps two_lattices = {3, 0.6, {{0, 0, 0}, {1, 0, 0}, {0.5, 0.5, 0.5}, {0.5, 0.5, -0.5}}};
  CHECK(two_lattices.stay_below((warp_peak - 1e-3) / Warp::gain, {0.25, 0.25, 0.25}, 0.25));
}

TEST_CASE("the cell tables hold unit vectors that stop short of the axes") {
  const auto check = [](float x, float y, float z) {
    CHECK(std::hypot(double{x}, double{y}, double{z}) == Approx(1).epsilon(1e-7));
    CHECK(std::max({std::abs(x), std::abs(y), std::abs(z)}) <= 0.999998F);
  };
  for (int i = 0; i < 256; ++i) {
    check(cell_vectors_2d[2 * i], cell_vectors_2d[2 * i + 1], 0);
    check(cell_vectors_3d[4 * i], cell_vectors_3d[4 * i + 1], cell_vectors_3d[4 * i + 2]);
  }
}

TEST_CASE("the limits of everyday noises are tight over the whole world") {
  const int dimensions = GENERATE(2, 3);
  const NoiseLimits simplex = limits_of(SimplexSettings{1, 5000, 2, 0.5, 4}, dimensions, 0x1p31);
  CHECK(simplex.low == Approx(-1));
  CHECK(simplex.high == Approx(1));
  CHECK_FALSE(simplex.may_be_nan);

  for (const double jitter : {0.0, 0.3, 0.5, 0.8, 1.0}) {
    CAPTURE(dimensions, jitter);
    const NoiseLimits ratio = limits_of(CellSettings{1, 1, 1, jitter, 1, CellType::Distance2Div}, dimensions, 0x1p31);
    CHECK(ratio.low == -1);
    CHECK(ratio.high == 0);
    CHECK_FALSE(ratio.may_be_nan);
  }
}

TEST_CASE("a ratio of distances may be NaN where the jitter can bring two points together") {
  // At this size the shifts have only a few bits after the point, and many differ by whole cells.
  CHECK(limits_of(CellSettings{1, 1, 1, 0x1p19, 1, CellType::Distance2Div}, 2, 100).may_be_nan);
}

TEST_CASE("the warp's displacement is its factor near the origin, and finite well beyond") {
  const WarpSettings settings = {100, 30, 2, 0.5F, 2};
  CHECK(warp_displacement(settings, 0x1p27) < 31);
  CHECK(std::isfinite(warp_displacement(settings, 0x1p31)));
  CHECK(warp_displacement(settings, 1e12) == infinity);
}

}  // namespace
}  // namespace wgc
