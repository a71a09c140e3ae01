// World structures, biomes and materials.
#include <ranges>

#include <fmt/format.h>

#include "frontend/hytale/lint/rules.h"

namespace wgc::frontend::hytale::lint {
namespace {

using Word = std::string_view;

void check_frameworks(const Site& s) {
  std::map<Word, std::set<Word>> last_names;
  for (const Node* framework : std::views::reverse(s->list("Framework"))) {
    const auto [names, is_last] = last_names.try_emplace(framework->entry->name);
    for (const Node* entry : framework->list("Entries")) {
      if (is_last) names->second.insert(entry->text("Name"));
      if (names->second.contains(entry->text("Name"))) continue;
      s.warn(entry->origin, "replaced-framework",
             fmt::format("{} is lost, as a later {} framework replaces this one as a whole; merge them",
                         quote(entry->text("Name")), framework->entry->name));
    }
  }
}

bool sees_farther_than_asked(const Site& s) {
  const double asked = s["MaxBiomeEdgeDistance"];
  const std::int32_t blend_radius = s->integer("DefaultTransitionDistance") / 2;
  return asked > 0 && asked < blend_radius &&
         std::ranges::any_of(
             s.survey.outcomes(),
             [](const Outcome& each) { return is(each.written, "density", "DistanceToBiomeEdge"); });
}

bool floats_over_void(const Site& s) {
  if (!s.has("MaterialProvider", traits::tests_space_below) || s.child("Terrain") == nullptr) return false;
  const Node* density = s.child("Terrain")->child("Density");
  return s.survey.bounds(density, 0).high <= 0 && s.survey.bounds(density, 1).high <= 0;
}

bool can_be_negative(const Site& s, const Node& layer) {
  if (is(&layer, "layer", "RangeThickness")) return layer.number("RangeMin") < 0;
  if (is(&layer, "layer", "WeightedThickness"))
    return std::ranges::any_of(layer.list("PossibleThicknesses"),
                               [](const Node* each) { return each->number("Thickness") < 0; });
  if (!is(&layer, "layer", "NoiseThickness")) return false;
  const double least = s.survey.bounds(s.survey.built(layer.child("ThicknessFunctionXZ"))).low;
  return least > -infinity && least < -1.001;  // noise from -1 to 1 is rounded to 0
}

void check_thicknesses(const Site& s) {
  const Nodes& layers = s->list("Layers");
  for (std::size_t i = 0; i + 1 < layers.size(); ++i) {
    if (!can_be_negative(s, *layers[i])) continue;
    s.warn(layers[i]->origin, "negative-thickness",
           "this thickness can be negative, which pulls the next layer up and can fill the air with it; keep it at 0 "
           "or more");
  }
}

bool lacks_material(const Site& s) { return !s->is_written("Material"); }

// Whether a node of the same Type and Seed is found below, among the first few that are not densities.
bool repeats_seed(const Site& s) {
  constexpr std::size_t most = 200;
  Nodes found{s.survey.built(&s.written)};
  for (std::size_t i = 0; i < found.size(); ++i) {
    if (found[i] == nullptr || is(found[i], "density") || is(found[i], "prop")) continue;
    if (i > 0 && found[i]->entry == s->entry && found[i]->text("Seed") == s->text("Seed")) return true;
    for (const Value& value : found[i]->values) {
      const auto* children = std::get_if<Nodes>(&value.data);
      if (children != nullptr)
        std::ranges::copy(*children | std::views::take(most - found.size()), std::back_inserter(found));
    }
  }
  return false;
}

}  // namespace

Rulebook world_rules() {
  constexpr Word same_numbers =
      "a node of this Type further in has the same Seed, and so draws the same numbers; change one of them";
  constexpr Word space =
      "the space is one less than the height of the gap, so this matches a gap that is one block higher";
  constexpr Word air = "without a Material this answers with air, which replaces the terrain and ends a Queue";
  return {
      {{"world structure"}, check_frameworks},
      when(
          {"world structure"}, "DefaultTransitionDistance",
          [](const Site& s) { return s["DefaultTransitionDistance"] == 1; }, "no-terrain",
          "with a DefaultTransitionDistance of 1 nothing is solid; use at least 2"),
      when({"world structure"}, "MaxBiomeEdgeDistance", sees_farther_than_asked, "edge-reach",
           "DistanceToBiomeEdge looks as far as half of DefaultTransitionDistance, which is more than this"),
      when({"biome"}, "MaterialProvider", floats_over_void, "space-wraps",
           "this biome is open at the bottom, where the game's SPACE_BELOW_CEILING is negative and not huge"),
      when(
          {"condition", "EqualsCondition"}, "Value", [](const Site& s) { return s["Value"] > 0; }, "space-count",
          space),
      when(
          {"material provider", "UpwardSpace DownwardSpace"}, "Space", [](const Site& s) { return s["Space"] > 0; },
          "space-count", space),
      when({"material provider", "DownwardDepth UpwardDepth UpwardSpace DownwardSpace Striped SimpleHorizontal"}, "",
           lacks_material, "absent-material", air),
      when({"material delimiter"}, "", lacks_material, "absent-material", air),
      when({"layer"}, "", lacks_material, "absent-material", air),
      {{"material provider", "SpaceAndDepth"}, check_thicknesses},
      when(
          {"layer", "NoiseThickness"}, "ThicknessFunctionXZ",
          [](const Site& s) { return s.survey.varies(s.child("ThicknessFunctionXZ"), ir::axis::layer); },
          "thickness-by-height",
          "despite its name this is asked at each height, and it changes with height; put a YOverride over it"),
      when({"material provider", "Weighted"}, "Seed", repeats_seed, "shared-seed", same_numbers),
      when({"assignments", "Weighted"}, "Seed", repeats_seed, "shared-seed", same_numbers),
      when({"position provider", "Occurrence"}, "Seed", repeats_seed, "shared-seed", same_numbers),
      when(
          {"material provider", "Weighted", later}, "",
          [](const Site& s) { return s->list("WeightedMaterials").size() > 1 || s["SkipChance"] > 0; }, "unseeded",
          "in dialect 2026.03 the game ignores the seed here and differs on every run; wgc does not"),
  };
}

}  // namespace wgc::frontend::hytale::lint
