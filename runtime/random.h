// Java's 48-bit generator, and the ways in which Hytale derives its seeds from texts and positions.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

namespace wgc {

class Random {
 public:
  explicit constexpr Random(std::int64_t seed) : state_((static_cast<std::uint64_t>(seed) ^ multiplier) & state_mask) {}

  constexpr std::int32_t int32() { return static_cast<std::int32_t>(bits(32)); }

  // In [0, 1).
  constexpr double real() {
    const std::uint64_t high = bits(26);
    return static_cast<double>(static_cast<std::int64_t>((high << 27) + bits(27))) * 0x1p-53;
  }
  constexpr float real32() { return static_cast<float>(bits(24)) * 0x1p-24F; }

  // In [0, limit), for a positive limit.
  constexpr std::int32_t below(std::int32_t limit) {
    const auto n = static_cast<std::uint32_t>(limit);
    if ((n & (n - 1)) == 0) return static_cast<std::int32_t>(std::uint64_t{n} * bits(31) >> 31);
    for (;;) {
      const std::uint32_t draw = bits(31);
      const std::uint32_t remainder = draw % n;
      if (draw - remainder + (n - 1) < 0x80000000U) return static_cast<std::int32_t>(remainder);
    }
  }

  // The index of a weighted choice among at least one weight. Always costs one real().
  std::size_t pick(std::span<const double> weights);

 private:
  static constexpr std::uint64_t multiplier = 0x5DEECE66D;
  static constexpr std::uint64_t state_mask = (std::uint64_t{1} << 48) - 1;

  constexpr std::uint32_t bits(int count) {
    state_ = (state_ * multiplier + 11) & state_mask;
    return static_cast<std::uint32_t>(state_ >> (48 - count));
  }

  std::uint64_t state_;
};

// Java's String.hashCode of UTF-8 text, continuing from the hash of what came before. Lone surrogates may be encoded
// like any other code point.
std::int32_t text_hash(std::string_view text, std::int32_t before = 0);

// The seed number of the key made of the world seed in decimal and a suffix.
std::int32_t seed_number(std::int32_t world_seed, std::string_view suffix);

// Gives each position a generator of its own.
class PositionSeeds {
 public:
  explicit PositionSeeds(std::int32_t seed);

  Random at(std::int64_t x, std::int64_t y, std::int64_t z) const;
  Random at_column(std::int32_t x, std::int32_t z) const { return at(x, z, 0); }

 private:
  std::array<std::int64_t, 7> factors_{};
};

}  // namespace wgc
