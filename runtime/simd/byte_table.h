// Looks up a register of bytes in a table of 256, without a gather.
#pragma once

#include <array>
#include <cstdint>

#include "runtime/simd/operations.h"

WGC_TARGET_BEGIN

// 16 bytes, repeated to fill a register.
inline Bytes repeat_row(const std::uint8_t* row) {
#if WGC_AVX512
  return as<Bytes>(_mm512_broadcast_i32x4(load<__m128i>(row)));
#elif WGC_AVX2
  return as<Bytes>(_mm256_broadcastsi128_si256(load<__m128i>(row)));
#else
  return load<Bytes>(row);
#endif
}

// With VBMI one permute reads half of the table. Without, a shuffle reads a row of 16, and gives 0 for a negative
// index. Lowering the index by 16 from row to row thus reads the wanted row and all before it in its half; each row is
// stored as its xor with the one before, so that those cancel.
class ByteTable {
 public:
  explicit constexpr ByteTable(const std::array<std::uint8_t, 256>& entries) : bytes_(entries) {
#if !WGC_VBMI
    for (int i = 0; i < 256; ++i) {
      if (i % 128 >= 16) bytes_[i] ^= entries[i - 16];
    }
#endif
  }

  [[gnu::always_inline]] Bytes operator[](Bytes indices) const {
#if WGC_VBMI
    const auto quarter = [&](int i) { return load<__m512i>(&bytes_[64 * i]); };
    const auto low = as<Bytes>(_mm512_permutex2var_epi8(quarter(0), as<__m512i>(indices), quarter(1)));
    const auto high = as<Bytes>(_mm512_permutex2var_epi8(quarter(2), as<__m512i>(indices), quarter(3)));
#else
    Bytes low = 0;
    Bytes high = 0;
    Bytes rest = indices & 127;
    WGC_UNROLL for (int row = 0; row < 128; row += 16) {
      low ^= shuffle(repeat_row(&bytes_[row]), rest);
      high ^= shuffle(repeat_row(&bytes_[128 + row]), rest);
      rest -= 16;
    }
#endif
    return indices < 128 ? low : high;
  }

 private:
  alignas(64) std::array<std::uint8_t, 256> bytes_;
};

WGC_TARGET_END
