// Primitives are the operations that kernels leave to the runtime, a whole batch of lanes at a time. Each is a pure
// function of its operands, the seed and the place where the kernel runs. A `seed` is what follows the world's seed
// in the seed key.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "runtime/geometry.h"
#include "runtime/noise/settings.h"
#include "runtime/program/index.h"

namespace wgc::primitive {

// (x, z) or (x, y, z) -> value
struct Simplex {
  std::string seed;
  SimplexSettings settings;
  std::int32_t dimensions = 2;
};

// (x, z) or (x, y, z) -> value
struct CellNoise {
  std::string seed;
  CellSettings settings;
  std::int32_t dimensions = 2;
};

// (x, y, z) -> (x, y, z)
struct Warp {
  std::string seed;
  WarpSettings settings;
};

// t -> the line through the points, level beyond them, and 0 for NaN. There is a point, and `in` ascends.
struct Curve {
  std::vector<double> in, out;
};

// (low, high) -> the least and the greatest value of the curve between them
struct CurveRange {
  Curve curve;
};

// base -> -pow(-base, exponent) below 0, else pow(base, exponent)
struct Power {
  double exponent = 1;
};

struct Cosine {};
struct ArcCosine {};

enum class PositionHash : std::uint8_t {
  Primes,    // dialect 2026.02: of the coordinates truncated to 64 bits
  Integers,  // dialect 2026.03: of the coordinates truncated to 32 bits
  Floats,    // dialect 2026.03: of the coordinates' bits as f32
};

// (x, y, z) -> a draw from that position's generator
struct Draw {
  enum class Kind : std::uint8_t {
    Real,        // in [0, 1)
    Below,       // a whole number in [0, limit)
    Pick,        // an index into the weights
    SkipOrPick,  // the same, or -1 if a first draw is below the skip chance
  };
  std::string seed;
  PositionHash hash = PositionHash::Primes;
  Kind kind = Kind::Real;
  std::int32_t limit = 1;
  double skip_chance = 0;
  std::vector<double> weights;
};

// (x, y, z) -> what it wants to know of the points within reach. A measure is a squared or a Manhattan distance, and
// `largest` where there is no such point; the coordinates of a missing point are 0.
struct Nearest {
  enum class Wants : std::uint8_t {
    Measure,      // m0
    TwoMeasures,  // m0, m1
    Point,        // m0, the nearest point
    TwoPoints,    // m0, the nearest point, 1 if it replaced an earlier one or else 0, that earlier point
  };
  Index provider = none;
  double reach = 0;
  bool manhattan = false;
  Wants wants = Wants::Measure;
};

// (x, y, z) -> the position pulled toward, or turned about, the points within reach
struct Displace {
  enum class Kind : std::uint8_t { Pinch, HorizontalPinch, Twist };
  Kind kind = Kind::Pinch;
  Index provider = none;
  Index curve = none;  // a kernel of the distance
  double reach = 0;
  bool normalize = false;
  bool flat = false;  // ask for points from min_y to max_y, and not around the position
  double min_y = 0, max_y = 0;
  Point axis;
};

// (x, y) -> the sum of the octaves of a world mask's noise
struct MaskNoise {
  enum class Kind : std::uint8_t { Simplex, OldSimplex };

  Kind kind = Kind::Simplex;
  std::int32_t seed_offset = 0;
  std::int32_t octaves = 1;
  double lacunarity = 2, persistence = 0.5;
};

// (x, y) -> the nearest site of a world mask's grid, and a whole number below 2^31 that its cell draws
struct CellSite {
  std::int32_t seed_offset = 0;
  double jitter = 1;
};

// (u, v) -> that cell of the atlas
struct AtlasCell {};

// (x, z) -> the number of the first of the atlas's places whose disc holds the column, or -1
struct AtlasDisc {};

// () -> the distance from each column of the tile, or of a prop's position, to another biome
struct EdgeDistance {};

// (x, y, z) -> the blended density, as the materials of the tile see it, or a prop's own
struct TerrainDensity {};

// () -> whether the cell at this offset from the one that a pattern tests is in the space and in a block set
struct BlockTest {
  Index set = none;
  Cell offset;
};

// () -> whether a pattern matches at centre + u, for every u of the box within the radius, in a space turned about
// there
struct AllAround {
  Index kernel = none;
  Cell centre;
  CellBox box;
  double radius = infinity;
  std::uint8_t rotation = 0;
};

// Runs a kernel of the same unit, which keeps repeated subgraphs from multiplying.
struct Call {
  Index kernel = none;
  std::int32_t argument_count = 0;
  bool reads_tile = false;
};

// The halves of a lattice cache, which only the scheduler emits. The first, of a key, answers with the lanes whose
// value is not remembered. The second takes the values of those lanes and gives the values of all.
struct LatticeProbe {
  Index cache = 0;
};
struct LatticeFill {
  Index cache = 0;
};

}  // namespace wgc::primitive

namespace wgc {

using Primitive =
    std::variant<primitive::Simplex, primitive::CellNoise, primitive::Warp, primitive::Curve, primitive::CurveRange,
                 primitive::Power, primitive::Cosine, primitive::ArcCosine, primitive::Draw, primitive::Nearest,
                 primitive::Displace, primitive::MaskNoise, primitive::CellSite, primitive::AtlasCell,
                 primitive::AtlasDisc, primitive::EdgeDistance, primitive::TerrainDensity, primitive::BlockTest,
                 primitive::AllAround, primitive::Call, primitive::LatticeProbe, primitive::LatticeFill>;

}  // namespace wgc
