#include <algorithm>
#include <tuple>

#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/props/lowering.h"

namespace wgc::frontend::hytale {
namespace {

using Order = scanner::Column::Order;

Key result_cap() { return integer("ResultCap", 1, "the most places to find", not_negative); }
Key next_scanner() { return child("Scanner", scanners, "run from each step; the step itself if absent"); }
Key axis() { return choice("Axis", {"Y", "X", "Z"}, "along which it steps"); }

Key steps() {
  static const FamilyRef range =
      record("integer range", "The whole numbers from one up to another.",
             {integer("MinInclusive", 0, "included"), integer("MaxExclusive", 0, "excluded")});
  return child("Range", range, "how far, from the position");
}

std::vector<Key> column_keys(std::vector<Key> keys) {
  keys.insert(keys.begin(), {integer("MinY", 0, "included"), integer("MaxY", 1, "excluded"), result_cap(),
                             flag("RelativeToPosition", false, "counts the heights from the position"),
                             constant_name("BaseHeightName", "otherwise, a named height to count them from")});
  return keys;
}

Index add_if(const ScannerNode& n, bool works, const Scanner& entry) { return n.add(works ? entry : scanner::Queue{}); }

Search column(const ScannerNode& n, Order order, std::int32_t cap, Index random = none) {
  const bool relative = n->flag("RelativeToPosition");
  const std::int32_t base = relative || order == Order::Darts ? 0 : truncate(n->constant("BaseHeightName"));
  const std::int32_t low = n->integer("MinY");
  const std::int32_t high = n->integer("MaxY");
  const scanner::Column entry{order, base + low, base + high, relative, cap, n.is_later(), n.is_later(), random};
  const CellBox heights =
      CellBox::between({0, relative ? low : -(1 << 30), 0}, {1, relative ? high : (1 << 30) - 1, 1});
  const double tries = std::clamp<double>(n["MaxY"] - n["MinY"], 0, world_height);
  return {add_if(n, cap != 0 && n.style == ScanStyle::Matching, entry), n.is_later() ? heights : column_box, tries,
          std::min<double>(cap, tries)};
}

std::vector<Cell> nearest_first(const ScannerNode& n, const CellBox& box) {
  n.check_volume(box);
  std::vector<Cell> offsets;
  each_cell(box, [&](const Cell& offset) { offsets.push_back(offset); });
  std::ranges::sort(offsets, {}, [](const Cell& v) { return std::tuple(dot(v, v), v.x, v.y, v.z); });
  return offsets;
}

Search area(const ScannerNode& n) {
  const std::int32_t range = n.size("ScanRange");
  const CellBox square = symmetric({range, 0, range});
  const Search each = n.props().scanner(n->child("ChildScanner"), ScanStyle::Matching);
  scanner::Area entry{nearest_first(n, square), n->integer("ResultCap"), n.is_later(), each.scanner};
  if (n->integer("ScanShape") == 0)
    std::erase_if(entry.offsets, [&](const Cell& v) { return dot(v, v) > range * range; });
  const CellBox box = n.is_later() ? swept(square, each.box) : CellBox{square.min, {square.max.x, 0, square.max.z}};
  return {add_if(n, entry.cap != 0 && n.style == ScanStyle::Matching, entry), box, volume_of(square) * each.tries,
          std::min(n["ResultCap"], volume_of(square) * each.results)};
}

// Of a scanner that runs its child from each cell of a box.
template <typename Stepper>
Search stepping(const ScannerNode& n, const CellBox& box, Stepper entry) {
  const Search each = n.props().scanner(n->child("Scanner"), ScanStyle::Listing);
  entry.child = each.scanner;
  const double tries = volume_of(box) * each.tries;
  return {add_if(n, n.style == ScanStyle::Listing, entry), grown(box, each.box), tries, tries};
}

Search line(const ScannerNode& n, bool ascends, Index random) {
  const Node* range = n->child("Range");
  const auto end = [&](Word key) {
    return range == nullptr ? 0 : truncate(n.checked_length(*range, key, range->number(key)));
  };
  const std::int32_t low = end("MinInclusive");
  const std::int32_t high = end("MaxExclusive");
  const Cell step = std::array<Cell, 3>{{{0, 1, 0}, {1, 0, 0}, {0, 0, 1}}}[n->integer("Axis")];
  return stepping(
      n, CellBox::between(step * low, unit_cell + step * (high - 1)),
      scanner::Line{step * (ascends ? low : high - 1), ascends ? step : -step, std::max(high - low, 0), random});
}

Search radial(const ScannerNode& n) {
  scanner::Area entry{nearest_first(n, n.bounds())};
  // The game keeps the offsets in bytes.
  for (Cell& v : entry.offsets)
    v = {static_cast<std::int8_t>(v.x), static_cast<std::int8_t>(v.y), static_cast<std::int8_t>(v.z)};
  return stepping(n, n.bounds(), std::move(entry));
}

Search queue(const ScannerNode& n) {
  scanner::Queue entry;
  Search all{.tries = 1};
  for (const Node* child : n->list("Scanners")) {
    const Search each = n.props().scanner(child, ScanStyle::Listing);
    entry.children.push_back(each.scanner);
    all.box = hull(all.box, each.box);
    all.results = all.tries += each.tries;
  }
  all.scanner = add_if(n, n.style == ScanStyle::Listing, entry);
  return all;
}

std::vector<Entry> entries() {
  return {
      {"Origin",
       "Tries the position itself.",
       {},
       [](const ScannerNode& n) { return n.props().scanner(nullptr, n.style); }},
      {"ColumnLinear", "Tries a range of heights in order.",
       column_keys({flag("TopDownOrder", true, "starts at the top")}),
       [](const ScannerNode& n) {
         return column(n, n->flag("TopDownOrder") ? Order::Downward : Order::Upward,
                       std::max(n->integer("ResultCap"), 1));
       }},
      {"ColumnRandom", "Tries a range of heights by chance.",
       column_keys({seed("A"), choice("Strategy", {"DART_THROW", "PICK_VALID"},
                                      "tests random heights, or picks among all that match")}),
       [](const ScannerNode& n) {
         return column(n, n->integer("Strategy") == 0 ? Order::Darts : Order::PickValid, n->integer("ResultCap"),
                       n.props().random(n->seed()));
       }},
      {"Area",
       "Runs a scanner in the columns around, nearest first.",
       {result_cap(), choice("ScanShape", {"CIRCLE", "SQUARE"}, "the shape of the area").in_any_case(),
        integer("ScanRange", 0, "its radius", not_negative), child("ChildScanner", scanners, "for each column")},
       area},
      {"Linear",
       "For Locator and Orienter: steps along an axis.",
       {axis(), steps(), flag("AscendingOrder", false, "starts at the low end"), next_scanner()},
       [](const ScannerNode& n) { return line(n, n->flag("AscendingOrder"), none); },
       later_only},
      {"Random",
       "For Locator and Orienter: makes random steps along an axis, as many as its range is long.",
       {axis(), steps(), seed(""), next_scanner()},
       [](const ScannerNode& n) { return line(n, true, n.props().random(n->seed())); },
       later_only},
      {"Radial",
       "For Locator and Orienter: steps through a box, nearest first.",
       {child("Bounds", integer_bounds, "that box, from the position"), next_scanner()},
       radial,
       later_only},
      {"Queue",
       "For Locator and Orienter: several scanners, one after another.",
       {list("Scanners", scanners, "those scanners")},
       queue,
       later_only},
      imported(),
  };
}

}  // namespace

const Family& scanners() {
  static const Family family("scanner", "A search for places that match a pattern.", {skip(), export_as()}, entries());
  return family;
}

}  // namespace wgc::frontend::hytale
