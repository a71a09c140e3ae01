// Known keys and inputs that a node does not read, and inputs that it lacks.
#include <fmt/format.h>

#include "frontend/hytale/lint/rules.h"

namespace wgc::frontend::hytale::lint {
namespace {

using Word = std::string_view;

bool always(const Site&) { return true; }

Rule unread(Scope scope, const std::vector<Word>& keys, Condition holds, Word why) {
  return {scope, [=](const Site& s) {
            for (const Word key : keys) {
              if (s.sets(key) && holds(s))
                s.warn(s->origin_of(key), "unread-key", fmt::format("{} is not read: {}", key, why));
            }
          }};
}

void check_inputs(const Site& s) {
  const Word type = s->entry->name;
  if (type == "Pipeline" || s.survey.is_stage(s.written)) return;
  const Wiring wiring = type == "Exported" ? Wiring{.count = 1, .needed = 1} : s->entry->rules.inputs;
  const Nodes& inputs = s->list("Inputs");
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    if ((i >= wiring.first && i - wiring.first < wiring.count) || inputs[i]->carries_skip()) continue;
    const Word those = wiring.count == 0   ? "no Inputs"
                       : wiring.first == 1 ? "only its second input"
                       : wiring.count == 1 ? "only its first input"
                                           : "only its first two inputs";
    s.warn(inputs[i]->origin, "unread-input", fmt::format("this input is not read: {} takes {}", type, those));
  }
  const auto kept = std::ranges::count_if(inputs, [](const Node* each) { return !each->carries_skip(); });
  if (type == "Mix" && kept != 3) {
    s.warn(s->origin, "too-few-inputs",
           fmt::format("Mix is 0 unless exactly three inputs are not skipped, and it has {}", kept));
  } else if (wiring.needed != 0 && !wiring.faults && inputs.size() < wiring.first + wiring.needed) {
    s.warn(s->origin, "too-few-inputs",
           fmt::format("{} is 0 without {}", type, wiring.first + wiring.needed == 1 ? "an input" : "a second input"));
  }
}

bool is_turned(const Site& s) {
  const Node* turn = s->child("SolidRotation");
  return turn != nullptr && turn->integer("Yaw") + turn->integer("Pitch") + turn->integer("Roll") != 0;
}

bool writes_any(const Site& s, std::initializer_list<Word> keys) {
  return std::ranges::any_of(keys, [&](Word key) { return s->is_written(key); });
}

bool scans(const Site& s) { return !s.is_later() || (s->is_written("Scanner") && s->is_written("Directionality")); }

}  // namespace

Rulebook unread_rules() {
  return {
      {{"density"}, check_inputs},
      unread({"density", "GradientWarp"}, {"2D", "YFor2D"}, always,
             "the warp is always in 3D; for a flat one, put a YOverride over the second input"),
      unread(
          {"density", "PositionsPinch"}, {"PositionsMinY", "PositionsMaxY"},
          [](const Site& s) { return !s->flag("HorizontalPinch"); }, "it counts only with HorizontalPinch"),
      unread({"position provider", "BaseHeight"}, {"MinYRead", "MaxYRead"}, always,
             "to limit the heights, use a SimpleHorizontal"),
      unread(
          {"position provider", "Offset", later}, {"OffsetX", "OffsetY", "OffsetZ"},
          [](const Site& s) { return s->is_written("Offset"); }, "Offset takes its place"),
      unread({"material"}, {"SolidBottomUp"}, is_turned, "SolidRotation takes its place"),
      unread(
          {"material provider", "SimpleHorizontal"}, {"BottomBaseHeight"},
          [](const Site& s) { return s->text("TopBaseHeight").empty() || !s.constant("TopBaseHeight"); },
          "it counts only if TopBaseHeight names a constant too"),
      unread({"layer", "WeightedThickness"}, {"Seed"}, always, "all layers of this Type share one draw in each column"),
      unread(
          {"scanner", "ColumnRandom"}, {"BaseHeightName"},
          [](const Site& s) {
            return s["Strategy"] == 0 && !s->flag("RelativeToPosition") &&
                   s.constant("BaseHeightName").value_or(0) != 0;
          },
          "DART_THROW counts from y = 0; add the height to MinY and MaxY"),
      unread(
          {"block mask"}, {"DontPlace", "DontReplace", "Advanced"}, [](const Site& s) { return s.sets("Import"); },
          "the imported mask takes its place"),
      unread(
          {"prop field", "", later}, {"Positions", "Assignments"},
          [](const Site& s) { return s.sets("PropDistribution"); }, "PropDistribution takes its place"),
      unread(
          {"prop", "RandomRotator"}, {"Rotations"}, [](const Site& s) { return s->flag("HorizontalRotations"); },
          "HorizontalRotations takes its place"),
      unread(
          {"prop", "Density", later}, {"Bounds"},
          [](const Site& s) { return writes_any(s, {"Range", "Pattern", "Scanner", "PlacementMask"}); },
          "it counts only without Range, Pattern, Scanner and PlacementMask"),
      unread(
          {"prop", "PondFiller", later}, {"Bounds"},
          [](const Site& s) { return writes_any(s, {"BoundingMin", "BoundingMax", "Pattern", "Scanner"}); },
          "it counts only without BoundingMin, BoundingMax, Pattern and Scanner"),
      unread(
          {"prop", "Prefab"}, {"Scanner", "Directionality", "BlockMask", "MoldingDirection"},
          [](const Site& s) { return !scans(s); },
          "it counts only if the Prefab has both a Scanner and a Directionality"),
      unread(
          {"prop", "Prefab"}, {"MoldingDirection"}, [](const Site& s) { return s["MoldingDirection"] > 2; },
          "only UP and DOWN do anything"),
  };
}

}  // namespace wgc::frontend::hytale::lint
