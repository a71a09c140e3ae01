#include <fmt/format.h>

#include "frontend/hytale/formulas.h"
#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/resolver.h"
#include "frontend/source/spelling.h"

namespace wgc::frontend::hytale {
namespace {

const Family& point_generators() {
  const auto spacing = [](Word name) { return number(name, 40, "the size of a cell", positive); };
  constexpr Check within_cell{.wanted = "from 0 to 0.5", .low = 0, .high = 0.5};
  static const Family family("point generator", "Where the points of a mesh lie.", {skip(), export_as()},
                             {{"Mesh",
                               "One point in each cell of a grid.",
                               {number("Jitter", 0.35, "how far a point strays from the centre, in cells", within_cell),
                                spacing("ScaleX"), spacing("ScaleY"), spacing("ScaleZ"), seed("A")},
                               {},
                               {.ignores_skip = true}}});
  return family;
}

Key source() { return child("Positions", position_providers, "the points that it works on"); }
Key generator() { return child("PointGenerator", point_generators, "the grid"); }

Index no_points(const Positions& n) { return n.add(provider::List{}); }

Index mesh(const Positions& n, bool flat, double height) {
  const Node* grid = n->child("PointGenerator");
  if (grid == nullptr) return no_points(n);
  const Point scale{grid->number("ScaleX"), flat ? 1 : grid->number("ScaleY"), grid->number("ScaleZ")};
  return n.add(provider::Mesh{grid->seed(), grid->number("Jitter"), scale, flat, height});
}

Index keep_where(const Positions& n, Expr holds) {
  return n.add(
      provider::Filter{n.source(), n.lowering.add_kernel(n.node, {.name = "filter", .results = {holds.value}})});
}

const Node* build_from_framework(Resolver& resolver, const Node& n) {
  const auto& defined = resolver.frameworks().positions;
  const auto found = defined.find(n.text("Name"));
  if (found != defined.end() && found->second != nullptr) return resolver.build_named(n, "Name", found->second);
  if (found == defined.end())
    resolver.warn_undefined(n, "Name", "entry of the Positions framework", [&] { return names_in(defined); });
  return resolver.neutral(n);
}

Box box_between(const Node* corners) {
  return corners == nullptr ? Box{} : Box::between(corners->vector("PointA"), corners->vector("PointB"));
}

Key box(Word name, Word help) {
  static const FamilyRef corners =
      record("box", "The space between two corners.",
             {vector("PointA", {}, "one corner"), vector("PointB", {}, "the opposite one")});
  return child(name, corners, help);
}

Point point_in(const Node* vector) { return {vector->number("X"), vector->number("Y"), vector->number("Z")}; }

Index listed(const Positions& n) {
  provider::List fixed;
  for (const Node* p : n->list("Positions")) fixed.points.push_back(point_in(p));
  fixed.clipped = n.is_later() && !fixed.points.empty();
  return n.add(fixed);
}

bool has_fractions(const Node& list) {
  return std::ranges::any_of(list.list("Positions"),
                             [](const Node* p) { return point_of(cell_of(point_in(p))) != point_in(p); });
}

Index occurrence(const Positions& n) {
  Context context(n.lowering.arguments());
  if (n.has_anchor) context.anchor = n.lowering.arguments(3);
  Position p = context.p;
  for (int axis = 0; axis < 3 && !n.is_later(); ++axis) p[axis] = to_int32(p[axis] * 100);
  const Expr draw = n.builder().call(primitive::Draw{n->seed(), n.lowering.point_hash()}, {p.x, p.y, p.z});
  return keep_where(n, !(1 - n.lowering.density(n->child("FieldFunction"), context) > draw));
}

Index places(const Positions& n) {
  const std::vector<std::string>& known = n.lowering.place_names();
  if (std::ranges::count(known, n->text("Name")) == 0) {
    n.lowering.error(n.node, n->origin_of("Name"), "unknown-place",
                     known.empty() ? "this world's map has no places"
                                   : fmt::format("the map has no place named {}; it has {}", quote(n->text("Name")),
                                                 fmt::join(known, ", ")));
  }
  return n.add(provider::Places{n->text("Name"), n["Y"]});
}

std::vector<Key> jitter_keys() {
  return {number("Magnitude", 0, "the farthest that a point moves", not_negative), seed(""), source()};
}
Index jittered(const Positions& n, bool flat) {
  return n.add(provider::Jitter{n.source(), n->seed(), n["Magnitude"], flat});
}

std::vector<Entry> entries() {
  using Shape = provider::Grid::Shape;
  constexpr Dialects baseline{.last = Dialect::Baseline};
  return {
      {"List",
       "Fixed points, given to every search wherever it is.",
       {list("Positions", integer_vectors, "the points")},
       listed,
       {.dialects = baseline}},
      {"List",
       "Fixed points.",
       {list("Positions", vectors, "the points")},
       listed,
       {.shows_later = has_fractions, .dialects = later_only.dialects}},
      {"SquareGrid2d",
       "The points with whole x and z, at y = 0.",
       {},
       [](const Positions& n) { return n.add(provider::Grid{Shape::Squares}); },
       later_only},
      {"SquareGrid3d",
       "The points with whole coordinates.",
       {},
       [](const Positions& n) { return n.add(provider::Grid{Shape::Cubes}); },
       later_only},
      {"TriangularGrid2d",
       "The corners of equilateral triangles with sides of 1, at y = 0.",
       {},
       [](const Positions& n) { return n.add(provider::Grid{Shape::Triangles}); },
       later_only},
      {"Scaler",
       "The points, spread out.",
       {vector("Scale", {}, "the factors; without it there are no points", no_zero), source()},
       [](const Positions& n) {
         return n->is_written("Scale") ? n.add(provider::Scale{n.source(), n->vector("Scale")}) : no_points(n);
       },
       later_only},
      {"Jitter2d", "Each point, moved sideways by chance.", jitter_keys(),
       [](const Positions& n) { return jittered(n, true); }, later_only},
      {"Jitter3d", "Each point, moved by chance.", jitter_keys(), [](const Positions& n) { return jittered(n, false); },
       later_only},
      {"Clusters",
       "The points of one provider that lie around those of another.",
       {child("Distributor", position_providers, "the centres"),
        child("Cluster", position_providers, "the points, which get their centre as the anchor"),
        box("ClusterBounds", "what belongs to a centre")},
       [](const Positions& n) {
         return n.add(provider::Clusters{n.source("Distributor"), n.lowering.positions(n->child("Cluster"), true),
                                         box_between(n->child("ClusterBounds"))});
       },
       later_only},
      {"Mesh2D",
       "A jittered grid at one height.",
       {generator(), integer("PointsY", 0, "that height")},
       [](const Positions& n) { return mesh(n, true, n["PointsY"]); }},

      {"Mesh3D", "A jittered grid in space.", {generator()}, [](const Positions& n) { return mesh(n, false, 0); }},

      {"Union",
       "The points of several providers, one after another.",
       {list("Positions", position_providers, "those providers")},
       [](const Positions& n) {
         provider::Union all;
         for (const Node* each : n->list("Positions")) all.children.push_back(n.lowering.positions(each, n.has_anchor));
         return n.add(all);
       }},

      {"SimpleHorizontal",
       "The points in a range of heights.",
       {child("RangeY", ranges, "that range"), source()},
       [](const Positions& n) { return keep_where(n, is_within(n.lowering.arguments().y, n->child("RangeY"))); }},

      {"FieldFunction",
       "The points at which a density lies in one of some ranges.",
       {child("FieldFunction", densities, "that density"), list("Delimiters", intervals, "those ranges"), source()},
       [](const Positions& n) {
         const Expr value = n.lowering.density(n->child("FieldFunction"), Context(n.lowering.arguments()));
         return keep_where(n, is_within_any(value, n->list("Delimiters")));
       }},
      {"Occurrence",
       "Keeps each point by chance.",
       {child("FieldFunction", densities, "the chance, from 0 to 1"), seed(""), source()},
       occurrence},
      {"Offset",
       "The points, moved.",
       {integer("OffsetX", 0, "eastward"), integer("OffsetY", 0, "upward"), integer("OffsetZ", 0, "southward"),
        vector("Offset", {}, "takes the place of those three").only(Dialect::Later).telling_if_absent(), source()},
       [](const Positions& n) {
         const Point offset =
             n->is_written("Offset") ? n->vector("Offset") : Point{n["OffsetX"], n["OffsetY"], n["OffsetZ"]};
         return n.add(provider::Shift{n.source(), offset, n.is_later()});
       }},
      {"BaseHeight",
       "The points, raised by one of the world's named heights.",
       {constant_name("BedName", "the height's name"), number("MinYRead", -1, "has no effect"),
        number("MaxYRead", 1, "has no effect"), source()},
       [](const Positions& n) {
         const double height = n->constant("BedName");
         return n.is_later() ? n.add(provider::Shift{n.source(), {0, height, 0}, true})
                             : n.add(provider::Lift{n.source(), height});
       }},
      {"Bound",
       "The points in a fixed box, given to every search wherever it is.",
       {box("Bounds", "that box"), source()},
       [](const Positions& n) {
         return n.add(provider::Bound{n.source(), box_between(n->child("Bounds")), n.is_later()});
       }},
      {"Cache",
       "The points, asked for cube by cube, which changes their order.",
       {integer("SectionSize", 32, "the side of a cube", positive),
        integer("CacheSize", 100, "has no effect", not_negative), source()},
       [](const Positions& n) { return n.add(provider::Sections{n.source(), n->integer("SectionSize")}); }},

      {"Anchor",
       "No points, since no search has an anchor.",
       {flag("Reversed", false, "has no effect"), source()},
       no_points,
       {.quirk = "as in the game, the position provider Anchor never gives a point", .dialects = baseline}},
      {"Anchor",
       "Within a cluster: asks for the box as seen from the anchor, but does not move the points.",
       {flag("Reversed", false, "moves the box the other way"), source()},
       [](const Positions& n) {
         return n.has_anchor ? n.add(provider::Anchored{n.source(), n->flag("Reversed") ? 1.0 : -1.0}) : no_points(n);
       },
       later_only},

      {"Places",
       "Only in wgc: the unique zones of the world's masks, or the instances of its placements.",
       {text("Name", "", "the zone's name, or a placement's name or type"), number("Y", 0, "the height of the points")},
       places},
      {"Framework",
       "A provider that the world structure defines.",
       {text("Name", "", "its name in the Positions framework")},
       {},
       {.build = build_from_framework}},

      imported(),
  };
}

}  // namespace

const Family& position_providers() {
  static const Family family("position provider", "A sequence of points.", {skip(), export_as()}, entries());
  return family;
}

}  // namespace wgc::frontend::hytale
