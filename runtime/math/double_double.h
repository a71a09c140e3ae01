// Numbers of about 106 bits, as the unevaluated sum of two doubles. Magnitudes must stay far from overflow and
// underflow.
#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace wgc {

struct DoubleDouble {
  double high = 0;
  double low = 0;
};

// For exponents of normal numbers.
constexpr double power_of_two(int exponent) { return std::bit_cast<double>(std::int64_t{exponent + 1023} << 52); }

// The nearest whole number, for magnitudes below 2^51.
constexpr double round_to_whole(double x) { return (x + 0x1.8p52) - 0x1.8p52; }

constexpr DoubleDouble exact_sum(double a, double b) {
  const double sum = a + b;
  const double from_b = sum - a;
  return {sum, (a - (sum - from_b)) + (b - from_b)};
}

// Cheaper, where |large| >= |small|.
constexpr DoubleDouble exact_ordered_sum(double large, double small) {
  const double sum = large + small;
  return {sum, small - (sum - large)};
}

// Dekker's method: halves of 26 bits multiply exactly.
constexpr DoubleDouble exact_product(double a, double b) {
  const auto halves = [](double x) {
    const double spread = x * (0x1p27 + 1);
    const double high = spread - (spread - x);
    return DoubleDouble{high, x - high};
  };
  const DoubleDouble x = halves(a);
  const DoubleDouble y = halves(b);
  const double product = a * b;
  return {product, ((x.high * y.high - product) + x.high * y.low + x.low * y.high) + x.low * y.low};
}

constexpr DoubleDouble operator-(DoubleDouble a) { return {-a.high, -a.low}; }

// The error is relative to the larger operand, not to the sum.
constexpr DoubleDouble operator+(DoubleDouble a, DoubleDouble b) {
  const DoubleDouble sum = exact_sum(a.high, b.high);
  return exact_ordered_sum(sum.high, sum.low + (a.low + b.low));
}

constexpr DoubleDouble operator-(DoubleDouble a, DoubleDouble b) { return a + -b; }

constexpr DoubleDouble operator*(DoubleDouble a, DoubleDouble b) {
  const DoubleDouble product = exact_product(a.high, b.high);
  return exact_ordered_sum(product.high, product.low + (a.high * b.low + a.low * b.high));
}

constexpr DoubleDouble operator/(DoubleDouble a, DoubleDouble b) {
  const double first = a.high / b.high;
  return exact_ordered_sum(first, (a - b * DoubleDouble{first}).high / b.high);
}

inline constexpr auto inverse_factorials = [] {
  std::array<DoubleDouble, 30> inverses{{{1}}};
  for (std::size_t n = 1; n < inverses.size(); ++n)
    inverses[n] = inverses[n - 1] / DoubleDouble{static_cast<double>(n)};
  return inverses;
}();

// 1 / first! + x / (first + stride)! + x^2 / (first + 2 stride)! + ..., the shape of the series of exp, sin and cos.
constexpr DoubleDouble factorial_series(DoubleDouble x, int first, int stride, int terms) {
  DoubleDouble sum = inverse_factorials[first + stride * (terms - 1)];
  for (int term = terms - 2; term >= 0; --term) sum = sum * x + inverse_factorials[first + stride * term];
  return sum;
}

}  // namespace wgc
