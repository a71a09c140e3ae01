#pragma once

#include <bit>

#include "runtime/program/primitives.h"
#include "runtime/random.h"

namespace wgc {

// Gives each position a generator of its own, by the hash of either dialect.
class PositionRandom {
 public:
  PositionRandom(primitive::PositionHash hash, std::int32_t seed) : hash_(hash), seed_(seed), primes_(seed) {}

  Random at(const Cell& c) const {
    return hash_ == primitive::PositionHash::Primes ? primes_.at(c.x, c.y, c.z) : Random(mix(seed_, c));
  }

  Random at(const Point& p) const {
    if (hash_ == primitive::PositionHash::Floats) return Random(mix_bits(seed_, p));
    if (hash_ == primitive::PositionHash::Integers) return at(Cell{truncate(p.x), truncate(p.y), truncate(p.z)});
    return primes_.at(truncate<std::int64_t>(p.x), truncate<std::int64_t>(p.y), truncate<std::int64_t>(p.z));
  }

  static std::int32_t mix_bits(std::int32_t seed, const Point& p) {
    const auto bits = [](double v) {
      return std::isnan(v) ? 0x7FC00000 : std::bit_cast<std::int32_t>(static_cast<float>(v));
    };
    return mix(seed, {bits(p.x), bits(p.y), bits(p.z)});
  }

  // The position hash of dialect 2026.03.
  static constexpr std::int32_t mix(std::int32_t seed, const Cell& c) {
    using Word = std::uint32_t;
    Word h = static_cast<Word>(c.x) + 198491317 * static_cast<Word>(c.y) + 6542989 * static_cast<Word>(c.z);
    h = h * 0x68E31DA4 + static_cast<Word>(seed);
    h = (h ^ h >> 8) + 0xB5297A4D;
    h = (h ^ h << 8) * 0x1B56C4E9;
    return static_cast<std::int32_t>(h ^ h >> 8);
  }

 private:
  primitive::PositionHash hash_;
  std::int32_t seed_;
  PositionSeeds primes_;
};

}  // namespace wgc
