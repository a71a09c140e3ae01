// Props, and the fields and assignments that choose them.
#include "frontend/hytale/lint/rules.h"

namespace wgc::frontend::hytale::lint {
namespace {

using Word = std::string_view;

std::ptrdiff_t unskipped(const Nodes& nodes) {
  return std::ranges::count_if(nodes, [](const Node* each) { return !each->carries_skip(); });
}

void check_field_order(const Site& s) {
  std::set<std::pair<double, const Node*>> seen;
  for (const Node* field : s->list("Props")) {
    const Node* points = field->carries_skip() ? nullptr : s.survey.built(field->child("Positions"));
    if (!is(points, "position provider") || seen.emplace(field->number("Runtime"), points).second) continue;
    s.warn(field->origin, "unordered",
           "an earlier field has the same points and Runtime, and the game runs them in no fixed order; change the "
           "Seed or the Runtime");
  }
}

void check_queue(const Site& s) {
  bool is_over = false;
  for (const Node* each : s->list("Queue")) {
    if (is_over && !each->carries_skip()) {
      return s.warn(each->origin, "never-chosen",
                    "the Queue never gets this far: an earlier Union counts as placed even if it finds no place");
    }
    const Node* built = s.survey.built(each);
    is_over = is_over || (is(built, "prop", "Union") && !built->list("Props").empty());
  }
}

// Whether a Density or a PondFiller has the form that searches for its places.
bool scans(const Site& s) {
  return !s.is_later() ||
         std::ranges::any_of(std::array{"Range", "PlacementMask", "BoundingMin", "BoundingMax", "Pattern", "Scanner"},
                             [&](Word key) { return s->entry->find(key) && s->is_written(key); });
}

bool has_flat_range(const Site& s) {
  const auto [x, y, z] = s->vector("Range");
  return scans(s) && x * y * z == 0;
}

bool has_source_rules(const Site& s) {
  const Node* mask = s.child("PlacementMask");
  return is(mask, "block mask") && std::ranges::any_of(mask->list("Advanced"), [](const Node* rule) {
           return rule->child("Source") != nullptr && !rule->child("Source")->list("Materials").empty();
         });
}

bool sinks_below_world(const Site& s) {
  const Node* prop = s.child("Prop");
  return is(prop, "prop", "Offset") && prop->vector("Offset").y < 0 && s.survey.has(prop, traits::absolute_column);
}

bool tips_over(const Site& s) {
  if (s->entry->name == "RandomRotator" && s->flag("HorizontalRotations")) return false;
  return std::ranges::any_of(
      s->list(s->entry->name == "StaticRotator" ? "Rotation" : "Rotations"),
      [](const Node* turn) { return turn->integer("Pitch") != 0 || turn->integer("Roll") != 0; });
}

bool draws_unseeded(const Site& s) {
  if (s.sets("Seed")) return false;
  if (s->entry->name == "RandomRotator") return s.has("Prop", traits::unseeded_draw);
  return s->list("Entries").size() > 1 && std::ranges::any_of(s->list("Entries"), [&](const Node* entry) {
           return s.survey.has(s.survey.built(entry->child("Prop")), traits::unseeded_draw);
         });
}

bool drops_placed(const Site& s) { return !s->flag("OverrideAllProps") && s.has("PropDistribution", traits::has_prop); }

}  // namespace

Rulebook prop_rules() {
  return {
      {{"biome"}, check_field_order},
      {{"prop", "Queue", baseline}, check_queue},
      when(
          {"prop", "Queue", later}, "", [](const Site& s) { return unskipped(s->list("Props")) > 1; }, "queue-runs-all",
          "in dialect 2026.03 a Queue places all of its props, and not just the first that fits"),
      when(
          {"prop", "Box Cluster Locator Orienter"}, "", [](const Site& s) { return !s->is_written("Pattern"); },
          "places-nothing", "without a Pattern no place matches, so this places nothing"),
      when(
          {"prop", "Density PondFiller"}, "", [](const Site& s) { return scans(s) && !s->is_written("Pattern"); },
          "places-nothing", "without a Pattern no place matches, so this places nothing"),
      when(
          {"prop", "Cluster"}, "Range", [](const Site& s) { return s["Range"] == 0; }, "places-nothing",
          "a Cluster with a Range of 0 places nothing, not even at its centre"),
      when({"prop", "Density"}, "Range", has_flat_range, "places-nothing",
           "a Range with a component of 0 holds no block, so this places nothing"),
      when(
          {"prop", "Density"}, "Material",
          [](const Site& s) { return scans(s) && s.has("Material", traits::material_by_place); }, "material-at-anchor",
          "this provider is asked at the prop's place for all of its blocks, so heights, noise and chance do not vary "
          "within a prop"),
      when(
          {"prop", "Density"}, "Material",
          [](const Site& s) { return scans(s) && s.has("Material", traits::tests_space_below); }, "space-wraps",
          "under the lowest blocks of a Density prop, the game's SPACE_BELOW_CEILING is negative and not huge"),
      when({"prop", "Density"}, "PlacementMask", has_source_rules, "mask-source",
           "in a Density prop, the Source of an Advanced rule never recognises a material; use DontPlace and "
           "DontReplace"),
      when(
          {"prop", "Cuboid"}, "Material", [](const Site& s) { return s.has("Material", traits::counts_from_ceiling); },
          "cuboid-depth",
          "the depth into the ceiling of a Cuboid is 0 in its lowest row, so such layers start one row up"),
      when({"assignments", "Constant", baseline}, "Prop", sinks_below_world, "offset-below-world",
           "the game drops this prop where its Offset takes the position below y = 0, though its scanner ignores that "
           "height"),
      when(
          {"prop", "StaticRotator RandomRotator Orienter"}, "",
          [](const Site& s) { return tips_over(s) && s.has("Prop", traits::absolute_column); }, "tipped-column",
          "a Pitch or Roll turns the column scanner under this too, with its unlimited height; give that "
          "RelativeToPosition"),
      when(
          {"prop", "StaticRotator RandomRotator Orienter"}, "",
          [](const Site& s) { return tips_over(s) && s.has("Prop", traits::turned_material); }, "added-angles",
          "the game adds a Pitch or Roll to each block's own angles, so blocks that are turned already may face the "
          "wrong way"),
      when({"prop", "RandomRotator Weighted"}, "", draws_unseeded, "shared-seed",
           "without a Seed, this draws the same number as the choice under it, so some pairs never occur; give it a "
           "Seed"),
      when(
          {"prop", "Weighted"}, "Seed",
          [](const Site& s) { return s.sets("Seed") && s.has("Entries", traits::seeded_instance); }, "shared-instance",
          "a SingleInstance node under this is seeded by whichever of its users is built first, for all of them"),
      when({"prop distribution", "Assigned"}, "PropDistribution", drops_placed, "dropped-props",
           "Assigned drops the points that have a prop already; put those in a Union beside it"),
  };
}

}  // namespace wgc::frontend::hytale::lint
