#include "tests/world/random_json.h"

#include <fmt/format.h>

#include "frontend/hytale/nodes/families.h"
#include "runtime/random.h"

namespace wgc::test {
namespace {

using namespace frontend::hytale;

class Writer {
 public:
  Writer(int seed, frontend::Dialect dialect) : random_(seed * std::int64_t{0x9E3779B1}), dialect_(dialect) {}

  std::string world(bool props) {
    std::vector<std::string> ranges;
    for (int i = random_.below(3); i > 0; --i) {
      ranges.push_back(fmt::format(R"({{"Min": {}, "Biome": {}}})", 0.4 * i - 0.6, biome(props)));
    }
    const std::array distances{one_of({1, 4, 16, 32}), one_of({0, 12})};
    return fmt::format(R"({{"Type": "NoiseRange", "DefaultTransitionDistance": {}, "MaxBiomeEdgeDistance": {},
      "Density": {{"Type": "SimplexNoise2D", "Scale": 40}}, "Biomes": [{}], "DefaultBiome": {}}})",
                       distances[0], distances[1], fmt::join(ranges, ", "), biome(props));
  }

  std::string lone_node(const Family& family, int depth) { return object(family, depth); }
  std::string lone_value(const Entry& entry, const Key& key) { return value(entry, key, 1); }

 private:
  template <typename T>
  T one_of(std::initializer_list<T> options) {
    return options.begin()[random_.below(static_cast<int>(options.size()))];
  }

  // The terrain is a slope with something random on it, so that there is a surface.
  std::string biome(bool props) {
    const std::array parts{props ? R"({"Type": "Constant"})" : object(densities(), 4),
                           object(material_providers(), props ? 0 : 3), object(environment_providers(), props ? 0 : 2),
                           object(tint_providers(), props ? 0 : 2), props ? fields() : ""};
    return fmt::format(R"({{"Terrain": {{"Type": "DAOTerrain", "Density": {{"Type": "Sum", "Inputs": [{},
        {{"Type": "SimplexNoise2D", "Scale": 30}},
        {{"Type": "Normalizer", "FromMin": -70, "FromMax": -60, "Inputs": [{{"Type": "Inverter", "Inputs": [{{"Type": "YValue"}}]}}]}}]}}}},
      "MaterialProvider": {{"Type": "Queue", "Queue": [{{"Type": "Striped", "Stripes": [{{"TopY": {}}}], "Material": {}}},
        {{"Type": "Solidity", "Solid": {{"Type": "Constant", "Material": {{"Solid": "Rock"}}}}}}]}},
      "EnvironmentProvider": {}, "TintProvider": {}, "Props": [{}]}})",
                       parts[0], props ? 20 : 319, parts[1], parts[2], parts[3], parts[4]);
  }

  std::string fields() {
    std::vector<std::string> all(2 + random_.below(3));
    in_fields_ = true;
    for (std::string& each : all) each = field();
    in_fields_ = false;
    return fmt::to_string(fmt::join(all, ", "));
  }

  std::string field() {
    const int runtime = one_of({0, 0, 1, -3});
    if (dialect_ == frontend::Dialect::Later && random_.below(4) == 0) {
      return fmt::format(R"({{"Runtime": {}, "PropDistribution": {}}})", runtime, object(prop_distributions(), 3));
    }
    const std::string positions = object(position_providers(), 2);
    const std::string choice = random_.below(4) == 0 ? object(assignments(), 3)
                                                     : fmt::format(R"({{"Type": "Constant", "Prop": {}}})",
                                                                   object(props(), 1 + random_.below(3)));
    return fmt::format(R"({{"Runtime": {}, "Positions": {}, "Assignments": {}}})", runtime, positions, choice);
  }

  // Wholly random props would hardly ever find a place, so most of their parts are ones that do. Empty for the rest.
  std::string helpful(const Family& family) {
    if (&family == &position_providers() && random_.below(3) != 0) {
      const std::array numbers{one_of({58, 64, 66, 70}), one_of({5, 9, 14}), random_.below(100)};
      return fmt::format(R"({{"Type": "Mesh2D", "PointsY": {0},
        "PointGenerator": {{"Type": "Mesh", "ScaleX": {1}, "ScaleZ": {1}, "Seed": "{2}"}}}})",
                         numbers[0], numbers[1], numbers[2]);
    }
    if (&family == &patterns() && random_.below(3) != 0) {
      return one_of(
          {R"({"Type": "Constant", "Value": true})", R"({"Type": "BlockType"})",
           R"({"Type": "Not", "Pattern": {"Type": "BlockType", "Material": {"Solid": "Wood"}}})",
           R"({"Type": "Offset", "Offset": {"X": 2, "Y": -1, "Z": -3}, "Pattern": {"Type": "BlockType", "Material": {"Solid": "Rock"}}})"});
    }
    return &family == &scanners() && random_.below(2) == 0 ? R"({"Type": "Origin"})" : "";
  }

  // Three props have a second form in dialect 2026.03, which these keys rule out.
  static bool selects_old_form(const Entry& entry, const Key& key) {
    const auto among = [](std::string_view name, std::initializer_list<std::string_view> names) {
      return std::ranges::find(names, name) != names.end();
    };
    return among(entry.name, {"Density", "PondFiller", "Prefab"}) &&
           among(key.name, {"Range", "Pattern", "Scanner", "PlacementMask", "BoundingMin", "BoundingMax"});
  }

  std::string object(const Family& family, int depth) {
    if (std::string json = in_fields_ ? helpful(family) : ""; !json.empty()) return json;
    const Entry& entry = entry_of(family, depth);
    const bool is_prop = &family == &props();
    const bool second_form = is_prop && dialect_ == frontend::Dialect::Later && random_.below(2) == 0;
    // A prop at the leaves still needs its pattern and scanner.
    if (is_prop && depth <= 0) depth = 1;
    std::vector<std::string> members;
    if (family.is_typed) members.push_back(fmt::format(R"("Type": "{}")", entry.name));
    for (const Key& key : entry.keys) {
      const bool structural = key.name == "Skip" || key.name == "ExportAs" || key.name == "Import";
      if (structural || !key.dialects.has(dialect_) || key.kind == Kind::Obsolete) continue;
      if (key.name == "LegacyPath" || (second_form && selects_old_form(entry, key))) continue;
      // Records cost no depth.
      const bool is_needed = key.is_required || &family == &directionalities();
      if (key.kind == Kind::Child && depth <= 0 && key.family().is_typed && !is_needed) continue;
      if (key.name == "Inputs" && entry.rules.inputs.count == 0) continue;
      members.push_back(fmt::format(R"("{}": {})", key.name, value(entry, key, depth)));
    }
    return fmt::format("{{{}}}", fmt::join(members, ", "));
  }

  static bool holds_props(const Entry& entry) {
    return std::ranges::any_of(entry.keys, [](const Key& key) {
      if (key.kind != Kind::Child) return false;
      return key.family().is_typed ? &key.family() == &props() : holds_props(key.family().entries.front());
    });
  }

  // At the leaves, those without children are preferred.
  const Entry& entry_of(const Family& family, int depth) {
    for (int attempt = 0;; ++attempt) {
      const Entry& entry = family.entries[random_.below(static_cast<int>(family.entries.size()))];
      if (attempt > 1000) return entry;  // the dialect lacks this family
      if (!entry.rules.dialects.has(dialect_) || entry.name == "Imported" || entry.name == "Pipeline") continue;
      if (entry.name == "Places") continue;        // these worlds have no map with places
      if (entry.name == "SquareGrid3d") continue;  // a point in every cell takes seconds
      if (&family == &props()) {
        if (depth > 0 || !holds_props(entry)) return entry;
        continue;
      }
      const bool has_children = entry.rules.inputs.count != 0 || std::ranges::any_of(entry.keys, [](const Key& key) {
                                  return key.kind == Kind::Child && key.name != "Inputs" && key.family().is_typed;
                                });
      if (has_children == (depth > 0) || attempt > (depth > 0 ? 1 : 100)) return entry;
    }
  }

  std::string value(const Entry& entry, const Key& key, int depth) {
    if (!key.is_list) return element(key, depth);
    const Wiring& inputs = entry.rules.inputs;
    const bool fixed = key.name == "Inputs" && inputs.count != Wiring::all;
    std::vector<std::string> elements(fixed                 ? inputs.first + inputs.count
                                      : entry.name == "Mix" ? 3
                                                            : 1 + random_.below(3));
    for (std::string& each : elements) each = element(key, depth);
    return fmt::format("[{}]", fmt::join(elements, ", "));
  }

  std::string element(const Key& key, int depth) {
    switch (key.kind) {
      case Kind::Child:
        return object(key.family(), key.family().is_typed ? depth - 1 : depth);
      case Kind::Flag:
        return one_of({"true", "false"});
      case Kind::Choice:
        return fmt::format("{:?}", key.choices[random_.below(static_cast<int>(key.choices.size()))]);
      case Kind::Colour:
        return fmt::format("\"#{:03x}\"", random_.below(4096));
      case Kind::Vector: {
        const bool whole = &key.family() == &integer_vectors();
        const std::array components{number(key, whole), number(key, whole), number(key, whole)};
        return fmt::format(R"({{"X": {}, "Y": {}, "Z": {}}})", components[0], components[1], components[2]);
      }
      case Kind::Number:
      case Kind::Number32:
      case Kind::Integer:
        return fmt::to_string(number(key, key.kind == Kind::Integer));
      default:
        return fmt::format("{:?}", text(key));
    }
  }

  std::string_view text(const Key& key) {
    if (key.name == "Solid") return one_of({"Rock", "Rock", "Empty", "Wood", "Leaves"});
    if (key.name == "Fluid") return one_of({"", "", "", "", "Water"});
    if (key.name == "Path") return one_of({"Rocks", "Rocks", "Rocks/Wall.prefab.json", "Camp", "Absent"});
    return key.name == "CaseState" ? "Default" : one_of({"A", "B"});
  }

  // The names of the keys say enough to keep ranges in order and searches small.
  double number(const Key& key, bool whole) {
    const auto has = [&](std::string_view part) { return key.name.find(part) != std::string_view::npos; };
    if (has("Scale") && !has("Warp")) return one_of({7.0, 12.0, 30.0});
    if (key.name == "Rotation") return one_of({0, 90, 180, 270});
    if (key.name == "SectionSize") return one_of({16, 32});
    if (key.name == "MaxDistance") return one_of({0.0, 6.0, 14.0});
    if (key.name == "In" || key.name == "Y" || key.name == "Value") {
      if (!whole) return (random_.real() - 0.4) * one_of({2.0, 2.0, 100.0});
    }
    for (;;) {
      double drawn = whole ? one_of({0, 1, 1, 2, 3, 4}) : one_of({0.0, 0.25, 0.5, 1.0, 2.0, 3 * random_.real()});
      const bool is_low = (has("Min") && !has("ToMax")) || key.name == "From" || has("Bottom") || key.name == "PointA";
      const bool is_high = has("Max") || key.name == "To" || key.name == "PointB";
      if (is_low || (!is_high && random_.below(4) == 0)) drawn = 0 - drawn;
      if (key.name == "TopY" || key.name == "MaxY") drawn += 70;
      if (key.check.holds(drawn) && !(key.check.needs_length && drawn == 0)) return drawn;
      if (key.check.holds(1 - drawn) && drawn != 1) return 1 - drawn;
    }
  }

  Random random_;
  frontend::Dialect dialect_;
  bool in_fields_ = false;
};

