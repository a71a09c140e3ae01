// The hashes of world masks, which are not those of the density graphs.
#pragma once

#include <cstdint>

namespace wgc::mask_hash {

inline constexpr std::uint64_t first_factor = 0xBF58476D1CE4E5B9, second_factor = 0x94D049BB133111EB;

// The finaliser of SplitMix64.
constexpr std::uint64_t mix(std::uint64_t v) {
  v = (v ^ v >> 30) * first_factor;
  v = (v ^ v >> 27) * second_factor;
  return v ^ v >> 31;
}

constexpr std::uint64_t start(std::int64_t a) { return (a ^ mix(a) >> 30) * first_factor; }
constexpr std::uint64_t of(std::int64_t a, std::int64_t b) { return start(a) ^ mix(b) >> 31; }
constexpr std::uint64_t of(std::int64_t a, std::int64_t b, std::int64_t c) {
  return (start(a) ^ mix(b) >> 27) * second_factor ^ mix(c) >> 31;
}

}  // namespace wgc::mask_hash
