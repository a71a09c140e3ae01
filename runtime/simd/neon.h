// The few x86 intrinsics that the vector code uses, for NEON. NEON's own minimum, maximum and conversions treat NaN and
// overflow otherwise, and noise far from the origin depends on those.
#pragma once

#include <cstdint>

#include <arm_neon.h>

#include "runtime/simd/vector.h"

WGC_TARGET_BEGIN
namespace neon {

using Floats = Vector<float, 4>;
using Words = Vector<std::int32_t, 4>;
using Raw = Vector<long long, 2>;

inline F64 min_pd(F64 a, F64 b) { return a < b ? a : b; }
inline F64 max_pd(F64 a, F64 b) { return a > b ? a : b; }
inline Floats min_ps(Floats a, Floats b) { return a < b ? a : b; }
inline Floats max_ps(Floats a, Floats b) { return a > b ? a : b; }

inline Floats cvtpd_ps(F64 v) { return __builtin_convertvector(v, Vector<float, 2>).xyxy; }

inline Words cvttps_epi32(Floats v) {
  return __builtin_elementwise_abs(v) < 0x1p31F ? __builtin_bit_cast(Words, vcvtq_s32_f32(v)) : Words(INT32_MIN);
}

inline Words cvttpd_epi32(F64 v) {
  const I64 whole = __builtin_elementwise_abs(v) < 0x1p31 ? __builtin_bit_cast(I64, vcvtq_s64_f64(v)) : I64(INT32_MIN);
  return __builtin_convertvector(whole, Vector<std::int32_t, 2>).xyxy;
}

inline F64 unpacklo_pd(F64 a, F64 b) { return __builtin_shufflevector(a, b, 0, 2); }
inline F64 unpackhi_pd(F64 a, F64 b) { return __builtin_shufflevector(a, b, 1, 3); }
inline Floats unpacklo_ps(Floats a, Floats b) { return __builtin_shufflevector(a, b, 0, 4, 1, 5); }
inline Floats unpackhi_ps(Floats a, Floats b) { return __builtin_shufflevector(a, b, 2, 6, 3, 7); }

inline Floats shuffle_ps(Floats a, Floats b, int picks) {
  return {a[picks & 3], a[picks >> 2 & 3], b[picks >> 4 & 3], b[picks >> 6 & 3]};
}

inline Raw shuffle_epi8(Raw from, Raw indices) {
  return __builtin_bit_cast(
      Raw, vqtbl1q_u8(__builtin_bit_cast(uint8x16_t, from), __builtin_bit_cast(uint8x16_t, indices) & 0x8F));
}

}  // namespace neon
WGC_TARGET_END
