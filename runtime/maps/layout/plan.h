// Minecraft Legends placements as plain data. Names have become numbers, and the scale has been applied.
// A `source` is the `file:line:column` for messages.
#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

#include "runtime/program/index.h"

namespace wgc::layout {

inline constexpr int pixel_blocks = 128;
inline constexpr int pixel_chunks = 8;

using BiomeId = std::uint16_t;
inline constexpr BiomeId ocean = 0;
inline constexpr BiomeId generic = 0xFFFF;

// Wanted distances from the nearest member of a group, in chunks.
struct Band {
  Index parent = none;
  double near = 0, far = 0;
  double inner_falloff = 0, outer_falloff = 0;
  double threshold = 0;  // a lower score counts as 0
};

// It scores the best of its bands, which are the leaves of a `one_of`.
struct Wish {
  std::vector<Band> bands;
  double weight = 1;
  double threshold = 0;
  std::string source;
};

struct Distance {
  std::vector<Wish> wishes;
};

struct Fixed {
  std::int32_t x = 0, z = 0;
};

struct Ring {
  Index parent = none;
  double near = 0, far = 0;
  double jitter_angle = 0;
  bool has_direction = false;
  double direction = 0;  // radians
};

struct Mirror {
  Index original = none;
  bool skips_centre_line = false;
};

struct Saturate {
  std::int32_t density = 1;
};

using Rule = std::variant<Distance, Fixed, Ring, Mirror, Saturate>;

// The pixels that an instance brings.
struct Claim {
  BiomeId biome = ocean;  // ocean if the card has none
  std::int32_t starting = 0, total = 0;
  std::int32_t priority = 0;
};

struct Size {
  std::int32_t count = 1;
  std::string json;  // members of an object, without braces
};

struct Card {
  Index name = none;
  std::vector<Index> groups;  // its name and its types, each once
  Rule rule;
  std::vector<Size> sizes;  // at least one
  Claim claim;
  double jitter = 1;
  bool in_graph = false;
  std::string json;  // members of an object, without braces
  std::string source;
};

struct Filter {
  std::vector<Index> cards;
};

// An entry of the order.
struct Deal {
  enum class Kind : std::uint8_t { Copies, DrawnCopies, Take, Pick };

  Kind kind = Kind::Copies;
  Index from = none;  // a filter for copies, else a pool
  std::int32_t least = 1, most = 1;
};

struct Limits {
  std::uint64_t steps = 0;  // over all attempts; a step is a look at one pixel or node
  std::uint64_t instances = 0;
  std::uint64_t instance_bytes = 0;  // of all together
};

struct Plan {
  std::vector<std::string> biomes{"ocean"};
  std::vector<std::string> groups;
  Index centre_line = none;  // the group that stands for x = 0
  std::vector<Card> cards;

  std::vector<Filter> filters;
  std::vector<std::vector<Index>> pools;  // of filters
  std::vector<Deal> order;

  std::int32_t radius = 0;  // in pixels, without the middle one
  std::int32_t padding = 3;
  std::int32_t attempts = 16;
  bool allows_islands = false;
  Limits limits;
  std::string source;  // what is blamed where no card is
};

}  // namespace wgc::layout
