#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

namespace wgc {

using MaterialId = std::uint16_t;
inline constexpr MaterialId air = 0;

// Numbers the pairs of block and fluid, which is all that patterns and masks see of a material.
using MaterialKind = std::uint32_t;

struct Material {
  static constexpr std::uint8_t full_level = 255;

  std::string block = "Empty";
  std::string fluid;
  std::uint8_t rotation = 0;
  std::uint8_t fluid_level = 0;
  std::uint8_t support = 0;
  std::string components;
  MaterialKind kind = 0;
  std::uint16_t family = 0;  // numbers the materials that differ in more than their rotation
};

struct BlockSet {
  void list(MaterialKind kind) {
    if (listed.size() <= kind / 64) listed.resize(kind / 64 + 1);
    listed[kind / 64] |= std::uint64_t{1} << kind % 64;
  }
  bool contains(MaterialKind kind) const {
    if (listed.empty()) return !inclusive;
    // Without a branch on the kind, which changes from cell to cell.
    const std::size_t word = std::min<std::size_t>(kind / 64, listed.size() - 1);
    return (listed[word] >> kind % 64 & std::uint64_t{word == kind / 64}) == std::uint64_t{inclusive};
  }

  bool inclusive = true;
  std::vector<std::uint64_t> listed;  // a bit for each kind
};

}  // namespace wgc
