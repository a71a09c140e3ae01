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

 private:
  template <typename T>
  T one_of(std::initializer_list<T> options) {
    return options.begin()[random_.below(static_cast<int>(options.size()))];
  }

  // The terrain is a slope with something random on it, so that there is a surface.
  std::string biome(bool props) {
    const std::array parts{object(densities(), props ? 1 : 4), object(material_providers(), props ? 0 : 3),
                           object(environment_providers(), 2), object(tint_providers(), 2), props ? fields() : ""};
    return fmt::format(R"({{"Terrain": {{"Type": "DAOTerrain", "Density": {{"Type": "Sum", "Inputs": [{},
        {{"Type": "SimplexNoise2D", "Scale": 30}},
        {{"Type": "Normalizer", "FromMin": -70, "FromMax": -60, "Inputs": [{{"Type": "Inverter", "Inputs": [{{"Type": "YValue"}}]}}]}}]}}}},
      "MaterialProvider": {{"Type": "Queue", "Queue": [{{"Type": "Striped", "Stripes": [{{"TopY": {}}}], "Material": {}}},
        {{"Type": "Solidity", "Solid": {{"Type": "Constant", "Material": {{"Solid": "Rock"}}}}}}]}},
      "EnvironmentProvider": {}, "TintProvider": {}, "Props": [{}]}})",
                       parts[0], props ? 20 : 319, parts[1], parts[2], parts[3], parts[4]);
  }

  std::string fields() { return ""; }

  std::string object(const Family& family, int depth) {
    const Entry& entry = entry_of(family, depth);
    std::vector<std::string> members;
    if (family.is_typed) members.push_back(fmt::format(R"("Type": "{}")", entry.name));
    for (const Key& key : entry.keys) {
      const bool structural = key.name == "Skip" || key.name == "ExportAs" || key.name == "Import";
      if (structural || !key.dialects.has(dialect_) || key.kind == Kind::Obsolete) continue;
      // Records cost no depth.
      if (key.kind == Kind::Child && depth <= 0 && key.family().is_typed && !key.is_required) continue;
      if (key.name == "Inputs" && entry.rules.inputs.count == 0) continue;
      members.push_back(fmt::format(R"("{}": {})", key.name, value(entry, key, depth)));
    }
    return fmt::format("{{{}}}", fmt::join(members, ", "));
  }

  // At the leaves, those without children are preferred.
  const Entry& entry_of(const Family& family, int depth) {
    for (int attempt = 0;; ++attempt) {
      const Entry& entry = family.entries[random_.below(static_cast<int>(family.entries.size()))];
      if (!entry.rules.dialects.has(dialect_) || entry.name == "Imported" || entry.name == "Pipeline") continue;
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
    return key.name == "CaseState" ? "Default" : one_of({"A", "B"});
  }

  // The names of the keys say enough to keep ranges in order and searches small.
  double number(const Key& key, bool whole) {
    const auto has = [&](std::string_view part) { return key.name.find(part) != std::string_view::npos; };
    if (has("Scale") && !has("Warp")) return one_of({7.0, 12.0, 30.0});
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
};

}  // namespace

std::string random_world_json(int seed, frontend::Dialect dialect, bool props) {
  return Writer(seed, dialect).world(props);
}

}  // namespace wgc::test
