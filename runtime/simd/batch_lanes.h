// Moving and comparing lanes, and point-list curves.
#pragma once

#include "runtime/math/curve.h"
#include "runtime/simd/batch.h"
#include "runtime/simd/vector.h"

WGC_TARGET_BEGIN
namespace batch {

inline F64 lesser(F64 a, F64 b) { return b < a ? b : a; }
inline F64 greater(F64 a, F64 b) { return a < b ? b : a; }
inline F64 magnitude(F64 a) { return __builtin_elementwise_abs(a); }

inline void store_lanes(double* to, Mask lanes, F64 values) {
  store(to, condition_of<I64>(lanes) ? values : load<F64>(to));
}

inline void compress(Mask lanes, const Lanes& from, Lanes& to) {
  for (int i = 0; i < lane_count; i += width) store(&to[i], F64{});
  int count = 0;
#if WGC_AVX512
  for (int i = 0; i < lane_count; i += width) {
    const auto group = static_cast<__mmask8>(lanes >> i);
    store(&to[count], _mm512_maskz_compress_pd(group, load<__m512d>(&from[i])));
    count += std::popcount(group);
  }
#else
  for (const int lane : each_lane(lanes)) to[count++] = from[lane];
#endif
}

inline void expand(Mask lanes, const Lanes& from, Lanes& to) {
  int count = 0;
#if WGC_AVX512
  for (int i = 0; i < lane_count; i += width) {
    const auto group = static_cast<__mmask8>(lanes >> i);
    store(&to[i], _mm512_maskz_expand_pd(group, load<__m512d>(&from[count])));
    count += std::popcount(group);
  }
#else
  for (const int lane : each_lane(lanes)) to[lane] = from[count++];
#endif
}

inline Mask equal_to(const Lanes& values, double value) {
  Mask equal = 0;
  for (int i = 0; i < lane_count; i += width) equal |= bits_of(load<F64>(&values[i]) == value) << i;
  return equal;
}

inline F64 curve_of(const primitive::Curve& curve, F64 t) {
  const std::size_t last = curve.in.size() - 1;
  if (last == 0) return t == t ? F64(curve.out[0]) : F64{};  // NOLINT(misc-redundant-expression): a test for NaN
  F64 in0 = curve.in[0];
  F64 in1 = curve.in[1];
  F64 out0 = curve.out[0];
  F64 out1 = curve.out[1];
  for (std::size_t i = 1; i < last; ++i) {
    const I64 beyond = t >= curve.in[i];
    in0 = beyond ? F64(curve.in[i]) : in0;
    in1 = beyond ? F64(curve.in[i + 1]) : in1;
    out0 = beyond ? F64(curve.out[i]) : out0;
    out1 = beyond ? F64(curve.out[i + 1]) : out1;
  }
  const F64 between = t < curve.in[last] ? out0 + (out1 - out0) * ((t - in0) / (in1 - in0)) : F64{};
  return t <= curve.in[0] ? F64(curve.out[0]) : t >= curve.in[last] ? F64(curve.out[last]) : between;
}

inline void curve(const primitive::Curve& points, Mask lanes, const Lanes& t, Lanes& out) {
  each_group(lanes, [&](int i) { store(&out[i], curve_of(points, load<F64>(&t[i]))); });
}

inline void curve_range(const primitive::Curve& points, Mask lanes, const Lanes& low, const Lanes& high, Lanes& out_low,
                        Lanes& out_high) {
  each_group(lanes, [&](int i) {
    const F64 from = load<F64>(&low[i]);
    const F64 to = load<F64>(&high[i]);
    const F64 at_from = curve_of(points, from);
    const F64 at_to = curve_of(points, to);
    F64 least = lesser(at_from, at_to);
    F64 most = greater(at_from, at_to);
    for (std::size_t k = 1; k < points.in.size(); ++k) {
      const I64 inside = (from < points.in[k]) & (to >= points.in[k]);
      const double before = curve_before(points, k);
      least = inside ? lesser(least, std::min(before, points.out[k])) : least;
      most = inside ? greater(most, std::max(before, points.out[k])) : most;
    }
    store(&out_low[i], least);
    store(&out_high[i], most);
  });
}

}  // namespace batch
WGC_TARGET_END
