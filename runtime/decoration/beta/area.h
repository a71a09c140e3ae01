// The 32 x 128 x 32 cells that populating one chunk works on, seen as Beta's blocks.
#pragma once

#include "runtime/decoration/beta/blocks.h"
#include "runtime/props/spaces.h"

namespace wgc::beta {

inline constexpr int levels = 128;
inline constexpr Cell up{0, 1, 0};
inline constexpr std::array<Cell, 4> sides{{{-1, 0, 0}, {1, 0, 0}, {0, 0, -1}, {0, 0, 1}}};

// By x, then z.
using Patches = std::array<Patch, 4>;

struct Translation {
  std::vector<Block> read;          // by material
  std::vector<MaterialId> written;  // by Block::code
};

// Outside it there is air, and nothing is written.
class Area {
 public:
  // Level 0 lies at the height `base_y` of the patches.
  Area(CellsPool::Tap& cells, Patches patches, Spot its_corner, std::int32_t base_y, const Translation& translation);

  Kind operator[](const Cell& cell) const { return box_.holds(cell) ? kind_inside(cell) : Kind::Air; }
  // A block without metadata leaves one of its own kind as it is.
  void set(const Cell& cell, Block block);
  void set(const Cell& cell, Kind kind) { set(cell, Block{kind}); }
  // Until the cell's kind changes.
  void attach(const Cell& cell, std::string json);

  int count_sides(const Cell& cell, auto has_property) const {
    return static_cast<int>(
        std::ranges::count_if(sides, [&](const Cell& side) { return has_property((*this)[cell + side]); }));
  }

  // One above the highest cell that dims the light, or 0.
  std::int32_t height(const Cell& column) const;
  // One above the highest cell that is solid or liquid, or 0.
  std::int32_t top(const Cell& column) const;
  int light(const Cell& cell) const;

  Patches finish() &&;

  const Spot corner;

 private:
  int quarter_of(const Cell& cell) const { return ((cell.x - corner.x) >> 4) + 2 * ((cell.z - corner.z) >> 4); }
  Cell in_world(const Cell& cell) const { return cell + up * base_y_; }
  Kind kind_inside(const Cell& cell) const {
    return translation_.read[canvases_[quarter_of(cell)].patch().at(in_world(cell))].kind;
  }
  std::int32_t above_highest(Cell column, bool (*counts)(Kind)) const;

  CellBox box_;
  std::int32_t base_y_;
  const Translation& translation_;
  std::array<Canvas, 4> canvases_;
};

}  // namespace wgc::beta
