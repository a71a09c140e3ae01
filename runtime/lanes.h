// The unit of all evaluation: 64 points at once, with one bit each to say which of them matter.
#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace wgc {

inline constexpr int lane_count = 64;

// Bit i stands for lane i.
using Mask = std::uint64_t;
inline constexpr Mask all_lanes = ~Mask{0};

// Lanes outside the mask of an operation hold arbitrary numbers, before and after it.
struct alignas(64) Lanes : std::array<double, lane_count> {};

constexpr Mask lane_bit(int lane) { return Mask{1} << lane; }
constexpr Mask first_lanes(int count) { return count >= lane_count ? all_lanes : lane_bit(count) - 1; }
constexpr bool has_lane(Mask mask, int lane) { return (mask >> lane & 1) != 0; }

// for (int lane : each_lane(mask)) visits the set bits in ascending order.
struct LaneIterator {
  Mask rest;

  constexpr int operator*() const { return std::countr_zero(rest); }
  constexpr void operator++() { rest &= rest - 1; }
  constexpr bool operator==(const LaneIterator&) const = default;
  constexpr LaneIterator begin() const { return *this; }
  static constexpr LaneIterator end() { return {0}; }
};
constexpr LaneIterator each_lane(Mask mask) { return {mask}; }

}  // namespace wgc
