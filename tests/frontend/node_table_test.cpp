// Walks the whole node table, so that a new Type is covered without a line here.
#include <set>

#include "frontend/hytale/nodes/families.h"
#include "ir/verify.h"
#include "scratch_packs.h"

namespace wgc::frontend::hytale {
namespace {

bool holds_nodes(const Key& key) { return key.kind == Kind::Child || key.kind == Kind::ChildOrId; }

// These mean nothing without the files of a map, and the tests of the commands cover them.
bool needs_map_files(const Entry& entry) {
  return entry.name == "Places" || std::holds_alternative<Lower<std::unique_ptr<NamedMap>, MapNode>>(entry.lower);
}

std::string member(const Key& key, const std::string& json) {
  return fmt::format(R"("{}": {})", key.name, key.is_list ? "[" + json + "]" : json);
}

// With defaults, except for the keys that have none, and for `given`, which holds `json`.
std::string object(const Entry& entry, const Key* given = nullptr, const std::string& json = "") {
  std::vector<std::string> members;
  if (entry.family->is_typed) members.push_back(fmt::format(R"("Type": "{}")", entry.name));
  for (const Key& key : entry.keys) {
    if (&key == given) {
      members.push_back(member(key, json));
    } else if (key.is_required && holds_nodes(key)) {
      members.push_back(member(key, object(key.family().entries.front())));
    } else if (key.is_required && key.kind == Kind::Text) {
      members.push_back(member(key, entry.name == "biome pair" ? R"("*world_DefaultBiome")" : R"("stone")"));
    } else if (key.is_required && key.kind == Kind::Choice) {
      members.push_back(member(key, fmt::format(R"("{}")", key.choices.front())));
    } else if (key.name == "Inputs") {
      members.push_back(member(key, R"({"Type": "XValue"}, {"Type": "YValue"}, {"Type": "ZValue"})"));
    }
  }
  return fmt::format("{{{}}}", fmt::join(members, ", "));
}

// The way from a world structure to a node of some family.
struct Place {
  std::string world_around(std::string json) const {
    for (const auto& [entry, key] : path) json = object(*entry, key, json);
    return json;
  }

  const Family* family;
  std::vector<std::pair<const Entry*, const Key*>> path;  // innermost first
};

// The nearest place of each family.
std::vector<Place> places(Dialect dialect) {
  std::vector<Place> all{{&world_structures()}};
  std::set<const Family*> seen{&world_structures()};
  for (std::size_t i = 0; i < all.size(); ++i) {
    for (const Entry& entry : all[i].family->entries) {
      for (const Key& key : entry.keys) {
        if (!holds_nodes(key) || !key.dialects.has(dialect) || !entry.rules.dialects.has(dialect)) continue;
        // Those are searched without bounds, so positions get their place elsewhere.
        if (key.name == "SpawnPositions" || !seen.insert(&key.family()).second) continue;
        Place place{&key.family(), all[i].path};
        place.path.emplace(place.path.begin(), &entry, &key);
        all.push_back(std::move(place));
      }
    }
  }
  return all;
}

TEST_CASE("every family, Type and key has help and a name of its own") {
  const Dialect dialect = GENERATE(Dialect::Baseline, Dialect::Later);
  for (const Family* family : all_families()) {
    CAPTURE(family->name);
    CHECK_FALSE(family->help.empty());
    for (const Entry& entry : family->entries) {
      CAPTURE(entry.name);
      CHECK(entry.help.ends_with('.'));
      if (entry.rules.dialects.has(dialect)) CHECK(family->find(entry.name, dialect) == &entry);
      std::set<std::string_view> names;
      for (const Key& key : entry.keys) {
        CAPTURE(key.name);
        CHECK_FALSE(key.help.empty());
        if (key.dialects.has(dialect)) CHECK(names.insert(key.name).second);
      }
    }
  }
}

TEST_CASE("every Type gives valid IR with its defaults") {
  const Dialect dialect = GENERATE(Dialect::Baseline, Dialect::Later);
  const ScratchPacks packs;
  std::set<const Family*> visited;
  for (const Place& place : places(dialect)) {
    if (!place.path.empty() && needs_map_files(*place.path.back().first)) continue;
    visited.insert(place.family);
    for (const Entry& entry : place.family->entries) {
      if (!entry.rules.dialects.has(dialect) || needs_map_files(entry)) continue;
      const std::string json = place.world_around(object(entry));
      const Loaded loaded = packs.world(json, dialect);
      CAPTURE(dialect, json, messages(loaded));
      CHECK(loaded.world.has_value());
      if (!loaded.world) continue;
      for (const ir::Unit& unit : loaded.world->units) CHECK_NOTHROW(ir::verify(unit));
    }
  }
  for (const auto family :
       {densities, curves, vector_providers, position_providers, material_providers, layers, conditions, tint_providers,
        environment_providers, assignments, props, patterns, scanners, directionalities}) {
    CHECK(visited.contains(&family()));
  }
  CHECK(visited.contains(&prop_distributions()) == (dialect == Dialect::Later));
}

TEST_CASE("every key refuses a value of the wrong kind") {
  const Dialect dialect = GENERATE(Dialect::Baseline, Dialect::Later);
  const ScratchPacks packs;
  for (const Place& place : places(dialect)) {
    for (const Entry& entry : place.family->entries) {
      for (const Key& key : entry.keys) {
        if (key.kind == Kind::Obsolete || !key.dialects.has(dialect) || !entry.rules.dialects.has(dialect)) continue;
        const std::string json = place.world_around(object(entry, &key, "[[]]"));
        const Loaded loaded = packs.world(json, dialect);
        CAPTURE(dialect, json);
        CHECK_FALSE(loaded.world.has_value());
        CHECK_THAT(summary(loaded.diagnostics), Catch::Contains("error wrong-kind"));
      }
    }
  }
}

}  // namespace
}  // namespace wgc::frontend::hytale
