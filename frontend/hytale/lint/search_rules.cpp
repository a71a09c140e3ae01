// Patterns, scanners and directionalities.
#include "frontend/hytale/lint/rules.h"

namespace wgc::frontend::hytale::lint {
namespace {

using Word = std::string_view;

bool is_matching(const Node* scanner) { return is(scanner, "scanner", "ColumnLinear ColumnRandom Area"); }
bool is_listing(const Node* scanner) { return is(scanner, "scanner", "Linear Random Radial Queue"); }

Rule wrong_scanner(Scope scope, Word key, bool (*is_wrong)(const Node*)) {
  return {scope, [=](const Site& s) {
            for (const Node* each : s->list(key)) {
              if (!is_wrong(s.survey.built(each))) continue;
              s.warn(each->origin, "wrong-scanner",
                     is_wrong == is_matching
                         ? "this kind of scanner finds nothing here; use Linear, Random, Radial or Queue"
                         : "this kind of scanner finds nothing here; use ColumnLinear, ColumnRandom or Area");
            }
          }};
}

// In the order of the choices, U D E W S N, each facing is beside its opposite.
bool faces_one_way(const Site& s) {
  std::array<bool, 6> listed{};
  for (const double facing : s->numbers("Facings")) listed.at(static_cast<std::size_t>(facing)) = true;
  return listed[2] != listed[3] || listed[4] != listed[5];
}

bool outgrows_a_byte(const Site& s) {
  const Node* corners = s->child("Bounds");
  if (corners == nullptr) return false;
  const auto [min, max] = Box::between(corners->vector("PointA"), corners->vector("PointB"));
  return std::min({min.x, min.y, min.z}) < -128 || std::max({max.x, max.y, max.z}) > 128;
}

bool shares_cap(const Site& s) {
  const Node* column = s.child("ChildScanner");
  return is(column, "scanner", "ColumnLinear ColumnRandom") && column->number("ResultCap") > 1 &&
         s["ResultCap"] > column->number("ResultCap");
}

bool molds_sideways(const Site& s) {
  const bool molds = s["MoldingDirection"] == 1 || s["MoldingDirection"] == 2;
  return molds && (s.has("MoldingPattern", traits::looks_sideways) || s.has("MoldingScanner", traits::looks_sideways));
}

bool tries_several(const Site& s) {
  const Node* scanner = s.child("Scanner");
  return is(scanner, "scanner", "Queue") && scanner->list("Scanners").size() > 1;
}

}  // namespace

Rulebook search_rules() {
  return {
      when(
          {"pattern", "Wall"}, "RequireAllDirections",
          [](const Site& s) { return s->flag("RequireAllDirections") && s->numbers("Directions").size() > 1; },
          "first-direction",
          "with RequireAllDirections the game tests only the first direction; use an And of one Wall for each"),
      when({"pattern", "Surface"}, "Facings", faces_one_way, "surface-side",
           "N, S, E and W name the side on which the surface lies, and not the way that it faces as U and D do"),
      when(
          {"pattern", "Gap"}, "", [](const Site& s) { return s.child("GapPattern") != s.child("AnchorPattern"); },
          "gap-pattern",
          "the game tests both patterns of a Gap at the place itself, so it finds no gaps; use an And of Offset "
          "patterns"),
      when(
          {"directionality", "Pattern"}, "InitialDirection",
          [](const Site& s) { return s["InitialDirection"] == 2 || s["InitialDirection"] == 3; }, "swapped-direction",
          "the game has E and W the wrong way round here, so the prop faces away; write the other one"),
      when(
          {"scanner", "ColumnLinear"}, "ResultCap", [](const Site& s) { return s["ResultCap"] == 0; }, "result-cap",
          "a ResultCap of 0 acts as 1 here; to find nothing, use Skip"),
      when(
          {"scanner", "ColumnRandom", baseline}, "ResultCap",
          [](const Site& s) { return s["Strategy"] == 1 && s["ResultCap"] > 1; }, "result-cap",
          "PICK_VALID can draw a place twice, and then finds fewer than ResultCap"),
      when(
          {"scanner", "ColumnRandom", later}, "Strategy", [](const Site& s) { return s["Strategy"] == 1; },
          "result-cap",
          "in dialect 2026.03, PICK_VALID finds nothing unless there are more matches than ResultCap; use DART_THROW "
          "or a ColumnLinear"),
      when({"scanner", "Area", later}, "ResultCap", shares_cap, "result-cap",
           "in dialect 2026.03, the cap of the ChildScanner counts the places of all columns together"),
      when({"scanner", "Radial"}, "Bounds", outgrows_a_byte, "radial-wraps",
           "steps beyond -128 to 127 wrap around; keep the Bounds within that"),
      when({"prop", "Orienter"}, "Scanner", tries_several, "queue-runs-all",
           "a Queue goes on after a match, so this can place once for each of its scanners"),
      wrong_scanner({"prop", "Box Column Cluster Density PondFiller Prefab"}, "Scanner", is_listing),
      wrong_scanner({"prop", "Prefab"}, "MoldingScanner", is_listing),
      wrong_scanner({"scanner", "Area"}, "ChildScanner", is_listing),
      wrong_scanner({"prop", "Locator Orienter"}, "Scanner", is_matching),
      wrong_scanner({"scanner", "Linear Random Radial"}, "Scanner", is_matching),
      wrong_scanner({"scanner", "Queue"}, "Scanners", is_matching),

      // Where the game declares a smaller box than is read or written.
      when(
          {"scanner", "Area", baseline}, "ChildScanner",
          [](const Site& s) { return s.has("ChildScanner", traits::area_scanner); }, "tile-seams",
          "the game does not count the range of an Area within an Area, so props may be cut off at tile borders; use a "
          "single Area"),
      when(
          {"pattern", "Cuboid", baseline}, "SubPattern",
          [](const Site& s) { return s.has("SubPattern", traits::looks_sideways); }, "tile-seams",
          "the game does not count how far a SubPattern looks sideways, so props may be cut off at tile borders"),
      when(
          {"pattern", "Wall", later}, "", [](const Site& s) { return s.sets("Directions"); }, "tile-seams",
          "in dialect 2026.03 the game does not count the step to the wall, so this may fail at tile borders; use an "
          "Offset pattern"),
      when(
          {"prop", "Box Column Prefab", later}, "Scanner",
          [](const Site& s) { return s.has("Scanner", traits::area_scanner); }, "tile-seams",
          "in dialect 2026.03 the game does not count the range of this Area, so props may be cut off at tile borders; "
          "use a Locator"),
      when(
          {"prop", "PondFiller", later}, "", [](const Site& s) { return s->is_written("Pattern"); }, "tile-seams",
          "in dialect 2026.03 the game does not count the size of a pond that has a Pattern, so it may be cut off at "
          "tile borders; use Bounds under a Locator"),
      when({"prop", "Prefab"}, "MoldingDirection", molds_sideways, "tile-seams",
           "molding sees only its own 8 x 8 tile, and this looks sideways, so the prefab may break at tile borders"),
  };
}

}  // namespace wgc::frontend::hytale::lint
