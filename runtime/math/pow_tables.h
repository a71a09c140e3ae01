// The tables behind the quick, vector form of pow.
#pragma once

#include <array>

#include "runtime/math/double_double.h"

namespace wgc {

inline constexpr DoubleDouble ln_2 = {0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56};

inline constexpr int pow_table_bits = 7;
inline constexpr int pow_table_size = 1 << pow_table_bits;

struct PowTables {
  // For each of the equal parts of [1, 2), minus the natural logarithm of the rounded inverse of its middle.
  std::array<DoubleDouble, pow_table_size> logarithms;
  // 2^(i / pow_table_size).
  std::array<DoubleDouble, pow_table_size> powers;
};

extern const PowTables pow_tables;

}  // namespace wgc
