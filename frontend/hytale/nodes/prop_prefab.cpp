// The prop that stamps prefabs, and the children that their spawners name.
#include <fmt/format.h>

#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/props/prefab_shelf.h"
#include "frontend/hytale/props/scanning.h"
#include "frontend/limits.h"

namespace wgc::frontend::hytale {
namespace {

using Sides = std::vector<prop::Scan::Side>;

struct Option {
  const Node* user;  // whose Path has led to it
  const PrefabShelf::List* list;
  double weight;
};

struct Stamped {
  Index prop = none;
  Cell range;      // in dialect 2026.02
  CellBox extent;  // in dialect 2026.03
  double work = 0;
};

class Stamps {
 public:
  explicit Stamps(const PropNode& n) : n_(n), shelf_(n.props().prefabs) {}

  std::vector<Option> options() const {
    std::vector<Option> all;
    for (const Node* entry : n_->list("WeightedPrefabPaths")) {
      const PrefabShelf::List& list = shelf_.find(entry->text("Path"), n_->flag("LegacyPath"), *entry);
      if (!list.empty()) all.push_back({entry, &list, entry->number("Weight")});
    }
    return all;
  }

  // Without children or molding.
  prop::Stamp plain(const std::vector<Option>& options, const std::string& seed) const {
    prop::Stamp stamp{.random = n_.props().random(seed)};
    for (const Option& option : options) {
      stamp.weights.push_back(option.weight);
      stamp.lists.emplace_back();
      for (const PrefabShelf::Item* item : *option.list) {
        stamp.lists.back().push_back(item->index);
        stamp.extent = hull(stamp.extent, shelf_[item].extent);
        stamp.has_chances |= !shelf_[item].chances.empty();
      }
    }
    return stamp;
  }

  Stamped with_children(const std::vector<Option>& options, const std::string& seed, const Sides& sides,
                        const CellBox& search_box) {
    prop::Stamp stamp = plain(options, seed);
    stamp.places_entities = n_->flag("LoadEntities");
    if (ancestors_.empty() || n_->flag("MoldingChildren")) stamp.molding = molding();

    CellBox turned;
    for (const prop::Scan::Side& side : sides) turned = hull(turned, Orientation::of(side.yaw)(stamp.extent));
    Stamped all{.range = range_of(stacked(merged({}, turned), search_box)), .work = work_of(stamp)};
    if (!sides.empty()) all.extent = merged(CellBox{}, {turned.min, turned.max + unit_cell});
    std::int32_t child_reach = 0;
    for (const Option& option : options) {
      for (const PrefabShelf::Item* item : *option.list) {
        for (std::size_t i = 0; i < item->spawners.size(); ++i) {
          const Spawner& spawner = item->spawners[i];
          const Stamped child = spawned(*option.user, shelf_[item], spawner, seed + std::to_string(i));
          child_reach = std::max(child_reach, std::max(std::abs(spawner.offset.x), std::abs(spawner.offset.z)) +
                                                  std::max(child.range.x, child.range.z));
          const std::int32_t reach =
              std::max({spawner.offset.x, spawner.offset.y, spawner.offset.z}) + std::max(child.range.x, child.range.z);
          all = {none, greatest(all.range, {reach, 0, reach}), hull(all.extent, child.extent + spawner.offset),
                 all.work + child.work};
          stamp.spawned.push_back({spawner.offset, spawner.yaw, child.prop});
        }
      }
    }
    advise_on(stamp, child_reach > std::max(all.range.x, all.range.z));
    all.prop = n_.add(stamp);
    return all;
  }

  double work_of(const prop::Stamp& stamp) const {
    const double columns =
        volume_of({{stamp.extent.min.x, 0, stamp.extent.min.z}, {stamp.extent.max.x, 1, stamp.extent.max.z}});
    const double molding_work =
        stamp.molding.scanner == none ? 0 : molding_search().tries * n_.lowering.work_of(stamp.molding.pattern);
    return columns + std::min<double>(columns, patch_size * patch_size) * (world_height + molding_work);
  }

 private:
  void advise_on(const prop::Stamp& stamp, bool overreaches) const {
    const auto advise = [&](bool applies, Word code, Word message) {
      if (applies) n_.lowering.advise(n_.node, code, std::string(message));
    };
    const bool has_children = !stamp.spawned.empty();
    const bool is_molded = stamp.molding.scanner != none;
    const bool has_choice = stamp.lists.size() > 1 || stamp.lists[0].size() > 1;
    advise(has_children && has_choice, "child-prefabs",
           "the game places the children of all these prefabs, whichever one it picks; give a prefab with spawners a "
           "Prefab prop of its own");
    advise(has_children && is_molded, "tile-seams",
           "the children of a molded prefab appear only within the 8 x 8 tile of their spawner");
    advise(overreaches && !n_.is_later(), "tile-seams",
           "a child prefab lies beyond the reach that the game works out from its signed offset, and may be cut off at "
           "tile borders");
    advise(is_molded, "molding-rim",
           "molding leaves out the prefab's last row toward +x and +z; widen it on each side by a block that the mask "
           "does not place");
    advise(stamp.has_chances, "block-chances",
           "these prefabs have blocks with a chance, and after dropping one the game garbles the rest of its column; "
           "wgc does not");
  }

