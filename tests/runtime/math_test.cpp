#include <numbers>

#include <catch2/catch.hpp>
#include <mpfr.h>

#include "runtime/math/exact.h"
#include "tests/support/lane_checks.h"

namespace wgc {
namespace {

using namespace lane_checks;

const MathRoutines& routines_of(CpuLevel level) {
  return with_level(level, []<CpuLevel L>() -> const MathRoutines& { return math_routines<L>(); });
}

// function(result, a, b) as MPFR rounds it to a double, subnormal results included.
template <typename Function>
double correctly_rounded(double a, double b, Function function) {
  mpfr_set_emin(-1073);
  mpfr_set_emax(1024);
  mpfr_t result, x, y;
  mpfr_inits2(53, result, x, y, nullptr);
  mpfr_set_d(x, a, MPFR_RNDN);
  mpfr_set_d(y, b, MPFR_RNDN);
  mpfr_subnormalize(result, function(result, x, y), MPFR_RNDN);
  const double value = mpfr_get_d(result, MPFR_RNDN);
  mpfr_clears(result, x, y, nullptr);
  return value;
}

double true_value(int (*function)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t), double argument) {
  return correctly_rounded(argument, 0, [&](auto result, auto x, auto) { return function(result, x, MPFR_RNDN); });
}

double true_pow(double base, double exponent) {
  if (base < 0) return -true_pow(-base, exponent);
  if (base == 1 && std::isinf(exponent)) return not_a_number;
  return correctly_rounded(base, exponent,
                           [](auto result, auto x, auto y) { return mpfr_pow(result, x, y, MPFR_RNDN); });
}

void require_true_pow(double base, double exponent) {
  const double actual = signed_pow(base, exponent);
  const double expected = true_pow(base, exponent);
  INFO(std::hexfloat << base << " ^ " << exponent << " gives " << actual << ", expected " << expected);
  REQUIRE(same_bits(actual, expected));
}

double random_exponent(Random& random) {
  return one_of(random, {0.25, 0.3, 0.5, 0.75, 1.5, 2.0, 3.0, -1.0, between(random, -4, 4), between(random, -250, 250),
                         (random.below(300) - 20) * 0.25, awkward_double(random)});
}

// Whole numbers, squares and fourth powers, and the neighbours of 1, have powers on or near the middle of two doubles.
double random_base(Random& random) {
  const double whole = random.below(1 << 19);
  const double small = random.below(1 << 13);
  return one_of(random, {between(random, -1, 1), between(random, 0, 2), between(random, -300, 300), whole,
                         whole * whole, small * small * small * small, 1 + (random.below(64) - 32) * 0x1p-53,
                         any_double(random), awkward_double(random)});
}

TEST_CASE("pow is correctly rounded") {
  Random random(1);
  for (int round = 0; round < 40000; ++round) {
    const double base = random_base(random);
    require_true_pow(base, random_exponent(random));
  }
}

TEST_CASE("pow is correctly rounded where it overflows or becomes subnormal") {
  Random random(2);
  for (int round = 0; round < 3000; ++round) {
    const double exponent = one_of(random, {2.0, 3.0, 1.5, -1.0, 7.3, -1e9});
    const double doublings = one_of(random, {between(random, -1078, -1018), between(random, 1022, 1025)});
    require_true_pow(std::exp2(doublings / exponent), exponent);
  }
  require_true_pow(0.5, 1075);
  require_true_pow(0x1p-860, 1.25);
  require_true_pow(0x3p-215, 5);
}

TEST_CASE("sin and cos are correctly rounded") {
  Random random(3);
  // The double that is closest to a multiple of a quarter turn.
  std::vector<double> angles = {0x1.6ac5b262ca1ffp849};
  for (int degrees = -720; degrees <= 720; ++degrees) angles.push_back(degrees * std::numbers::pi / 180);
  for (int round = 0; round < 20000; ++round) {
    angles.push_back(
        one_of(random, {between(random, -7, 7), between(random, -1e6, 1e6), std::exp2(between(random, -30, 0)),
                        random.below(1000) * std::numbers::pi / 2, any_double(random), awkward_double(random)}));
  }
  for (const double angle : angles) {
    INFO(std::hexfloat << angle);
    REQUIRE(same_bits(exact_sin(angle), true_value(mpfr_sin, angle)));
    REQUIRE(same_bits(exact_cos(angle), true_value(mpfr_cos, angle)));
  }
}

TEST_CASE("acos and asin are within one step of the true value") {
  const auto is_close = [](double actual, double expected) {
    return same_bits(actual, expected) || std::nextafter(actual, expected) == expected;
  };
  Random random(4);
  for (int round = 0; round < 5000; ++round) {
    const double x = one_of(random, {between(random, -1, 1), between(random, 0.97, 1), awkward_double(random)});
    INFO(std::hexfloat << x);
    REQUIRE(is_close(exact_acos(x), true_value(mpfr_acos, x)));
    REQUIRE(is_close(exact_asin(x), true_value(mpfr_asin, x)));
  }
}

TEST_CASE("acos and asin give Java's values at one half") {
  CHECK(exact_acos(0.5) == 1.0471975511965979);
  CHECK(exact_acos(-0.5) == 2.0943951023931957);
  CHECK(exact_asin(0.5) == 0.5235987755982989);
}

TEST_CASE("pow on lanes is the scalar one at every level") {
  Random random(5);
  for (int round = 0; round < 4000; ++round) {
    const double exponent = random_exponent(random);
    const Mask mask = random_mask(random);
    Lanes base{};
    Lanes expected{};
    for (double& lane : base) lane = random_base(random);
    for (const int lane : each_lane(mask)) expected[lane] = signed_pow(base[lane], exponent);
    for (const CpuLevel level : host_levels()) {
      CAPTURE(round, exponent, name_of(level));
      Lanes out{};
      routines_of(level).signed_pow(exponent, mask, base, out);
      require_same(mask, out, expected);
    }
  }
}

TEST_CASE("cos and acos on lanes are the scalar ones at every level") {
  Random random(6);
  for (int round = 0; round < 500; ++round) {
    const Mask mask = random_mask(random);
    Lanes in{};
    Lanes cosines{};
    Lanes angles{};
    for (int lane = 0; lane < lane_count; ++lane) {
      in[lane] =
          one_of(random, {between(random, -1, 1), between(random, -1, 1), any_double(random), awkward_double(random)});
      cosines[lane] = exact_cos(in[lane]);
      angles[lane] = exact_acos(in[lane]);
    }
    for (const CpuLevel level : host_levels()) {
      CAPTURE(round, name_of(level));
      Lanes out{};
      routines_of(level).cos(mask, in, out);
      require_same(mask, out, cosines);
      routines_of(level).acos(mask, in, out);
      require_same(mask, out, angles);
    }
  }
}

}  // namespace
}  // namespace wgc
