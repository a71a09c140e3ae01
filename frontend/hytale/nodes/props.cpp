// Prop fields, assignments and props. They are decoded and built, since terrain can import what they export, but they
// have no lowering yet.
#include "frontend/hytale/nodes/families.h"

namespace wgc::frontend::hytale {
namespace {

Key assigned() { return child("Assignments", assignments, "what is placed"); }

std::vector<Entry> assignment_entries() {
  return {
      {"Constant", "The same prop at every position.", {child("Prop", props, "that prop")}},

      {"FieldFunction",
       "Chooses by the value of a density.",
       {child("FieldFunction", densities, "that density"),
        list("Delimiters",
             record("assignment delimiter", "Assignments for one range of values.",
                    {number("Min", 0, "included"), number("Max", 0, "excluded"), assigned()}),
             "the first that fits decides")}},

      {"Sandwich",
       "Chooses by the height of the position.",
       {list("Delimiters",
             record("height delimiter", "Assignments for one range of heights.",
                    {number("MinY", 0, "included"), number("MaxY", 0, "excluded"), assigned()}),
             "the first that fits decides")}},

      {"Weighted",
       "Chooses by chance.",
       {seed(""), number("SkipChance", 0, "the chance of no prop"),
        list("WeightedAssignments",
             record("weighted assignments", "Assignments and their share.",
                    {number("Weight", 1, "their share", not_negative).checked_when_built(), assigned()}),
             "the options")}},

      imported(),
  };
}

Key pattern() { return child("Pattern", patterns, "the places that suit it; none if absent"); }
Key scanner() { return child("Scanner", scanners, "where it looks for them; at the position itself if absent"); }
Key directionality() {
  return child("Directionality", directionalities, "the places that suit it, and its turn there");
}
Key mask(Word name) { return child(name, block_masks, "what it may place and replace"); }
Key weight() { return number("Weight", 1, "its share", positive); }

std::vector<Entry> prop_entries() {
  return {
      {"Box",
       "A box of one material, standing on each place found.",
       {integer_vector("Range", {}, "half its size", not_negative).checked_when_built(),
        child("Material", materials, "what it is made of"), pattern(), scanner()}},

      {"Column",
       "A stack of blocks at each place found.",
       {list("ColumnBlocks",
             record("column block", "One block of a stack.",
                    {integer("Y", 1, "its height above the place"), child("Material", materials, "the block")}),
             "the blocks"),
        mask("BlockMask"), directionality(), scanner()}},

      {"Cluster",
       "Props one column wide, scattered around each place found.",
       {integer("Range", 0, "how far they spread", not_negative),
        child("DistanceCurve", curves, "the chance of a prop, by the distance"), seed("A"),
        list("WeightedProps",
             record("weighted column", "A prop of a cluster and its share.",
                    {weight(), child("ColumnProp", props, "left out unless it is one column wide").required()}),
             "the options"),
        pattern(), scanner()}},

      {"Density",
       "A small terrain of its own at each place found.",
       {integer_vector("Range", {}, "half its size", not_negative),
        child("Density", densities, "solid above 0; anchored at the place"),
        child("Material", material_providers, "what it is made of"), mask("PlacementMask"), pattern(), scanner()}},

      {"PondFiller",
       "Fills the basins around each place found.",
       {integer_vector("BoundingMin", {-10, -10, -10}, "the lower corner of the search, included"),
        integer_vector("BoundingMax", {10, 10, 10}, "the upper corner, excluded"),
        child("BarrierBlockSet", block_sets, "what holds the filling in"),
        child("FillMaterial", material_providers, "the filling"), pattern(), scanner()}},

      {"Prefab",
       "A structure from a file at each place found.",
       {list("WeightedPrefabPaths",
             record("weighted path", "Some prefab files and their share.",
                    {text("Path", "", "a file or a folder under Server/Prefabs").required(),
                     number("Weight", 1, "their share", not_negative)}),
             "the options"),
        flag("LegacyPath", false, "looks under Server/World/Default/Prefabs"), directionality(), scanner(),
        mask("BlockMask"),
        choice("MoldingDirection", {"NONE", "UP", "DOWN", "NORTH", "SOUTH", "EAST", "WEST"},
               "UP and DOWN make each column follow the terrain")
            .in_any_case(),
        child("MoldingPattern", patterns, "the surface to follow"),
        child("MoldingScanner", scanners, "where to look for that surface"),
        flag("MoldingChildren", false, "child prefabs follow it too"), flag("LoadEntities", true, "changes no block")}},

      {"Union", "Several props together.", {list("Props", props, "in the order of placing")}},

      {"Queue",
       "The first of several props that finds a place.",
       {list("Queue", props, "those props").only(Dialect::Baseline)}},

      {"Weighted",
       "One of several props, by chance.",
       {seed(""),
        list("Entries", record("weighted prop", "A prop and its share.", {weight(), child("Prop", props, "the prop")}),
             "the options")},
       {},
       {.extends_seed = true}},

      {"Offset", "A prop, moved.", {integer_vector("Offset", {}, "by how much"), child("Prop", props, "that prop")}},

      imported(),
  };
}

}  // namespace

const Family& prop_fields() {
  static const Family family({"prop field",
                              "Props at the points of a provider.",
                              {skip(), integer("Runtime", 0, "fields with a lower one are placed first"),
                               child("Positions", position_providers, "the points"), assigned()}});
  return family;
}

const Family& assignments() {
  static const Family family("assignments", "A prop for each position.", {skip(), export_as()}, assignment_entries());
  return family;
}

const Family& props() {
  static const Family family("prop", "Something that is placed on the terrain.", {skip(), export_as()}, prop_entries());
  return family;
}

}  // namespace wgc::frontend::hytale