  Search molding_search() const { return n_.props().scanner(n_->child("MoldingScanner"), ScanStyle::Matching); }

  prop::Stamp::Molding molding() const {
    constexpr int up = 1, down = 2;
    const int way = n_->integer("MoldingDirection");
    if (way != up && way != down) return {};
    return {molding_search().scanner, n_.props().pattern_kernel(n_->child("MoldingPattern")).kernel,
            way == up ? -1 : 0};
  }

  Stamped spawned(const Node& user, const Prefab& parent, const Spawner& spawner, const std::string& seed) {
    n_.lowering.enter(&user);  // which counts toward the limits
    if (ancestors_.size() == limit::prefab_depth) {
      n_.lowering.exceed(user,
                         fmt::format("child prefabs are nested deeper than the limit of {}", limit::prefab_depth));
    }
    const std::string parent_name = parent.name;  // finding more prefabs moves this one
    const PrefabShelf::List& list = shelf_.find(spawner.path, n_->flag("LegacyPath"), user);
    if (list.empty() || std::ranges::count(ancestors_, &list) != 0) {
      n_.lowering.error(user, user.origin_of("Path"), "bad-spawner",
                        fmt::format("a spawner in {} names {}, which {}", quote(parent_name), quote(spawner.path),
                                    list.empty() ? "has no prefab that loads" : "ends up spawning itself"));
      return {n_.props().prop(nullptr).prop};
    }
    ancestors_.push_back(&list);
    const Stamped child = with_children({{&user, &list, 1}}, seed, {{none, spawner.yaw}}, column_box);
    ancestors_.pop_back();
    return child;
  }

  const PropNode& n_;
  PrefabShelf& shelf_;
  std::vector<const PrefabShelf::List*> ancestors_;
};

Placed prefab(const PropNode& n) {
  Stamps stamps(n);
  const std::vector<Option> options = stamps.options();
  if (options.empty()) return n.props().prop(nullptr);
  if (n.is_later() && !(n->is_written("Scanner") && n->is_written("Directionality"))) {
    prop::Stamp stamp = stamps.plain(options, n->seed_key);
    const auto has_spawners = [](const Option& option) {
      return std::ranges::any_of(*option.list, [](const PrefabShelf::Item* item) { return !item->spawners.empty(); });
    };
    if (std::ranges::any_of(options, has_spawners)) {
      n.lowering.advise(
          n.node, "child-prefabs",
          "a Prefab places the children of its spawners only if it has both a Scanner and a Directionality");
    }
    stamp.turns = false;
    stamp.draws_only_inside = true;
    return {.prop = n.add(stamp), .write = stamp.extent, .work = stamps.work_of(stamp)};
  }
  const Scanning scan(n);
  const Sides& sides = scan.facing().sides;
  const Stamped all = stamps.with_children(options, n->seed_key, sides, scan.box());
  const Index gated = n.is_later() ? all.prop : n.add(prop::Gate{symmetric(all.range), all.prop});
  const Placed placed = scan.over(n.props().masked(n->child("BlockMask"), gated), all.work);
  if (n.is_later()) return with_boxes(placed, scan.pattern_box(), grown(all.extent, scan.scanner_box()));
  return with_ranges(placed, sides.empty() ? Cell{} : range_of(scan.box()), all.range);
}

}  // namespace

std::vector<Entry> prop_prefab() {
  return {
      {"Prefab",
       "A structure from a file at each place found. In dialect 2026.03 it stands at the position itself, unmasked, "
       "unless it has both a Directionality and a Scanner.",
       {list("WeightedPrefabPaths",
             record("weighted path", "Some prefab files and their share.",
                    {text("Path", "", "a file or a folder under Server/Prefabs").required(),
                     number("Weight", 1, "their share", not_negative)}),
             "the options"),
        flag("LegacyPath", false, "looks under Server/World/Default/Prefabs"), directionality_key(), scanner_key(),
        mask_key("BlockMask"),
        choice("MoldingDirection", {"NONE", "UP", "DOWN", "NORTH", "SOUTH", "EAST", "WEST"},
               "UP and DOWN make each column follow the terrain")
            .in_any_case(),
        child("MoldingPattern", patterns, "the surface to follow"),
        child("MoldingScanner", scanners, "where to look for that surface"),
        flag("MoldingChildren", false, "child prefabs follow it too"),
        flag("LoadEntities", true, "places the prefab's entities too")},
       prefab,
       {.shows_later = [](const Node& n) { return !n.is_written("Scanner") && !n.is_written("Directionality"); }}},
  };
}

}  // namespace wgc::frontend::hytale
