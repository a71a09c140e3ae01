#include "frontend/hytale/formulas.h"
#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/props/gap_probes.h"
#include "frontend/hytale/props/lowering.h"
#include "frontend/hytale/resolver.h"

namespace wgc::frontend::hytale {
namespace {

constexpr Cell up{0, 1, 0};

Key pattern(Word name, Word help) { return child(name, patterns, help); }
Key origin() { return pattern("Origin", "for the place itself"); }
Key operands() { return list("Patterns", patterns, "those patterns"); }

Test block_in(const PatternNode& n, const BlockSet& set, const Cell& offset) {
  return {n.builder().call(primitive::BlockTest{n.add(set), offset}, {}), n.is_later() ? unit_box : column_box};
}

// All of the tests, or any.
Test joined(const PatternNode& n, const std::vector<Test>& tests, bool needs_all) {
  if (tests.empty()) return {n.truth(needs_all)};
  Test all = tests[0];
  for (const Test& each : std::span(tests).subspan(1)) {
    all = {needs_all ? all.holds && each.holds : all.holds || each.holds,
           n.is_later() ? hull(all.box, each.box) : merged(all.box, each.box)};
  }
  return all;
}

Test of_operands(const PatternNode& n, bool needs_all) {
  std::vector<Test> tests;
  for (const Node* each : n->list("Patterns")) tests.push_back(n.props().pattern(each, n.offset));
  return joined(n, tests, needs_all);
}

const Node* build_without_skipped(Resolver& resolver, const Node& decoded) {
  Node kept = decoded;
  std::erase_if(std::get<Nodes>(kept.value("Patterns").data), [](const Node* each) { return each->carries_skip(); });
  return resolver.finish(resolver.with_built_children(kept));
}

// A child on the whole disc around the centre, at right angles to the axis.
Test on_disc(const PatternNode& n, Word key, const Cell& centre, const Cell& axis, double radius) {
  const auto reach = static_cast<std::int32_t>(radius);
  const CellBox disc = symmetric({axis.x == 0 ? reach : 0, axis.y == 0 ? reach : 0, axis.z == 0 ? reach : 0});
  const auto declared = [&](const CellBox& box) {
    return n.is_later() ? swept(box, disc + centre) : stacked(merged(box, disc + centre), box);
  };
  if (reach == 0) {
    const Test test = n.inner(key, centre);
    return {test.holds, declared(test.box)};
  }
  const PatternKernel each = n.props().pattern_kernel(n->child(key));
  return {n.builder().call(primitive::AllAround{each.kernel, n.offset + centre, disc, radius}, {}), declared(each.box)};
}

Test next_to(const PatternNode& n, Word key, const Cell& facing) {
  return joined(n, {on_disc(n, "Origin", {}, facing, 0), on_disc(n, key, -facing, facing, 0)}, true);
}

Test surface(const PatternNode& n) {
  constexpr std::array<Cell, 6> axes{{{0, 1, 0}, {0, -1, 0}, {-1, 0, 0}, {1, 0, 0}, {0, 0, -1}, {0, 0, 1}}};
  std::vector<Test> facings;
  for (const double facing : n->numbers("Facings")) {
    const Cell& axis = axes[static_cast<Index>(facing)];
    const Test medium = on_disc(n, "Medium", axis * n.size("MediumGap"), axis, n.length("MediumRadius"));
    const Test behind = on_disc(n, "Surface", axis * (-1 - n.size("SurfaceGap")), axis, n.length("SurfaceRadius"));
    facings.push_back(joined(n, {medium, behind}, true));
  }
  return joined(n, facings, n->flag("RequireAllFacings"));
}

Test wall(const PatternNode& n) {
  constexpr std::array<Cell, 4> steps{{{0, 0, -1}, {0, 0, 1}, {1, 0, 0}, {-1, 0, 0}}};
  const Test own = n.inner("Origin");
  std::vector<Test> sides;
  for (const double side : n->numbers("Directions")) {
    const Cell& step = steps[static_cast<Index>(side)];
    sides.push_back(n.inner("Wall", step));
    if (!n.is_later()) sides.back().box = sides.back().box + step;
  }
  if (sides.empty()) return {n.truth(false), own.box};
  Test any = joined(n, sides, false);
  if (n->flag("RequireAllDirections")) any.holds = sides[0].holds;
  return joined(n, {own, any}, true);
}

Test cuboid(const PatternNode& n) {
  const CellBox cells{n.cell("Min"), n.cell("Max") + unit_cell};
  const Test each = n.props().pattern(n->child("SubPattern"), {});
  const CellBox box = n.is_later() ? grown(CellBox::between(cells.min, cells.max), each.box) : cells;
  if (cells.empty()) return {n.truth(true), box};
  const Index kernel = n.kernel("pattern", block_in(n, {.inclusive = false}, {}).holds && each.holds);
  return {n.builder().call(primitive::AllAround{kernel, n.offset, cells}, {}), box};
}

Test gap(const PatternNode& n) {
  const GapShape shape{n.length("GapSize"), n.length("AnchorSize"), n.length("AnchorRoughness")};
  std::vector<Test> angles;
  for (const double angle : n->numbers("Angles")) {
    const GapProbes probes = probe_gap(shape, static_cast<float>(angle));
    angles.push_back({probes.has_anchor ? n.inner("AnchorPattern").holds : n.truth(true), probes.box});
  }
  const Test any = joined(n, angles, false);
  const CellBox depths{{0, -n.size("DepthDown"), 0}, {1, n.size("DepthUp") + 1, 1}};
  const Index kernel = n.props().pattern_kernel(n->child("GapPattern")).kernel;
  return {any.holds && n.builder().call(primitive::AllAround{kernel, n.offset, depths}, {}), any.box};
}

std::vector<Entry> entries() {
  return {
      {"Constant",
       "Matches everywhere or nowhere.",
       {flag("Value", false, "everywhere")},
       [](const PatternNode& n) { return Test{n.truth(n->flag("Value"))}; }},
      {"BlockType",
       "Matches one block and fluid.",
       {child("Material", materials, "its rotation is ignored")},
       [](const PatternNode& n) {
         BlockSet set;
         set.list(n.lowering.kind_of(n->child("Material")));
         return block_in(n, set, n.offset);
       }},
      {"BlockSet",
       "Matches the materials of a set.",
       {child("BlockSet", block_sets, "that set")},
       [](const PatternNode& n) { return block_in(n, n.props().block_set(n->child("BlockSet")), n.offset); }},
      {"Not",
       "Matches where a pattern does not.",
       {pattern("Pattern", "that pattern")},
       [](const PatternNode& n) {
         const Test test = n.inner("Pattern");
         return Test{!test.holds, test.box};
       }},
      {"And",
       "Matches where all of some patterns do.",
       {operands()},
       [](const PatternNode& n) { return of_operands(n, true); },
       {.build = build_without_skipped}},
      {"Or",
       "Matches where any of some patterns does.",
       {operands()},
       [](const PatternNode& n) { return of_operands(n, false); },
       {.build = build_without_skipped}},
      {"Offset",
       "Tests a pattern at another place.",
       {pattern("Pattern", "that pattern"), integer_vector("Offset", {}, "where, from this place")},
       [](const PatternNode& n) {
         const Test test = n.inner("Pattern", n.cell("Offset"));
         return Test{test.holds, test.box + n.cell("Offset")};
       }},
      {"Floor",
       "Matches on top of a floor.",
       {pattern("Floor", "for the block below"), origin()},
       [](const PatternNode& n) { return next_to(n, "Floor", up); }},
      {"Ceiling",
       "Matches under a ceiling.",
       {pattern("Ceiling", "for the block above"), origin()},
       [](const PatternNode& n) { return next_to(n, "Ceiling", -up); }},
      {"Cuboid",
       "Matches where a pattern does throughout a box.",
       {pattern("SubPattern", "that pattern"), integer_vector("Min", {}, "the lower corner, included"),
        integer_vector("Max", {}, "the upper corner, included")},
       cuboid},
      {"FieldFunction",
       "Matches where a density lies in one of some ranges.",
       {child("FieldFunction", densities, "that density"), list("Delimiters", intervals, "those ranges")},
       [](const PatternNode& n) {
         const Context context(n.lowering.arguments() + n.constant(point_of(n.offset)));
         return Test{is_within_any(n.lowering.density(n->child("FieldFunction"), context), n->list("Delimiters"))};
       }},
      {"Wall",
       "Matches next to a wall.",
       {pattern("Wall", "for the neighbour"), origin(),
        choice("Directions", {"N", "S", "E", "W"}, "the sides to test").in_any_case().many(),
        flag("RequireAllDirections", false, "tests only the first side, despite its name")},
       wall},
      {"Surface",
       "Matches where a disc of one kind lies against a disc of another.",
       {pattern("Surface", "for the disc behind the place"), pattern("Medium", "for the disc at the place"),
        number("SurfaceRadius", 0, "of the disc behind", not_negative),
        number("MediumRadius", 0, "of the disc at the place", not_negative),
        integer("SurfaceGap", 0, "moves the disc behind away", not_negative),
        integer("MediumGap", 0, "moves the other disc away", not_negative),
        choice("Facings", {"U", "D", "E", "W", "S", "N"}, "the directions to test").in_any_case().many(),
        flag("RequireAllFacings", false, "all must hold, and not just one")},
       surface},
      {"Gap",
       "Meant for a gap between two anchors, though the game tests the anchors at the place itself.",
       {pattern("GapPattern", "for the gap"), pattern("AnchorPattern", "for the anchors"),
        number("GapSize", 0, "the width of the gap", not_negative),
        number("AnchorSize", 0, "the width of an anchor", not_negative),
        number("AnchorRoughness", 0, "how much of the gap's ends goes untested", not_negative),
        integer("DepthDown", 0, "how far down the gap must reach", not_negative),
        integer("DepthUp", 0, "how far up", not_negative), number32("Angles", 0, "the directions to try").many()},
       gap,
       {.dialects = {.last = Dialect::Baseline}}},
      {"Rotator",
       "Tests a pattern that is turned about the place.",
       {pattern("Pattern", "that pattern"), child("Rotation", rotations, "the turn")},
       [](const PatternNode& n) {
         const Rotation rotation = rotation_of(n->child("Rotation"));
         const PatternKernel inner = n.props().pattern_kernel(n->child("Pattern"));
         return Test{n.builder().call(primitive::AllAround{inner.kernel, n.offset, unit_box, infinity, rotation}, {}),
                     Orientation::of(rotation)(inner.box)};
       },
       later_only},
      imported(),
  };
}

}  // namespace

const Family& patterns() {
  static const Family family("pattern", "A test of the blocks at a place.", {skip(), export_as()}, entries());
  return family;
}

}  // namespace wgc::frontend::hytale
