// pow, rounded once.
//
// An approximation rounds correctly unless the true result is on or very near the middle between two doubles. Two kinds
// of argument get there more often than by chance, and are treated with care:
//   - A whole power can be exactly on the middle, as can 1.5 or 0.75 of a perfect square or fourth power. We take the
//     exact roots and then multiply, which loses nothing in those cases.
//   - A base next to 1 gives 1 + exponent * epsilon + a hair. We compute the result less 1, and keep the hair.
#include <cmath>
#include <limits>

#include "runtime/math/exact.h"
#include "runtime/math/pow_tables.h"

namespace wgc {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

// 3^35 already has more than 54 bits, so higher powers are never on a middle.
constexpr int most_factors = 34;

// The natural logarithm for x from 1/sqrt(2) to sqrt(2), as 2 atanh((x - 1) / (x + 1)).
constexpr DoubleDouble logarithm(double x) {
  constexpr auto coefficients = [] {
    std::array<DoubleDouble, 21> list{};
    for (std::size_t n = 0; n < list.size(); ++n)
      list[n] = DoubleDouble{2} / DoubleDouble{2 * static_cast<double>(n) + 1};
    return list;
  }();
  const DoubleDouble ratio = DoubleDouble{x - 1} / exact_sum(x, 1);
  const DoubleDouble square = ratio * ratio;
  DoubleDouble sum;
  for (std::size_t n = coefficients.size(); n-- > 0;) sum = sum * square + coefficients[n];
  return sum * ratio;
}

// e^x - 1 for |x| up to 0.7.
constexpr DoubleDouble exp_less_one(DoubleDouble x) { return x * factorial_series(x, 1, 1, 27); }

// a + b, with a low part that is made odd if it is inexact, so that a later rounding cannot mistake it for a tie.
DoubleDouble sticky_sum(double a, DoubleDouble b) {
  const DoubleDouble sum = exact_sum(a, b.high);
  const DoubleDouble rest = exact_sum(sum.low, b.low);
  auto bits = std::bit_cast<std::int64_t>(rest.high);
  if (rest.low != 0 && bits % 2 == 0) bits += (rest.low > 0) == (rest.high > 0) ? 1 : -1;
  return exact_ordered_sum(sum.high, std::bit_cast<double>(bits));
}

// value * 2^exponent, rounded once, for a positive value between 2^-40 and 2^40.
double round_scaled(DoubleDouble value, int exponent) {
  if (exponent > 1100) return infinity;
  if (exponent < -1200) return 0;
  double rounded = value.high;
  if (exponent < -900) {
    // Next to the smallest normal number, doubles are spaced as the subnormal ones are.
    const double smallest_normal = power_of_two(-1022 - exponent);
    if (rounded < smallest_normal || (rounded == smallest_normal && value.low < 0)) {
      rounded = sticky_sum(smallest_normal, value).high - smallest_normal;
    }
  }
  return rounded * power_of_two(exponent / 2) * power_of_two(exponent - exponent / 2);
}

// fraction * 2^exponent, with the fraction from 1/sqrt(2) to sqrt(2).
struct Factored {
  double fraction;
  int exponent;
};

Factored factor(double x) {
  const int boost = x < std::numeric_limits<double>::min() ? 54 : 0;
  const auto bits = std::bit_cast<std::int64_t>(x * power_of_two(boost));
  const std::int64_t exponent = (bits - std::bit_cast<std::int64_t>(0.7071067811865476)) >> 52;
  return {std::bit_cast<double>(bits - (exponent << 52)), static_cast<int>(exponent) - boost};
}

double pow_by_products(double base, int count) {
  const Factored x = factor(base);
  DoubleDouble product = {x.fraction};
  for (int bit = std::bit_width(static_cast<unsigned>(count)) - 2; bit >= 0; --bit) {
    product = product * product;
    if ((count >> bit & 1) != 0) product = product * DoubleDouble{x.fraction};
  }
  return round_scaled(product, x.exponent * count);
}

double pow_by_logarithm(double base, double exponent) {
  const Factored x = factor(base);
  const DoubleDouble from_fraction = logarithm(x.fraction) * DoubleDouble{exponent};
  const DoubleDouble from_scale = exact_product(x.exponent, exponent);
  const double doublings = from_scale.high + from_fraction.high / ln_2.high;
  if (std::abs(doublings) > 1200) return doublings > 0 ? infinity : 0;
  const double whole = round_to_whole(doublings);
  const DoubleDouble rest = (from_scale - DoubleDouble{whole}) * ln_2 + from_fraction;
  return round_scaled(sticky_sum(1, exp_less_one(rest)), static_cast<int>(whole));
}

bool is_perfect_square(double x) {
  const Factored parts = factor(x);
  const double scaled = parts.exponent % 2 == 0 ? parts.fraction : 2 * parts.fraction;
  const DoubleDouble square = exact_product(std::sqrt(scaled), std::sqrt(scaled));
  return square.high == scaled && square.low == 0;
}

// For a positive, finite base and an exponent of moderate size.
double ordinary_pow(double base, double exponent) {
  if (exponent == 0.5) return std::sqrt(base);
  double root = base;
  for (double count = exponent; count >= 0x1p-5 && count <= most_factors; count *= 2) {
    if (count == round_to_whole(count)) return pow_by_products(root, static_cast<int>(count));
    if (!is_perfect_square(root)) break;
    root = std::sqrt(root);
  }
  return pow_by_logarithm(base, exponent);
}

bool is_odd(double x) { return std::abs(x) < 0x1p53 && std::trunc(x) == x && static_cast<std::int64_t>(x) % 2 != 0; }

// For a base that is not below zero.
double unsigned_pow(double base, double exponent) {
  if (exponent == 0) return 1;
  if (base == 1) return std::isinf(exponent) ? std::numeric_limits<double>::quiet_NaN() : 1;
  if (std::isnan(base) || std::isnan(exponent)) return base + exponent;
  if (base == 0 || base == infinity || std::abs(exponent) > 0x1p64) {
    const double result = (base > 1) == (exponent > 0) ? infinity : 0;
    return std::signbit(base) && is_odd(exponent) ? -result : result;
  }
  return std::abs(exponent) < 0x1p-70 ? 1 : ordinary_pow(base, exponent);
}

}  // namespace

constexpr PowTables pow_tables = [] {
  PowTables tables{};
  for (int i = 0; i < pow_table_size; ++i) {
    const double inverse = 1 / (1 + (i + 0.5) / pow_table_size);
    tables.logarithms[i] = inverse > 0.7071067811865476 ? -logarithm(inverse) : ln_2 - logarithm(2 * inverse);
    tables.powers[i] = DoubleDouble{1} + exp_less_one(ln_2 * DoubleDouble{static_cast<double>(i) / pow_table_size});
  }
  return tables;
}();

double signed_pow(double base, double exponent) {
  return base < 0 ? -unsigned_pow(-base, exponent) : unsigned_pow(base, exponent);
}

}  // namespace wgc
