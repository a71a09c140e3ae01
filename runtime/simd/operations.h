// Vectors of narrower elements, and the operations that the compiler's vector types lack.
#pragma once

#include <array>
#include <cstdint>
#include <utility>

#include "runtime/simd/vector.h"

// The intrinsic of the level's register width: WGC_INTRINSIC(min_ps) is _mm256_min_ps under AVX2.
#if WGC_NEON
#include "runtime/simd/neon.h"
#define WGC_INTRINSIC(name) neon::name
#elif WGC_AVX512
#define WGC_INTRINSIC(name) _mm512_##name
#elif WGC_AVX2
#define WGC_INTRINSIC(name) _mm256_##name
#else
#define WGC_INTRINSIC(name) _mm_##name
#endif

// Loops over axes and corners must be unrolled for their arrays to live in registers.
#define WGC_UNROLL _Pragma("clang loop unroll(full)")

WGC_TARGET_BEGIN

inline constexpr int width32 = 2 * width;
using F32 = Vector<float, width32>;
using I32 = Vector<std::int32_t, width32>;
using U32 = Vector<std::uint32_t, width32>;
using U64 = Vector<std::uint64_t, width>;
using Bytes = Vector<std::uint8_t, vector_bytes>;

// The same bits as another type. std::bit_cast is not built for the level, so it cannot take these vectors.
template <typename To, typename From>
inline To as(From from) {
  return __builtin_bit_cast(To, from);
}

template <typename V>
inline V magnitude(V v) {
  return __builtin_elementwise_abs(v);
}

template <typename V>
inline V square_root(V v) {
  return __builtin_elementwise_sqrt(v);
}

inline F64 round_down(F64 v) { return __builtin_elementwise_floor(v); }
inline F64 with_sign_of(F64 sign, F64 v) { return __builtin_elementwise_copysign(v, sign); }

// One instruction each. If either operand is NaN, the result is b.
inline F64 lesser(F64 a, F64 b) { return WGC_INTRINSIC(min_pd)(a, b); }
inline F32 lesser(F32 a, F32 b) { return WGC_INTRINSIC(min_ps)(a, b); }
inline F64 greater(F64 a, F64 b) { return WGC_INTRINSIC(max_pd)(a, b); }
inline F32 greater(F32 a, F32 b) { return WGC_INTRINSIC(max_ps)(a, b); }

// Adding this to a number below 2^51 rounds it to a whole one, and leaves that in the low bits of the sum.
inline constexpr double integer_bias = 0x1.8p52;

// The doubles of as many lanes as a register has floats.
using F64Pair = std::array<F64, 2>;

inline F64Pair load_pair(const double* from) { return {load<F64>(from), load<F64>(from + width)}; }

inline void store_pair(double* to, const F64Pair& pair) {
  store(to, pair[0]);
  store(to + width, pair[1]);
}

// The first Count elements of a, followed by those of b.
template <int Count, typename V>
inline auto join(V a, V b) {
  return [&]<int... I>(std::integer_sequence<int, I...>) {
    return __builtin_shufflevector(a, b, (I < Count ? I : I - Count + count_of<V>)...);
  }(std::make_integer_sequence<int, 2 * Count>());
}

inline F32 narrow(F64 low, F64 high) {
  return join<width>(WGC_INTRINSIC(cvtpd_ps)(low), WGC_INTRINSIC(cvtpd_ps)(high));
}

inline F64Pair widen(F32 v) { return {__builtin_convertvector(v.lo, F64), __builtin_convertvector(v.hi, F64)}; }

inline F32 to_float(I32 v) { return __builtin_convertvector(v, F32); }

// Toward zero. Where a cast would be undefined, these give the lowest int32.
inline I32 truncate(F32 v) { return as<I32>(WGC_INTRINSIC(cvttps_epi32)(v)); }
inline I32 truncate(F64 low, F64 high) {
  using Half = Vector<std::int32_t, WGC_AVX512 ? 8 : 4>;
  return join<width>(as<Half>(WGC_INTRINSIC(cvttpd_epi32)(low)), as<Half>(WGC_INTRINSIC(cvttpd_epi32)(high)));
}

// Picks bytes within each run of 16. An index with its top bit set picks 0.
inline Bytes shuffle(Bytes from, Bytes indices) {
  using Raw = Vector<long long, width>;
  return as<Bytes>(WGC_INTRINSIC(shuffle_epi8)(as<Raw>(from), as<Raw>(indices)));
}

WGC_TARGET_END
