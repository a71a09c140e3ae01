// The program of one biome's props in one stage. Children come before their parents in each table.
//
// A prop runs at a cell, with a space that it reads and one that it writes. It says whether it found a place, which
// only a queue cares about. Both dialects lower to these ops; the differences are in their members.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "runtime/orientation.h"
#include "runtime/program/index.h"
#include "runtime/program/materials.h"
#include "runtime/program/primitives.h"

namespace wgc {

struct BlockMask {
  struct Rule {
    BlockSet source, can_replace;
  };

  bool allows(MaterialKind placed, MaterialKind present) const {
    if (dont_place.contains(placed)) return false;
    for (const Rule& rule : rules) {
      if (rule.source.contains(placed)) return rule.can_replace.contains(present);
    }
    return !dont_replace.contains(present);
  }

  BlockSet dont_place, dont_replace;
  std::vector<Rule> rules;
};

// Gives each cell a generator.
struct RandomSource {
  std::string seed;
  primitive::PositionHash hash = primitive::PositionHash::Primes;
};

// A scanner lists cells, starting from one.
namespace scanner {

struct Origin {};

// The cells of a column at which a pattern matches.
struct Column {
  enum class Order : std::uint8_t { Downward, Upward, Darts, PickValid };

  Order order = Order::Downward;
  std::int32_t min_y = 0, max_y = 0;
  bool relative = false;
  std::int32_t cap = 1;
  bool counts_whole_list = false;  // its cap applies to what the enclosing Area has found too
  bool needs_surplus = false;      // PickValid gives nothing unless there are more matches than the cap
  Index random = none;
};

// Runs the child from each offset in turn, until there are `cap` cells.
struct Area {
  std::vector<Cell> offsets;
  std::int32_t cap = 1;
  bool counts_whole_list = false;
  Index child = none;
};

// Runs the child from `first`, `first + step` and so on; with a random source, from as many of those, drawn by chance.
struct Line {
  Cell first, step;
  std::int32_t count = 0;
  Index random = none;
  Index child = none;
};

// Runs every child, even after a stop.
struct Queue {
  std::vector<Index> children;
};

}  // namespace scanner

using Scanner = std::variant<scanner::Origin, scanner::Column, scanner::Area, scanner::Line, scanner::Queue>;

// A pattern is a point kernel of (x, y, z) that gives a truth. A material kernel takes the arguments of
// material_argument, and gives a symbol, or -1 to leave the cell as it is.
namespace material_argument {
inline constexpr Index cell = 0, anchor = 3, floor_depth = 6, ceiling_depth = 7, space_above = 8, space_below = 9;
}

namespace prop {

// Without children it is the empty prop, and finds nothing.
struct Sequence {
  std::vector<Index> children;
  bool stops_when_found = false;  // otherwise it counts as found, whatever its children say
};

struct Pick {
  Index random = none;
  std::vector<double> weights;
  std::vector<Index> children;
};

// The kernel gives the number of a child, or -1.
struct Select {
  Index kernel = none;
  std::vector<Index> children;
};

struct Move {
  Cell offset;
  Index child = none;
};

// Turns both spaces about the cell.
struct Turn {
  Rotation rotation = 0;
  Index child = none;
};

struct Masked {
  Index mask = none;
  Index child = none;
};

// Runs the child only if the box meets the write space, and counts as found in any case.
struct Gate {
  CellBox box;
  Index child = none;
};

// Finds all places first, and then runs the child at each, with a yaw that only Blocks and Stamp heed.
struct Scan {
  struct Side {
    Index pattern = none;  // none always matches
    Rotation yaw = 0;
  };

  Index scanner = none;
  Index pattern = none;
  std::vector<Side> sides;  // the yaw is that of one that matches, drawn by chance if there is a random source
  Index random = none;
  Index child = none;
};

// Runs the child at each place as it is found.
struct Locate {
  Index scanner = none;
  Index pattern = none;
  std::int32_t cap = 1;
  Index child = none;
};

// Runs the child, turned, at the first place where the pattern matches under some rotation.
struct Orient {
  enum class Mode : std::uint8_t { First, All, Random };

