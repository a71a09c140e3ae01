#include "runtime/random.h"

#include <bit>
#include <string>

namespace wgc {
namespace {

constexpr auto primes = [] {
  std::array<std::int16_t, 700> found{};
  std::size_t count = 0;
  for (std::int16_t candidate = 2; count < found.size(); ++candidate) {
    bool prime = true;
    for (std::size_t i = 0; prime && i < count && found[i] * found[i] <= candidate; ++i) {
      prime = candidate % found[i] != 0;
    }
    if (prime) found[count++] = candidate;
  }
  return found;
}();

}  // namespace

std::size_t Random::pick(std::span<const double> weights) {
  double total = 0;
  for (const double weight : weights) total += weight;
  double rest = real() * total;
  for (std::size_t i = 0; i + 1 < weights.size(); ++i) {
    rest -= weights[i];
    if (rest <= 0) return i;
  }
  return weights.size() - 1;
}

std::int32_t text_hash(std::string_view text, std::int32_t before) {
  auto hash = static_cast<std::uint32_t>(before);
  for (std::size_t i = 0; i < text.size();) {
    const auto lead = static_cast<std::uint8_t>(text[i++]);
    const int length = std::countl_one(lead);
    std::uint32_t code = lead & (0x7FU >> length);
    for (int k = 1; k < length && i < text.size(); ++k)
      code = code << 6 | (static_cast<std::uint8_t>(text[i++]) & 0x3F);
    if (code > 0xFFFF) {
      hash = 31 * hash + 0xD800 + ((code - 0x10000) >> 10);
      code = 0xDC00 + (code & 0x3FF);
    }
    hash = 31 * hash + code;
  }
  return static_cast<std::int32_t>(hash);
}

std::int32_t seed_number(std::int32_t world_seed, std::string_view suffix) {
  return Random(text_hash(suffix, text_hash(std::to_string(world_seed)))).int32();
}

PositionSeeds::PositionSeeds(std::int32_t seed) {
  Random random(seed);
  for (std::size_t i = 0; i < factors_.size(); ++i) {
    factors_[i] = 1;
    while (factors_[i] < 10'000'000) factors_[i] *= primes[7 * static_cast<std::size_t>(random.below(100)) + i];
  }
}

Random PositionSeeds::at(std::int64_t x, std::int64_t y, std::int64_t z) const {
  const auto term = [&](std::int64_t coordinate, std::size_t i) {
    return static_cast<std::uint64_t>(coordinate) * static_cast<std::uint64_t>(factors_[i]);
  };
  return Random(static_cast<std::int64_t>(term(x, 0) + term(y, 1) + term(z, 2)) % factors_[6]);
}

}  // namespace wgc
