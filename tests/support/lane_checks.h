// Random inputs for routines on lanes, and the comparison of their results at every CPU level.
#pragma once

#include <bit>
#include <cmath>
#include <initializer_list>
#include <limits>
#include <vector>

#include <catch2/catch.hpp>

#include "runtime/cpu.h"
#include "runtime/geometry.h"
#include "runtime/lanes.h"
#include "runtime/random.h"

namespace wgc::lane_checks {

inline constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

inline std::vector<CpuLevel> host_levels() {
  std::vector<CpuLevel> levels;
  const CpuLevel best = host_cpu_level().value_or(CpuLevel::Baseline);
  for (int level = 0; level <= static_cast<int>(best); ++level) levels.push_back(static_cast<CpuLevel>(level));
  return levels;
}

inline double between(Random& random, double low, double high) { return low + (high - low) * random.real(); }

template <typename T>
T one_of(Random& random, std::initializer_list<T> choices) {
  return choices.begin()[random.below(static_cast<std::int32_t>(choices.size()))];
}

inline std::uint64_t random_bits(Random& random) {
  const auto high = static_cast<std::uint64_t>(random.int32()) << 32;
  return high | static_cast<std::uint32_t>(random.int32());
}

inline double any_double(Random& random) { return std::bit_cast<double>(random_bits(random)); }

inline double awkward_double(Random& random) {
  const double size = one_of(
      random, {0.0, 0x1p-1074, 0x1p-1022, 0.5 - 0x1p-54, 0.5, 1 - 0x1p-53, 1.0, 1 + 0x1p-52, 1.5, 2.0, 0x1p24 + 1,
               0x1p31 - 1, 0x1p31, 0x1p53, 1e30, 1e200, std::numeric_limits<double>::max(), infinity, not_a_number});
  return random.below(2) == 0 ? size : -size;
}

// Full, dense, sparse or a run, which may be empty.
inline Mask random_mask(Random& random) {
  const Mask dense = random_bits(random);
  const Mask run = first_lanes(random.below(lane_count));
  return one_of(random, {all_lanes, all_lanes, dense, dense & random_bits(random) & std::rotl(dense, 7), run, ~run});
}

inline bool same_bits(double a, double b) {
  return std::bit_cast<std::uint64_t>(a) == std::bit_cast<std::uint64_t>(b) || (std::isnan(a) && std::isnan(b));
}

inline void require_same(Mask mask, const Lanes& actual, const Lanes& expected) {
  Mask different = 0;
  for (const int lane : each_lane(mask)) different |= same_bits(actual[lane], expected[lane]) ? 0 : lane_bit(lane);
  const int lane = std::countr_zero(different) % lane_count;
  INFO("lane " << lane << std::hexfloat << " has " << actual[lane] << ", expected " << expected[lane]);
  REQUIRE(different == 0);
}

}  // namespace wgc::lane_checks
