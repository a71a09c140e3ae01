// Densities, curves and vector providers that do something else than their names say.
#include <cmath>

#include <fmt/format.h>

#include "frontend/hytale/lint/rules.h"
#include "frontend/hytale/wiring.h"

namespace wgc::frontend::hytale::lint {
namespace {

using Word = std::string_view;

bool keeps_negative_sign(const Site& s) {
  if (std::fmod(s["Exponent"], 2) != 0 || s.input(0) == nullptr) return false;
  // A range that is open, or barely passes 0, more often shows the limits of the analysis than a negative input.
  const auto [low, high] = s.survey.bounds(s.input(0));
  return low > -infinity && low < -0.01 * std::abs(high);
}

bool points_down(const Point& v) { return v.x == 0 && v.z == 0 && v.y < 0; }

bool is_slanted(const Point& v) { return (v.x != 0 ? 1 : 0) + (v.y != 0 ? 1 : 0) + (v.z != 0 ? 1 : 0) > 1; }

// The least distance between two points of a provider, or less.
double spacing_of(const Node* provider) {
  while (is(provider, "position provider", "SimpleHorizontal FieldFunction Occurrence Offset BaseHeight Bound"))
    provider = provider->child("Positions");
  if (provider == nullptr || provider->is_neutral()) return infinity;
  if (is(provider, "position provider", "List")) return provider->list("Positions").size() < 2 ? infinity : 0;
  const Node* mesh = is(provider, "position provider", "Mesh2D Mesh3D") ? provider->child("PointGenerator") : nullptr;
  if (mesh == nullptr) return 0;
  const double upward = provider->entry->name == "Mesh3D" ? mesh->number("ScaleY") : infinity;
  return std::min({mesh->number("ScaleX"), upward, mesh->number("ScaleZ")}) * (1 - 2 * mesh->number("Jitter"));
}

bool is_crowded(const Site& s) { return spacing_of(s.child("Positions")) < 2 * s["MaxDistance"]; }

bool sees_wall(const Site& s) {
  return std::ranges::any_of(s->list("Delimiters"), [&](const Node* each) {
    return s.survey.has(s.survey.built(each->child("Density")), traits::wall);
  });
}

// Why a built stage does not pass on what it is given.
Word why_lost(const Node& stage) {
  const auto rewire = stage.entry->rules.inputs.rewire;
  if (stage.is_neutral())
    return "a stage that is skipped or missing is 0, and drops all that came before it; remove it";
  if (rewire == nullptr) return "this Type takes no input as a stage, and drops all that came before it";
  if (rewire == rewire::flatten) return "as a stage, 2D noise gives no noise, only what came before it at y = 0";
  if (rewire == rewire::rotate) return "as a stage, this gives no shape, and only turns what came before it";
  if (rewire == rewire::first_if_connected && stage.child("Inputs") == nullptr)
    return "as a stage, this stays 0 unless it has an input of its own; give it any";
  if (rewire == rewire::exactly_three && stage.list("Inputs").size() != 3)
    return "as a stage, Mix stays 0 unless it has three inputs of its own";
  return "";
}

void check_stages(const Site& s) {
  const Nodes& stages = s->list("Pipeline");
  for (std::size_t i = s->list("Inputs").empty() ? 1 : 0; i < stages.size(); ++i) {
    const Node* built = s.survey.built(stages[i]);
    if (built == nullptr) continue;
    const auto rewire = built->entry->rules.inputs.rewire;
    if (const Word why = why_lost(*built); !why.empty()) {
      s.warn(stages[i]->origin, "lost-stage", std::string(why));
    } else if (built->child("Inputs") != nullptr && (rewire == rewire::first || rewire == rewire::all)) {
      s.warn(stages[i]->origin, "unread-input",
             "the Inputs of this stage are not read: what came before it takes their place");
    }
  }
}

}  // namespace

Rulebook density_rules() {
  return {
      when({"density", "Pow"}, "Exponent", keeps_negative_sign, "signed-power",
           "Pow keeps the sign even with an even Exponent, and this input can be negative; for a true power, put an "
           "Abs under it"),
      when(
          {"density", "Plane"}, "PlaneNormal",
          [](const Site& s) { return !s->flag("IsAnchored") && points_down(s->vector("PlaneNormal")); }, "signed-plane",
          "a level Plane hands its curve y itself, whichever way the normal points"),
      when(
          {"density", "Anchor Slider"}, "",
          [](const Site& s) {
            return (s->entry->name == "Anchor" || s["SlideY"] > 0) && s.has("Inputs", traits::level_plane);
          },
          "signed-plane",
          "a level Plane under this hands its curve negative distances on its lower side; give the curve points below "
          "0"),
      when(
          {"density", "Rotator Ellipsoid Cuboid Cylinder"}, "NewYAxis",
          [](const Site& s) { return points_down(s->vector("NewYAxis")); }, "not-a-number",
          "a NewYAxis that points straight down makes every position NaN; tilt it slightly, or use a Scale of -1"),
      when(
          {"density", "VectorWarp"}, "WarpVector",
          [](const Site& s) { return s.input(1) != nullptr && length(s->vector("WarpVector")) == 0; }, "not-a-number",
          "a WarpVector of length 0 makes every position NaN"),
      when(
          {"density", "GradientWarp"}, "",
          [](const Site& s) { return s.input(1) != nullptr && s.survey.varies(s.input(1), ir::axis::layer); },
          "warp-probe",
          "the game measures the slope along z at the height y = z, and the second input changes with height; put a "
          "YOverride over it"),
      when(
          {"density", "Gradient"}, "Axis", [](const Site& s) { return is_slanted(s->vector("Axis")); },
          "unsigned-slope",
          "Gradient cannot tell which way a slope faces; for a slanted Axis, use an Angle with a DensityGradient"),
      when(
          {"distance function", "Manhattan"}, "", [](const Site&) { return true; }, "manhattan-root",
          "the game takes the square root of the Manhattan distance, and compares that with MaxDistance"),
      when({"return type", "Density"}, "", sees_wall, "wall-distance",
           "the game measures CellWallDistance toward a point that need not be the second nearest, so it misses some "
           "walls; Distance2Sub finds all"),
      when(
          {"return type", "Density"}, "ChoiceDensity",
          [](const Site& s) { return s.has("ChoiceDensity", traits::smooth_noise); }, "choice-splits-cell",
          "ChoiceDensity is asked at each block, so the choice can change within a cell; for one choice a cell, put "
          "the noise under a CellValue"),
      when(
          {"density", "PositionsPinch"}, "MaxDistance",
          [](const Site& s) { return !s->flag("HorizontalPinch") && is_crowded(s); }, "crowded-points",
          "there is no pinch at all where two points are within MaxDistance; lower it, or spread the points"),
      when(
          {"density", "PositionsPinch"}, "MaxDistance",
          [](const Site& s) { return s->flag("HorizontalPinch") && is_crowded(s); }, "crowded-points",
          "where two points are within MaxDistance, the game's pinch grows from block to block and wgc's does not; "
          "lower it, or spread the points"),
      when(
          {"density", "PositionsTwist"}, "MaxDistance",
          [](const Site& s) { return !s->flag("NormalizeDistance") && s["MaxDistance"] > 1 && is_crowded(s); },
          "crowded-points",
          "where two points are within MaxDistance, the farther one twists more; set NormalizeDistance"),
      {{"density", "Pipeline"}, check_stages},
      when(
          {"curve", "Max"}, "", [](const Site& s) { return s->list("Curves").size() > 1; }, "curve-max",
          "in the game the curve Max gives the minimum; use SmoothMax with a Range of 0"),
      when(
          {"curve", "SmoothClamp"}, "Range", [](const Site& s) { return s["Range"] > 0; }, "curve-clamp",
          "the curve SmoothClamp goes on at half slope beyond its walls; use a SmoothFloor over a SmoothCeiling"),
      when(
          {"vector provider", "Exported"}, "", [](const Site& s) { return !s.sets("ExportAs"); }, "unnamed-export",
          "without ExportAs, this is the zero vector and not its VectorProvider"),
  };
}

}  // namespace wgc::frontend::hytale::lint
