// sin and cos, rounded once: reduce to an eighth of a turn, then step from a tabulated angle with a short series.
#include <cmath>
#include <limits>
#include <optional>

#include "runtime/math/double_double.h"
#include "runtime/math/exact.h"

namespace wgc {
namespace {

using Wide = unsigned __int128;

constexpr DoubleDouble half_pi = {0x1.921fb54442d18p0, 0x1.1a62633145c07p-54};

// The binary digits of 2 / pi, with the point after the first word.
constexpr std::array<std::uint64_t, 21> two_over_pi = {
    0x0000000000000000, 0xA2F9836E4E441529, 0xFC2757D1F534DDC0, 0xDB6295993C439041, 0xFE5163ABDEBBC561,
    0xB7246E3A424DD2E0, 0x06492EEA09D1921C, 0xFE1DEB1CB129A73E, 0xE88235F52EBB4484, 0xE99C7026B45F7E41,
    0x3991D639835339F4, 0x9C845F8BBDF9283B, 0x1FF897FFDE05980F, 0xEF2F118B5A0A6D1F, 0x6D367ECF27CB09B7,
    0x4F463F669E5FEA2D, 0x7527BAC7EBE5F17B, 0x3D0739F78A5292EA, 0x6BFB5FB11F8D5D08, 0x56033046FC7B6BAB,
    0xF0CFBC209AF4361D};

// quarters * pi / 2 + rest, up to whole turns, with |rest| <= pi / 4.
struct Reduced {
  unsigned quarters;
  DoubleDouble rest;
};

// Payne and Hanek's method. The angle is a whole number times a power of two, so the leading digits of 2 / pi add only
// whole turns, and we multiply by the next 256. No double is within 2^-62 of a quarter turn, so enough bits remain.
Reduced reduce(double angle) {
  if (angle <= half_pi.high / 2) return {0, {angle}};
  const auto bits = std::bit_cast<std::uint64_t>(angle);
  const std::uint64_t significand = (bits << 11 | std::uint64_t{1} << 63) >> 11;
  const int skipped = static_cast<int>(bits >> 52) - 1075 + 62;

  // The fraction of a turn, most significant word first.
  std::array<std::uint64_t, 4> turn{};
  Wide carry = 0;
  for (int i = 3; i >= 0; --i) {
    const int word = skipped / 64 + i;
    const Wide digits = (Wide{two_over_pi[word]} << 64 | two_over_pi[word + 1]) << skipped % 64 >> 64;
    carry += digits * significand;
    turn[i] = static_cast<std::uint64_t>(carry);
    carry >>= 64;
  }

  // What follows the first two bits, read as a signed number, is the distance from the nearest quarter.
  const auto quarters = static_cast<unsigned>((turn[0] + (std::uint64_t{1} << 61)) >> 62);
  const bool is_short = (turn[0] >> 61 & 1) != 0;
  Wide leading = (Wide{turn[0]} << 64 | turn[1]) << 2 | turn[2] >> 62;
  std::uint64_t trailing = turn[2] << 2;
  if (is_short) {
    leading = ~leading;
    trailing = ~trailing;
  }
  const int zeros = std::countl_zero(static_cast<std::uint64_t>(leading >> 64));
  leading = leading << zeros | Wide{trailing} << zeros >> 64;
  const double high = static_cast<double>(static_cast<std::int64_t>(leading >> 75)) * power_of_two(-53 - zeros);
  const double low = static_cast<double>(static_cast<std::int64_t>(leading << 53 >> 65)) * power_of_two(-116 - zeros);
  const DoubleDouble rest = exact_ordered_sum(high, low) * half_pi;
  return {quarters, is_short ? -rest : rest};
}

struct SinCos {
  DoubleDouble sin;
  DoubleDouble cos;
};

constexpr SinCos by_series(DoubleDouble angle, int terms) {
  const DoubleDouble minus_square = -(angle * angle);
  return {angle * factorial_series(minus_square, 1, 2, terms), factorial_series(minus_square, 0, 2, terms)};
}

constexpr double steps_per_radian = 256;
constexpr auto tabulated = [] {
  std::array<SinCos, 202> table{};
  for (std::size_t i = 0; i < table.size(); ++i) table[i] = by_series({static_cast<double>(i) / steps_per_radian}, 15);
  return table;
}();

// a cos(step) + b sin(step) with most terms in plain doubles, unless its error leaves the rounding in doubt.
//
// With |step| <= 2^-9, neither a nor b step is above twice the result, and each series is below 2^-19. The two products
// with them go through ten roundings at most, which comes to less than 2^-67 of the result.
std::optional<double> quick_step(DoubleDouble a, DoubleDouble b, DoubleDouble step) {
  const double square = step.high * step.high;
  const double cos_series = square * (-1.0 / 2 + square * (1.0 / 24 - square * (1.0 / 720)));
  const double sin_series = square * (-1.0 / 6 + square * (1.0 / 120 - square * (1.0 / 5040)));
  const DoubleDouble slope = b * step;
  const DoubleDouble sum = exact_sum(a.high, slope.high);
  const double rest = (sum.low + a.low + slope.low + slope.high * sin_series) + a.high * cos_series;
  const double error = sum.high * 0x1p-66;
  const double result = sum.high + (rest - error);
  return result == sum.high + (rest + error) ? std::optional(result) : std::nullopt;
}

double exact_step(DoubleDouble a, DoubleDouble b, DoubleDouble step) {
  if (const std::optional<double> quick = quick_step(a, b, step)) return *quick;
  const SinCos series = by_series(step, 6);
  return (a * series.cos + b * series.sin).high;
}

// sin(angle + extra_quarters * pi / 2), for an angle that is not negative.
double shifted_sin(double angle, unsigned extra_quarters) {
  if (!std::isfinite(angle)) return std::numeric_limits<double>::quiet_NaN();
  const Reduced reduced = reduce(angle);
  const unsigned quarters = reduced.quarters + extra_quarters;
  const double steps = round_to_whole(reduced.rest.high * steps_per_radian);
  SinCos near = tabulated[static_cast<std::size_t>(std::abs(steps))];
  if (steps < 0) near.sin = -near.sin;
  const DoubleDouble step = exact_sum(reduced.rest.high - steps / steps_per_radian, reduced.rest.low);
  const double value = quarters % 2 == 0 ? exact_step(near.sin, near.cos, step) : exact_step(near.cos, -near.sin, step);
  return quarters % 4 < 2 ? value : -value;
}

}  // namespace

double exact_sin(double angle) {
  if (std::abs(angle) < 0x1p-27) return angle;
  return angle < 0 ? -shifted_sin(-angle, 0) : shifted_sin(angle, 0);
}

double exact_cos(double angle) { return std::abs(angle) < 0x1p-27 ? 1 : shifted_sin(std::abs(angle), 1); }

}  // namespace wgc
