// pow, cos and acos on lanes, with the bits of their scalar forms.
//
// pow first makes a quick estimate with a known error, a dozen bits finer than a double. If both ends of that interval
// round to the same double, it is the correctly rounded result. The rare lane in doubt goes to the scalar function, as
// does any with an extreme argument.
#include <algorithm>
#include <cmath>

#include "runtime/math/arc_constants.h"
#include "runtime/math/exact.h"
#include "runtime/math/pow_tables.h"
#include "runtime/simd/operations.h"

WGC_TARGET_BEGIN
namespace {

// An unevaluated sum, with the low part much the smaller.
struct Sum {
  F64 high;
  F64 low;
};

inline Sum split_sum(F64 a, F64 b) {
  const F64 sum = a + b;
  const F64 from_b = sum - a;
  return {sum, (a - (sum - from_b)) + (b - from_b)};
}

inline Sum split_product(F64 a, F64 b) {
  const F64 product = a * b;
#if WGC_AVX2
  return {product, WGC_INTRINSIC(fmsub_pd)(a, b, product)};
#else
  const auto halves = [](F64 x) {
    const F64 spread = x * (0x1p27 + 1);
    const F64 high = spread - (spread - x);
    return Sum{high, x - high};
  };
  const Sum x = halves(a);
  const Sum y = halves(b);
  return {product, ((x.high * y.high - product) + x.high * y.low + x.low * y.high) + x.low * y.low};
#endif
}

inline Sum multiply(const Sum& a, const Sum& b) {
  const Sum product = split_product(a.high, b.high);
  return {product.high, product.low + (a.high * b.low + a.low * b.high)};
}

// One step of Newton's method from the rounded root.
inline Sum root_of(const Sum& x) {
  const F64 root = square_root(x.high);
  const Sum square = split_product(root, root);
  return {root, (((x.high - square.high) - square.low) + x.low) / (root + root)};
}

// Lowest power first.
template <std::size_t Count>
[[gnu::always_inline]] inline F64 polynomial(F64 x, const std::array<double, Count>& coefficients) {
  F64 sum = coefficients[Count - 1];
  WGC_UNROLL for (std::size_t i = 2; i <= Count; ++i) sum = coefficients[Count - i] + x * sum;
  return sum;
}

// The entries that the low bits of the indices select.
[[gnu::always_inline]] inline Sum fetch(const std::array<DoubleDouble, pow_table_size>& table, U64 indices) {
  alignas(vector_bytes) std::array<std::uint64_t, width> index;
  store(index.data(), indices % pow_table_size);
  asm("" : "+m"(index));  // Loads are cheaper than extracting lanes.
  std::array<F64, 2> rows;
  WGC_UNROLL for (int i = 0; i < 2; ++i) {
    const auto row = [&](int run) { return load<Vector<double, 2>>(&table[index[2 * run + i]]); };
#if WGC_AVX512
    rows[i] = join<4>(join<2>(row(0), row(1)), join<2>(row(2), row(3)));
#elif WGC_AVX2
    rows[i] = join<2>(row(0), row(1));
#else
    rows[i] = row(0);
#endif
  }
  return {WGC_INTRINSIC(unpacklo_pd)(rows[0], rows[1]), WGC_INTRINSIC(unpackhi_pd)(rows[0], rows[1])};
}

// ln 2 with a head of 35 bits, whose multiples are exact.
constexpr double ln_2_head = round_to_whole(ln_2.high * 0x1p35) * 0x1p-35;
constexpr double ln_2_tail = (ln_2.high - ln_2_head) + ln_2.low;

// The natural logarithm of a normal number, to within 2^-67. x = 2^k (1 + z) / inverse with |z| <= 2^-8; only the
// terms from z^2 / 2 <= 2^-17 on are rounded, each time by at most 2^-70.
[[gnu::always_inline]] inline Sum quick_log(F64 x) {
  constexpr auto one = std::bit_cast<std::uint64_t>(1.0);
  constexpr std::uint64_t part = std::uint64_t{1} << (52 - pow_table_bits);
  const auto bits = as<U64>(x);
  const U64 fraction = (bits << 12 >> 12) | one;
  const F64 k = as<F64>((bits >> 52) | std::bit_cast<std::uint64_t>(0x1p52)) - (0x1p52 + 1023);
  const F64 inverse = 1 / as<F64>((fraction & -part) | part / 2);
  const Sum tabulated = fetch(pow_tables.logarithms, bits / part);

  const Sum product = split_product(as<F64>(fraction), inverse);
  const F64 z = product.high - 1;
  const F64 series =
      z * z * polynomial(z, std::array{-1.0 / 2, 1.0 / 3, -1.0 / 4, 1.0 / 5, -1.0 / 6, 1.0 / 7, -1.0 / 8});
  const Sum coarse = split_sum(k * ln_2_head, tabulated.high);
  const Sum fine = split_sum(coarse.high, z);
  const F64 crumbs = (coarse.low + fine.low) + (k * ln_2_tail + tabulated.low) + product.low * (1 - z * (1 - z));
  return split_sum(fine.high, crumbs + series);
}

// e^x for |x| < 600, to within 2^-67 of it. x = n ln 2 / 128 + t with |t| < 2^-8.5, and the errors are as above.
[[gnu::always_inline]] inline Sum quick_exp(const Sum& x) {
  const F64 biased = x.high * (pow_table_size / ln_2.high) + integer_bias;
  const F64 n = biased - integer_bias;
  const Sum t = split_sum(x.high - n * (ln_2_head / pow_table_size), x.low - n * (ln_2_tail / pow_table_size));
  const F64 series = t.high * t.high * polynomial(t.high, std::array{1.0 / 2, 1.0 / 6, 1.0 / 24, 1.0 / 120, 1.0 / 720});
  const Sum tabulated = fetch(pow_tables.powers, as<U64>(biased));
  const Sum linear = split_product(tabulated.high, t.high);
  const F64 high = tabulated.high + linear.high;
  const F64 crumbs = (linear.high - (high - tabulated.high)) + linear.low + tabulated.low * (1 + t.high);
  const auto scale = as<F64>(((as<U64>(biased) >> pow_table_bits) + 1023) << 52);
  return {high * scale, (crumbs + tabulated.high * (t.low + series)) * scale};
}

// Rounds estimate(first_lane), a power of the bases' magnitudes with a relative error below the tolerance.
template <typename Estimate>
[[gnu::always_inline]] inline void round_powers(double exponent, Mask mask, const Lanes& base, Lanes& out,
                                                double tolerance, Estimate estimate) {
  // Keeps the results within 2^+-800, where nothing in an estimate overflows or loses bits.
  const double largest = power_of_two(static_cast<int>(800 / std::max(std::abs(exponent), 1.0)));
  const double smallest = 1 / largest;
  Mask doubtful = 0;
  each_group(mask, [&](int first) {
    const auto x = load<F64>(&base[first]);
    const Sum power = estimate(first);
    const F64 error = power.high * tolerance;
    const F64 below = power.high + (power.low - error);
    const F64 above = power.high + (power.low + error);
    const I64 certain = (below == above) & (magnitude(x) >= smallest) & (magnitude(x) <= largest);
    // NaN and +0 are common, and their own powers.
    const I64 unchanged = (x != x) | (exponent > 0 ? as<I64>(x) == 0 : I64{});  // NOLINT(misc-redundant-expression)
    store(&out[first], unchanged ? x : with_sign_of(x, below));
    doubtful |= bits_of(~(certain | unchanged)) << first;
  });
  for (const int lane : each_lane(doubtful & mask)) out[lane] = signed_pow(base[lane], exponent);
}

// For an exponent of count / 2^Roots.
template <int Roots>
void pow_by_products(double exponent, Mask mask, const Lanes& base, Lanes& out) {
  const auto count = static_cast<unsigned>(exponent * (1 << Roots));
  round_powers(exponent, mask, base, out, 0x1p-90, [&](int first) {
    Sum factor = {magnitude(load<F64>(&base[first])), 0};
    WGC_UNROLL for (int i = 0; i < Roots; ++i) factor = root_of(factor);
    Sum product = factor;
    for (unsigned bit = std::bit_floor(count) / 2; bit != 0; bit /= 2) {
      product = multiply(product, product);
      if ((count & bit) != 0) product = multiply(product, factor);
    }
    return product;
  });
}

// In two passes, because one long chain of dependent steps would keep the processor from overlapping the groups.
void pow_by_logarithm(double exponent, Mask mask, const Lanes& base, Lanes& out) {
  std::array<Sum, lane_count / width> logarithms;
  each_group(mask, [&](int first) { logarithms[first / width] = quick_log(magnitude(load<F64>(&base[first]))); });
  round_powers(exponent, mask, base, out, (1 + std::abs(exponent)) * 0x1p-66, [&](int first) {
    const Sum& logarithm = logarithms[first / width];
    const Sum product = split_product(logarithm.high, exponent);
    return quick_exp({product.high, product.low + logarithm.low * exponent});
  });
}

template <typename Function>
[[gnu::always_inline]] inline void map_lanes(Mask mask, const Lanes& in, Lanes& out, Function function) {
  each_group(mask, [&](int first) { store(&out[first], function(load<F64>(&in[first]))); });
}

void pow_lanes(double exponent, Mask mask, const Lanes& base, Lanes& out) {
  const auto is_small_count = [](double count) { return count >= 1 && count <= 64 && count == round_to_whole(count); };
  if (exponent == 2) {
    map_lanes(mask, base, out, [](F64 x) { return x < 0 ? -(x * x) : x * x; });
  } else if (exponent == 0.5) {
    map_lanes(mask, base, out, [](F64 x) {
      const F64 root = square_root(magnitude(x));
      return x < 0 ? -root : root;
    });
  } else if (is_small_count(exponent)) {
    pow_by_products<0>(exponent, mask, base, out);
  } else if (is_small_count(2 * exponent)) {
    pow_by_products<1>(exponent, mask, base, out);
  } else if (is_small_count(4 * exponent)) {
    pow_by_products<2>(exponent, mask, base, out);
  } else if (std::abs(exponent) > 0x1p-70 && std::abs(exponent) < 200) {
    pow_by_logarithm(exponent, mask, base, out);
  } else {
    for (const int lane : each_lane(mask)) out[lane] = signed_pow(base[lane], exponent);
  }
}

void cos_lanes(Mask mask, const Lanes& angle, Lanes& out) {
  for (const int lane : each_lane(mask)) out[lane] = exact_cos(angle[lane]);
}

// The three cases of exact_acos share the ratio. Past 1 the root is NaN, and at -1 the formula gives pi by itself.
void acos_lanes(Mask mask, const Lanes& in, Lanes& out) {
  map_lanes(mask, in, out, [](F64 x) {
    const I64 is_central = magnitude(x) < 0.5;
    const F64 t = is_central ? x * x : (1 - magnitude(x)) * 0.5;
    const F64 ratio = (t * polynomial(t, arc::p)) / (1 + t * polynomial(t, arc::q));
    const F64 root = square_root(t);
    const auto head = as<F64>(as<U64>(root) & arc::head_bits);
    const F64 central = arc::half_pi - (x - (arc::half_pi_tail - x * ratio));
    const F64 negative = arc::pi - 2 * (root + (ratio * root - arc::half_pi_tail));
    const F64 positive = 2 * (head + (ratio * root + (t - head * head) / (root + head)));
    return is_central ? central : x < 0 ? negative : x == 1 ? 0 : positive;
  });
}

}  // namespace
WGC_TARGET_END

namespace wgc {

template <CpuLevel>
const MathRoutines& math_routines() {
  using namespace WGC_TARGET_NAME;
  static constexpr MathRoutines routines = {pow_lanes, cos_lanes, acos_lanes};
  return routines;
}

template const MathRoutines& math_routines<WGC_TARGET_NAME::level>();

}  // namespace wgc
