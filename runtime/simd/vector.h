// Vectors of the level's register width, and their connection to lanes and masks.
#pragma once

#include <cstdint>
#include <cstring>
#include <type_traits>

#ifdef __x86_64__
#include <immintrin.h>
#endif

#include "runtime/lanes.h"
#include "runtime/simd/target.h"

WGC_TARGET_BEGIN

inline constexpr int vector_bytes = WGC_AVX512 ? 64 : WGC_AVX2 ? 32 : 16;

template <typename Element, int Count>
using Vector = Element __attribute__((ext_vector_type(Count)));

// One register of doubles. A comparison gives an I64 of 0 and -1, which `condition ? a : b` takes.
inline constexpr int width = vector_bytes / 8;
using F64 = Vector<double, width>;
using I64 = Vector<std::int64_t, width>;

template <typename V, typename Element>
inline V load(const Element* from) {
  V vector;
  std::memcpy(&vector, from, sizeof vector);
  return vector;
}

template <typename V, typename Element>
inline void store(Element* to, V vector) {
  std::memcpy(to, &vector, sizeof vector);
}

template <typename V>
inline constexpr int count_of = sizeof(V) / sizeof(V{}[0]);

// The elements of a comparison that hold, as bits.
template <typename V>
inline Mask bits_of(V condition) {
  const auto packed = __builtin_convertvector(condition < 0, Vector<bool, count_of<V>>);
  Mask bits = 0;
  std::memcpy(&bits, &packed, sizeof packed);
  return bits & first_lanes(count_of<V>);
}

// The reverse of bits_of, from the low bits.
template <typename V>
inline V condition_of(Mask bits) {
#if WGC_AVX512
  Vector<bool, count_of<V>> packed;
  std::memcpy(&packed, &bits, sizeof packed);
  return __builtin_convertvector(packed, V) != 0;
#else
  using Element = std::remove_cvref_t<decltype(V{}[0])>;
  V own_bit;
  for (int i = 0; i < count_of<V>; ++i) own_bit[i] = static_cast<Element>(lane_bit(i));
  return (own_bit & static_cast<Element>(bits)) != 0;
#endif
}

// Calls visit(first_lane) for each group of Count lanes that has a lane in the mask.
template <int Count = width, typename Visit>
inline void each_group(Mask mask, Visit visit) {
  while (mask != 0) {
    const int first = std::countr_zero(mask) / Count * Count;
    mask &= ~(first_lanes(Count) << first);
    visit(first);
  }
}

WGC_TARGET_END