  Index scanner = none;
  Index pattern = none;
  std::vector<Rotation> rotations;
  Mode mode = Mode::First;
  Index random = none;
  Index child = none;
};

// Scatters its children over a square. Each is confined to its column, and reads what has been written.
struct Cluster {
  std::int32_t range = 0;
  Index kernel = none;  // the chance, of the distance
  Index random = none;
  std::vector<double> weights;
  std::vector<Index> children;
  bool reads_whole_space = false;
  bool reads_before_writing = false;  // a child does not see its own writes
};

struct Blocks {
  struct Block {
    Cell offset;
    std::uint32_t material = air;
  };

  std::vector<Block> blocks;
};

struct Paint {
  CellBox box;
  Index kernel = none;
};

// A small terrain: the counters of the material kernel come from where a density of (cell, anchor) is positive.
struct Terrain {
  CellBox sampled, written;
  Index density = none;
  Index kernel = none;
  bool has_rim = false;  // the outermost sampled rows only start the counters, as in the later form of the prop
};

// Paints the cells of the box from which nothing could flow out.
struct Pond {
  CellBox box;
  Index barrier = none;  // a block set
  Index kernel = none;
  bool needs_whole_box = false;
};

struct Stamp {
  struct Molding {
    Index scanner = none;  // none without molding
    Index pattern = none;
    std::int32_t rise = 0;
  };
  struct Child {
    Cell offset;
    Rotation yaw = 0;
    Index child = none;
  };

  Index random = none;
  std::vector<double> weights;
  std::vector<std::vector<Index>> lists;  // of the world's prefabs
  CellBox extent;                         // around all of them
  Molding molding;
  std::vector<Child> spawned;
  bool turns = true;  // it may be given a yaw
  bool places_entities = true;
  bool has_chances = false;
  bool draws_only_inside = false;  // for chances, in the columns of the write space
};

}  // namespace prop

using Prop = std::variant<prop::Sequence, prop::Pick, prop::Select, prop::Move, prop::Turn, prop::Masked, prop::Gate,
                          prop::Scan, prop::Locate, prop::Orient, prop::Cluster, prop::Blocks, prop::Paint,
                          prop::Terrain, prop::Pond, prop::Stamp>;

// Props at the points of a provider.
struct PropField {
  struct Choice {
    Index child = none;
    CellBox gate;         // it runs in the tiles that this box meets,
    CellBox read_gate;    // and, unless this one is empty, only if that meets their view
    bool by_tile = true;  // otherwise one run for several tiles gives the same blocks
    // The columns that it can really write, with y from 0 to 1.
    CellBox writes{{-(1 << 29), 0, -(1 << 29)}, {1 << 29, 1, 1 << 29}};
  };

  Index provider = none;
  Index kernel = none;  // the number of a choice, or a negative one for no prop
  std::vector<Choice> choices;
  bool by_tile = true;  // otherwise one query for several tiles gives the same points
};

// For the tile at the origin.
struct StageShape {
  CellBox window;  // where positions are sought
  CellBox view;    // what can be read
  bool drops_points_outside_heights = false;
};

struct PropTables {
  StageShape shape;
  std::vector<BlockSet> sets;
  std::vector<BlockMask> masks;
  std::vector<RandomSource> randoms;
  std::vector<Scanner> scanners;
  std::vector<Prop> props;
  std::vector<PropField> fields;
};

struct Prefab {
  struct Column {
    std::int16_t x = 0, z = 0;
    std::uint32_t end = 0;  // of its entries, which begin where those of the column before end
  };
  struct Entry {
    std::int16_t y = 0;
    MaterialId material = air;
  };
  struct Entity {
    Point position;
    std::string json;
  };

  // Marks a cell that is never written, though its chance is drawn.
  static constexpr MaterialId filler = 0xFFFF;

  std::string name;
  CellBox extent;
  std::vector<Column> columns;
  std::vector<Entry> entries;
  std::vector<float> chances;  // by entry; empty if all are 1
  std::vector<Entity> entities;
};

}  // namespace wgc
