// What a prop reads and writes, and the turned coordinates in which it may do so.
#pragma once

#include "runtime/patch.h"
#include "runtime/world.h"

namespace wgc {

// The patch that a stage writes. It shares each section with the stage before until a cell of it changes.
class Canvas {
 public:
  Canvas(CellsPool::Tap& cells, Patch before) : cells_(cells), patch_(std::move(before)) {}

  const Patch& patch() const { return patch_; }
  Patch finish() && { return std::move(patch_); }
  // A copy that later writes do not change.
  Patch snapshot() {
    owned_ = 0;
    return patch_;
  }

  void set(const Cell& cell, MaterialId material) {
    const int level = cell.y >> 4;
    const int index = Section::index_of(cell.x, cell.y, cell.z);
    if ((owned_ >> level & 1) == 0) {
      if (patch_.sections[level].at(index) == material) return;
      own(level);
    }
    (*patch_.sections[level].cells)[index] = material;
  }
  std::vector<BlockContents>& contents() { return patch_.contents; }
  void add(const PlacedEntity& entity) { patch_.entities.push_back(entity); }

 private:
  void own(int level);

  CellsPool::Tap& cells_;
  Patch patch_;
  std::uint32_t owned_ = 0;  // a bit for each section
};

// The result of the stage before, around one patch. A neighbour is made only when a scan really reads it.
class Neighbours {
 public:
  Neighbours(Worker& worker, Index stages_done, Spot centre)
      : worker_(worker), stages_done_(stages_done), centre_(centre) {}

  const Patch& at(Spot patch) {
    const auto x = static_cast<unsigned>(patch.x - centre_.x + 1);
    const auto z = static_cast<unsigned>(patch.z - centre_.z + 1);
    if (x >= 3 || z >= 3) return fetch(patch);
    const Patch*& known = nearest_[x + 3 * z];
    return known != nullptr ? *known : *(known = &fetch(patch));
  }

 private:
  const Patch& fetch(Spot patch);

  Worker& worker_;
  Index stages_done_;
  Spot centre_;
  std::array<const Patch*, 9> nearest_{};
};

struct ReadSpace {
  // The lanes whose cell, first + lane * step, is in the space and holds a material of the set.
  Mask test(const MaterialTable& materials, const BlockSet& set, const Cell& first, const Cell& step, Mask lanes) const;

  const Patch& patch_at(const Cell& cell) const {
    return only != nullptr ? *only : around->at(patch_of({cell.x, cell.z}));
  }

  CellBox box;
  Neighbours* around = nullptr;
  const Patch* only = nullptr;  // instead of those; it may be changing
};

// Takes a prop's own coordinates to those of the world.
struct Coordinates {
  Cell to_world(const Cell& own) const { return origin + turn(own); }
  CellBox to_world(const CellBox& own) const { return turn(own) + origin; }
  CellBox from_world(const CellBox& box) const { return turn.inverse()(box + -origin); }

  Coordinates turned_about(const Cell& pivot, Rotation rotation) const {
    const Orientation both = turn(Orientation::of(rotation));
    return {to_world(pivot) - both(pivot), both, add_angles(angles, rotation)};
  }

  Cell origin;
  Orientation turn;
  Rotation angles = 0;  // for the blocks that are written
};

}  // namespace wgc
