// What differs between two versions of a world, A and B.
#pragma once

#include <algorithm>
#include <array>
#include <climits>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace wgc::tools::diff {

enum class Layer : std::uint8_t { Blocks, Fluids, Environments, Biomes, Tints, Contents, Entities };
inline constexpr std::array layer_names{"blocks", "fluids", "environments", "biomes", "tints", "contents", "entities"};

enum class Kind : std::uint8_t {
  Added,
  Removed,
  Replaced,  // by one of another name
  Turned,
  Altered,  // in support, components, fluid level or JSON
};
inline constexpr std::array kind_names{"added", "removed", "replaced", "turned", "altered"};

using Position = std::array<std::int32_t, 3>;  // y is 0 in a layer of columns

// How many cells, and the closed box around them.
struct Tally {
  void add(Position cell) { add({1, cell, cell}); }

  void add(const Tally& other) {
    count += other.count;
    for (std::size_t axis = 0; axis < 3; ++axis) {
      low[axis] = std::min(low[axis], other.low[axis]);
      high[axis] = std::max(high[axis], other.high[axis]);
    }
  }

  std::uint64_t count = 0;
  Position low{INT_MAX, INT_MAX, INT_MAX}, high{INT_MIN, INT_MIN, INT_MIN};
};

struct Change {
  auto operator<=>(const Change&) const = default;

  Layer layer;
  Kind kind;
  std::string from, to;  // empty in the layers of JSON
};

using Changes = std::map<Change, Tally>;

struct ChangedChunk {
  std::int32_t x, z;
  std::uint64_t count;  // over all layers
};

struct Differences {
  bool any() const { return !changes.empty() || only_in_a != 0 || only_in_b != 0; }

  std::uint64_t compared = 0;
  std::uint64_t only_in_a = 0, only_in_b = 0;  // chunks, of two region folders
  Changes changes;
  std::vector<ChangedChunk> chunks;  // in any order
};

}  // namespace wgc::tools::diff
