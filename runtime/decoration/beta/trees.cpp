// Oak, birch, pine and spruce: a trunk, and a square of leaves at each level of the crown.
#include "runtime/decoration/beta/features.h"

namespace wgc::beta {
namespace {

class SmallTree {
 public:
  SmallTree(const Attempt& attempt, std::uint8_t wood, int height)
      : area_(attempt.area), foot_(attempt.at), wood_(wood), height_(height) {}

  // If the tree has room, this also turns the ground to dirt.
  bool take_root(auto clearance_at) const {
    bool has_room = foot_.y >= 1 && foot_.y + height_ + 1 < levels && is_soil(area_[foot_ - up]);
    for (int level = 0; has_room && level <= height_ + 1; ++level) {
      each_cell(square(level, clearance_at(level)),
                [&](const Cell& cell) { has_room = has_room && is_open(area_[cell]); });
    }
    if (has_room) area_.set(foot_ - up, Kind::Dirt);
    return has_room;
  }

  void lay_leaves(int level, int radius, auto keeps_corner) const {
    each_cell(square(level, radius), [&](const Cell& cell) {
      const bool is_corner = std::abs(cell.x - foot_.x) == radius && std::abs(cell.z - foot_.z) == radius;
      if ((!is_corner || keeps_corner()) && !is_full(area_[cell])) area_.set(cell, {Kind::Leaves, wood_});
    });
  }

  void lay_needles(int level, int radius) const {
    lay_leaves(level, radius, [&] { return radius == 0; });
  }

  void lay_trunk(int logs) const {
    for (Cell cell = foot_; cell.y < foot_.y + logs; ++cell.y) {
      if (is_open(area_[cell])) area_.set(cell, {Kind::Log, wood_});
    }
  }

 private:
  CellBox square(int level, int radius) const {
    return CellBox{{-radius, level, -radius}, {radius + 1, level + 1, radius + 1}} + foot_;
  }

  Area& area_;
  Cell foot_;
  std::uint8_t wood_;
  int height_;
};

constexpr std::uint8_t oak_wood = 0, spruce_wood = 1, birch_wood = 2;

void grow_broadleaf(const Attempt& attempt, std::uint8_t wood, int least_height) {
  const int height = attempt.random.below(3) + least_height;
  const SmallTree tree(attempt, wood, height);
  if (!tree.take_root([&](int level) { return level == 0 ? 0 : level >= height - 1 ? 2 : 1; })) return;
  for (int level = height - 3; level <= height; ++level) {
    tree.lay_leaves(level, level < height - 1 ? 2 : 1, [&] { return attempt.random.below(2) != 0 && level != height; });
  }
  tree.lay_trunk(height);
}

void grow_pine(const Attempt& attempt) {
  const int height = attempt.random.below(5) + 7;
  const int bare = height - attempt.random.below(2) - 3;
  const int widest = 1 + attempt.random.below(height - bare + 1);
  const SmallTree tree(attempt, spruce_wood, height);
  if (!tree.take_root([&](int level) { return level < bare ? 0 : widest; })) return;
  for (int level = height, radius = 0; level >= bare; --level) {
    tree.lay_needles(level, radius);
    radius = level == bare + 1 && radius >= 1 ? radius - 1 : std::min(radius + 1, widest);
  }
  tree.lay_trunk(height - 1);
}

void grow_spruce(const Attempt& attempt) {
  // From the top, by the first radius and then the widest.
  constexpr int radii[2][2][9] = {{{0, 1, 0, 1, 2, 1, 2, 1, 2}, {0, 1, 0, 1, 2, 1, 2, 3, 1}},
                                  {{1, 0, 1, 2, 1, 2, 1, 2, 1}, {1, 0, 1, 2, 1, 2, 3, 1, 2}}};
  const int height = attempt.random.below(4) + 6;
  const int bare = 1 + attempt.random.below(2);
  const int widest = 2 + attempt.random.below(2);
  const SmallTree tree(attempt, spruce_wood, height);
  if (!tree.take_root([&](int level) { return level < bare ? 0 : widest; })) return;
  const int first = attempt.random.below(2);
  for (int level = height; level >= bare; --level) tree.lay_needles(level, radii[first][widest - 2][height - level]);
  tree.lay_trunk(height - attempt.random.below(3));
}

}  // namespace

void grow_tree(const Attempt& attempt, Tree tree) {
  switch (tree) {
    case Tree::Oak:
      return grow_broadleaf(attempt, oak_wood, 4);
    case Tree::Birch:
      return grow_broadleaf(attempt, birch_wood, 5);
    case Tree::Pine:
      return grow_pine(attempt);
    case Tree::Spruce:
      return grow_spruce(attempt);
    case Tree::Big:
      return grow_big_tree(attempt);
  }
}

}  // namespace wgc::beta
