// Densities that read a part of the context which their user does not fill, or that the game remembers without it.
#include <fmt/format.h>

#include "frontend/hytale/lint/rules.h"

namespace wgc::frontend::hytale::lint {
namespace {

using Word = std::string_view;

// What a user of a density gives it.
struct Given {
  Reads parts = 0;
  Word distance = "huge";  // what a distance is that it does not give
};

Rule user(Scope scope, Word key, Given given) {
  return {scope, [=](const Site& s) {
            const auto lacks = [&](Reads part, const Trait& trait) {
              return (given.parts & part) == 0 && s.has(key, trait);
            };
            std::vector<std::string> all;
            if (lacks(reads::edge, traits::edge))
              all.push_back(fmt::format("DistanceToBiomeEdge is always {}", given.distance));
            if (lacks(reads::wall, traits::wall))
              all.push_back(fmt::format("CellWallDistance is always {}", given.distance));
            if (lacks(reads::terrain, traits::terrain)) all.emplace_back("Terrain is always 0");
            if (all.empty()) return;
            s.warn(s->origin_of(key), "no-context", fmt::format("within this {}, {}", key, fmt::join(all, ", and ")));
          }};
}

bool cell_is_cached(const Site& s) {
  const Node* result = s.child("ReturnType");
  if (!is(result, "return type", "Density")) return false;
  const bool changes_upward = s.has("Positions", traits::spatial_points);
  return std::ranges::any_of(result->list("Delimiters"), [&](const Node* delimiter) {
    const Node* inner = delimiter->child("Density");
    return s.survey.has(inner, traits::cell_cached_sideways) ||
           (changes_upward && s.survey.has(inner, traits::cell_cached_upward));
  });
}

bool looks_far(const Site& s) {
  constexpr double always_found = 8;
  const bool is_far =
      s->entry->name != "Slider" || std::max(std::abs(s["SlideX"]), std::abs(s["SlideZ"])) > always_found;
  return is_far && s.has("Inputs", traits::terrain);
}

}  // namespace

Rulebook context_rules() {
  return {
      user({"world structure", "NoiseRange"}, "Density", {}),
      user({"terrain"}, "Density", {reads::edge}),
      user({"material provider", "FieldFunction"}, "FieldFunction", {reads::edge | reads::terrain}),
      user({"layer", "NoiseThickness"}, "ThicknessFunctionXZ", {reads::edge}),
      user({"tint provider", "DensityDelimited"}, "Density", {.distance = "0"}),
      user({"environment provider", "DensityDelimited"}, "Density", {}),
      user({"vector provider", "DensityGradient"}, "Density", {reads::terrain}),
      user({"position provider", "FieldFunction Occurrence"}, "FieldFunction", {}),
      user({"pattern", "FieldFunction"}, "FieldFunction", {}),
      user({"assignments", "FieldFunction", baseline}, "FieldFunction", {reads::edge}),
      user({"assignments", "FieldFunction", later}, "FieldFunction", {}),
      user({"prop", "Density"}, "Density", {}),
      user({"prop", "DensitySelector"}, "Density", {reads::edge}),
      when(
          {"vector provider", "DensityGradient"}, "Density",
          [](const Site& s) { return s.has("Density", traits::anchor); }, "no-context",
          "within this Density there is no anchor"),
      when({"density", "Slider XOverride ZOverride"}, "", looks_far, "far-terrain",
           "Terrain is sure to work only up to 8 columns from the block, and may be 0 farther away"),
      when(
          {"return type", "CellValue"}, "Density", [](const Site& s) { return s.has("Density", traits::edge); },
          "stale-cache",
          "the game gives the whole cell the DistanceToBiomeEdge of the column that asks first; wgc gives each column "
          "its own"),
      when(
          {"density", "XOverride ZOverride Gradient GradientWarp"}, "",
          [](const Site& s) { return s.has("Inputs", traits::cached_edge); }, "stale-cache",
          "in the game, a cache below this can return the DistanceToBiomeEdge of another column; remove that cache"),
      when({"density", "PositionsCellNoise"}, "ReturnType", cell_is_cached, "stale-cache",
           "in the game, a cache within these cells can return a value with the anchor or wall of another cell; remove "
           "that cache"),
  };
}

}  // namespace wgc::frontend::hytale::lint