std::string prefab(std::string_view members) {
  return fmt::format(R"({{"version": 8, "anchorX": 0, "anchorY": 0, "anchorZ": 0, {}}})", members);
}

}  // namespace

std::string random_world_json(int seed, frontend::Dialect dialect, bool props) {
  return Writer(seed, dialect).world(props);
}

std::string random_node_json(int seed, frontend::Dialect dialect, const Family& family, int depth) {
  return Writer(seed, dialect).lone_node(family, depth);
}

std::string random_value_json(int seed, const Entry& entry, const Key& key) {
  return Writer(seed, std::min(entry.rules.dialects.last, key.dialects.last)).lone_value(entry, key);
}

std::map<std::string, std::string> random_world_prefabs() {
  return {{"Server/Prefabs/Rocks/Wall.prefab.json", prefab(R"("blocks": [
        {"x": -2, "y": 0, "z": 0, "name": "Brick"}, {"x": 0, "y": 0, "z": 0, "name": "Brick", "rotation": 5},
        {"x": 1, "y": -1, "z": 1, "name": "Empty"}, {"x": 9, "y": 2, "z": 2, "name": "Wood"}],
        "entities": [{"Components": {"Transform": {"Position": {"X": 4.5, "Y": 1, "Z": -3.25}}}}])")},
          {"Server/Prefabs/Rocks/Rubble.prefab.json", prefab(R"("blocks": [
        {"x": -3, "y": 0, "z": -1, "name": "50%Gravel"}, {"x": 0, "y": 1, "z": 0, "name": "70%Gravel"},
        {"x": 2, "y": 0, "z": 4, "name": "30%Gravel"}, {"x": 1, "y": 0, "z": 0, "name": "Gravel", "filler": 1}],
        "fluids": [{"x": 0, "y": 0, "z": 1, "name": "Water", "level": 3}])")},
          {"Server/Prefabs/Camp/Camp.prefab.json", prefab(R"("blocks": [
        {"x": 0, "y": 0, "z": 0, "name": "Fire"}, {"x": 2, "y": 0, "z": 2, "name": "Wood"},
        {"x": -6, "y": 0, "z": 1, "name": "Spawner", "rotation": 1,
         "components": {"Components": {"prefabspawner": {"PrefabPath": "Rocks.*"}}}}])")}};
}

}  // namespace wgc::test
