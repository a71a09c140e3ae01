#pragma once

#include <numeric>
#include <vector>

#include <catch2/catch.hpp>

namespace wgc::test {

// The seeds of a property test. They follow Catch's `--rng-seed`, which is 0 unless given, so other values try others.
inline std::vector<int> seeds(int count) {
  std::vector<int> all(count);
  std::iota(all.begin(), all.end(), static_cast<int>(Catch::rngSeed() % 100'000) * count);
  return all;
}

}  // namespace wgc::test
