#include <map>

#include "runtime/decoration/beta/features.h"

namespace wgc::beta {
namespace {

constexpr int room_height = 4;

struct Loot {
  std::string_view item;
  std::int32_t one_in = 0;
  bool stacks = false;
  std::string_view other_item;  // as likely as the first
};

constexpr std::array<Loot, 11> loot_table{{{"saddle"},
                                           {"iron_ingot", 0, true},
                                           {"bread"},
                                           {"wheat", 0, true},
                                           {"gunpowder", 0, true},
                                           {"string", 0, true},
                                           {"bucket"},
                                           {"golden_apple", 100},
                                           {"redstone", 2, true},
                                           {"record_13", 10, false, "record_cat"},
                                           {"cocoa_beans"}}};

std::string roll_chest(const Attempt& attempt) {
  Random& random = attempt.random;
  std::map<int, std::pair<std::string_view, int>> slots;
  for (int roll = 0; roll < 8; ++roll) {
    const Loot& loot = loot_table[random.below(loot_table.size())];
    if (!attempt.comes_true(loot.one_in)) continue;
    const std::string_view item = !loot.other_item.empty() && random.below(2) == 1 ? loot.other_item : loot.item;
    const int count = loot.stacks ? random.below(4) + 1 : 1;
    slots[random.below(27)] = {item, count};
  }
  std::string json = R"({"items":[)";
  for (const auto& [slot, stack] : slots) {
    json += json.back() == '[' ? "" : ",";
    json += R"({"slot":)" + std::to_string(slot) + R"(,"item":")" + std::string(stack.first) + R"(","count":)" +
            std::to_string(stack.second) + "}";
  }
  return json + "]}";
}

bool fits(const Area& area, const CellBox& floor, const CellBox& interior) {
  bool is_enclosed = true;
  int openings = 0;
  each_cell(floor, [&](const Cell& c) {
    is_enclosed = is_enclosed && is_solid(area[c - up]) && is_solid(area[c + up * room_height]);
    if (is_enclosed && !interior.holds(c) && area[c] == Kind::Air && area[c + up] == Kind::Air) ++openings;
  });
  return is_enclosed && openings >= 1 && openings <= 5;
}

void build_room(const Attempt& attempt, const CellBox& floor, const CellBox& interior) {
  Area& area = attempt.area;
  for (Cell c = floor.min; c.x < floor.max.x; ++c.x) {
    for (c.y = floor.min.y + room_height - 1; c.y >= floor.min.y - 1; --c.y) {
      for (c.z = floor.min.z; c.z < floor.max.z; ++c.z) {
        if (interior.holds(c) || !is_solid(area[c - up])) {
          area.set(c, Kind::Air);
        } else if (is_solid(area[c])) {
          area.set(c, c.y < floor.min.y && attempt.random.below(4) != 0 ? Kind::MossyCobblestone : Kind::Cobblestone);
        }
      }
    }
  }
}

void place_chest(const Attempt& attempt, const CellBox& interior) {
  const Cell size = interior.max - interior.min;
  for (int tries = 0; tries < 3; ++tries) {
    const Cell cell = interior.min + Cell{attempt.random.below(size.x), 0, attempt.random.below(size.z)};
    if (attempt.area[cell] != Kind::Air || attempt.area.count_sides(cell, is_solid) != 1) continue;
    attempt.area.set(cell, Kind::Chest);
    return attempt.area.attach(cell, roll_chest(attempt));
  }
}

}  // namespace

void build_dungeon(const Attempt& attempt) {
  const Cell reach{attempt.random.below(2) + 2, 0, attempt.random.below(2) + 2};
  const CellBox interior{attempt.at - reach, attempt.at + reach + Cell{1, room_height, 1}};
  const CellBox floor{interior.min - Cell{1, 0, 1}, attempt.at + reach + Cell{2, 1, 2}};
  if (!fits(attempt.area, floor, interior)) return;
  build_room(attempt, floor, interior);
  place_chest(attempt, interior);
  place_chest(attempt, interior);
  constexpr std::array mobs{"skeleton", "zombie", "zombie", "spider"};
  attempt.area.set(attempt.at, Kind::Spawner);
  attempt.area.attach(attempt.at, std::string(R"({"mob":")") + mobs[attempt.random.below(4)] + R"("})");
}

}  // namespace wgc::beta
