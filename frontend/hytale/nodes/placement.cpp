// What decides where a prop goes and what it may overwrite. Like the props, these have no lowering yet.
#include <fmt/format.h>

#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/resolver.h"

namespace wgc::frontend::hytale {
namespace {

Key pattern(Word name, Word help) { return child(name, patterns, help); }
Key origin() { return pattern("Origin", "for the place itself"); }
Key operands() { return list("Patterns", patterns, "those patterns"); }

std::vector<Entry> pattern_entries() {
  return {
      {"Constant", "Matches everywhere or nowhere.", {flag("Value", false, "everywhere")}},
      {"BlockType", "Matches one block and fluid.", {child("Material", materials, "its rotation is ignored")}},
      {"BlockSet", "Matches the materials of a set.", {child("BlockSet", block_sets, "that set")}},
      {"Not", "Matches where a pattern does not.", {pattern("Pattern", "that pattern")}},
      {"And", "Matches where all of some patterns do.", {operands()}},
      {"Or", "Matches where any of some patterns does.", {operands()}},

      {"Offset",
       "Tests a pattern at another place.",
       {pattern("Pattern", "that pattern"), integer_vector("Offset", {}, "where, from this place")}},

      {"Floor", "Matches on top of a floor.", {pattern("Floor", "for the block below"), origin()}},
      {"Ceiling", "Matches under a ceiling.", {pattern("Ceiling", "for the block above"), origin()}},

      {"Cuboid",
       "Matches where a pattern does throughout a box.",
       {pattern("SubPattern", "that pattern"), integer_vector("Min", {}, "the lower corner, included"),
        integer_vector("Max", {}, "the upper corner, included")}},

      {"FieldFunction",
       "Matches where a density lies in one of some ranges.",
       {child("FieldFunction", densities, "that density"), list("Delimiters", intervals, "those ranges")}},

      {"Wall",
       "Matches next to a wall.",
       {pattern("Wall", "for the neighbour"), origin(),
        choice("Directions", {"N", "S", "E", "W"}, "the sides to test").in_any_case().many(),
        flag("RequireAllDirections", false, "tests only the first side, despite its name")}},

      {"Surface",
       "Matches where a disc of one kind lies against a disc of another.",
       {pattern("Surface", "for the disc behind the place"), pattern("Medium", "for the disc at the place"),
        number("SurfaceRadius", 0, "of the disc behind", not_negative),
        number("MediumRadius", 0, "of the disc at the place", not_negative),
        integer("SurfaceGap", 0, "moves the disc behind away", not_negative),
        integer("MediumGap", 0, "moves the other disc away", not_negative),
        choice("Facings", {"U", "D", "E", "W", "S", "N"}, "the directions to test").in_any_case().many(),
        flag("RequireAllFacings", false, "all must hold, and not just one")}},

      {"Gap",
       "Meant for a gap between two anchors, though the game tests the anchors at the place itself.",
       {pattern("GapPattern", "for the gap"), pattern("AnchorPattern", "for the anchors"),
        number("GapSize", 0, "the width of the gap", not_negative),
        number("AnchorSize", 0, "the width of an anchor", not_negative),
        number("AnchorRoughness", 0, "how much of the gap's ends goes untested", not_negative),
        integer("DepthDown", 0, "how far down the gap must reach", not_negative),
        integer("DepthUp", 0, "how far up", not_negative), number32("Angles", 0, "the directions to try").many()},
       {},
       {.dialects = {.last = Dialect::Baseline}}},

      imported(),
  };
}

Key result_cap() { return integer("ResultCap", 1, "the most places to find", not_negative); }

std::vector<Key> column_keys(std::vector<Key> keys) {
  keys.insert(keys.begin(), {integer("MinY", 0, "included"), integer("MaxY", 1, "excluded"), result_cap(),
                             flag("RelativeToPosition", false, "counts the heights from the position"),
                             constant_name("BaseHeightName", "otherwise, a named height to count them from")});
  return keys;
}

std::vector<Entry> scanner_entries() {
  return {
      {"Origin", "Tries the position itself."},

      {"ColumnLinear", "Tries a range of heights in order.",
       column_keys({flag("TopDownOrder", true, "starts at the top")})},

      {"ColumnRandom", "Tries a range of heights by chance.",
       column_keys({seed("A"), choice("Strategy", {"DART_THROW", "PICK_VALID"},
                                      "tests random heights, or picks among all that match")})},

      {"Area",
       "Runs a scanner in the columns around, nearest first.",
       {result_cap(), choice("ScanShape", {"CIRCLE", "SQUARE"}, "the shape of the area").in_any_case(),
        integer("ScanRange", 0, "its radius", not_negative), child("ChildScanner", scanners, "for each column")}},

      imported(),
  };
}

std::optional<Problem> check_rotation(const Node& n) {
  const std::int32_t degrees = n.integer("Rotation");
  if (degrees >= 0 && degrees < 360 && degrees % 90 == 0) return std::nullopt;
  return Problem{"Rotation", fmt::format("Rotation must be 0, 90, 180 or 270, but is {}", degrees)};
}

std::vector<Entry> directionality_entries() {
  return {
      {"Static",
       "The same turn everywhere.",
       {integer("Rotation", 0, "0, 90, 180 or 270 degrees"), pattern("Pattern", "the places that suit the prop")},
       {},
       {.on_load = check_rotation}},

      {"Random", "A random turn at each place.", {seed("A"), pattern("Pattern", "the places that suit the prop")}},

      {"Pattern",
       "Turns toward a side whose pattern matches.",
       {choice("InitialDirection", {"N", "S", "E", "W", "U", "D"}, "where the prop faces unturned").in_any_case(),
        seed("A"), pattern("NorthPattern", "where it may face north"),
        pattern("SouthPattern", "where it may face south"), pattern("EastPattern", "where it may face east"),
        pattern("WestPattern", "where it may face west")}},

      imported(),
  };
}

const Node* build_mask(Resolver& resolver, const Node& n) {
  return n.text("Import").empty() ? resolver.finish(resolver.with_built_children(n))
                                  : resolver.build_import(n, "Import");
}

}  // namespace

const Family& patterns() {
  static const Family family("pattern", "A test of the blocks at a place.", {skip(), export_as()}, pattern_entries());
  return family;
}

const Family& scanners() {
  static const Family family("scanner", "A search for places that match a pattern.", {skip(), export_as()},
                             scanner_entries());
  return family;
}

const Family& directionalities() {
  static const Family family("directionality", "A pattern, and a turn for each place that matches.", {export_as()},
                             directionality_entries());
  return family;
}

const Family& block_sets() {
  static const Family family(
      {"block set",
       "A set of materials, compared by block and fluid.",
       {flag("Inclusive", true, "false means all but those listed"), list("Materials", materials, "the list")}});
  return family;
}

const Family& block_masks() {
  static const Family family({"block mask",
                              "What a prop may place, and over what.",
                              {child("DontPlace", block_sets, "never placed"),
                               child("DontReplace", block_sets, "never overwritten, unless a rule allows it"),
                               list("Advanced",
                                    record("mask rule", "What some materials may overwrite.",
                                           {child("Source", block_sets, "those materials"),
                                            child("CanReplace", block_sets, "all that they may overwrite")}),
                                    "the first rule for a material decides"),
                               export_as(), text("Import", "", "the name of an exported mask to use instead")},
                              {},
                              {.build = build_mask}});
  return family;
}

}  // namespace wgc::frontend::hytale
