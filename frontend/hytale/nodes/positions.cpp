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

Expr field_at_point(const Positions& n) {
  return n.lowering.density(n->child("FieldFunction"), Context(n.lowering.arguments()));
}

Index keep_where(const Positions& n, Expr holds) {
  return n.add(
      provider::Filter{n.positions(), n.lowering.add_kernel(n.node, {.name = "filter", .results = {holds.value}})});
}

const Node* build_from_framework(Resolver& resolver, const Node& n) {
  const auto& defined = resolver.frameworks().positions;
  const auto found = defined.find(n.text("Name"));
  if (found != defined.end() && found->second != nullptr) return resolver.build_named(n, "Name", found->second);
  if (found == defined.end())
    resolver.warn_undefined(n, "Name", "entry of the Positions framework", [&] { return names_in(defined); });
  return resolver.neutral(n);
}

std::vector<Entry> entries() {
  return {
      {"List",
       "Fixed points, given to every search wherever it is.",
       {list("Positions", integer_vectors, "the points")},
       [](const Positions& n) {
         provider::List fixed;
         for (const Node* p : n->list("Positions"))
           fixed.points.push_back({p->number("X"), p->number("Y"), p->number("Z")});
         return n.add(fixed);
       }},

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
         for (const Node* each : n->list("Positions")) all.children.push_back(n.lowering.positions(each));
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
         const Expr value = field_at_point(n);
         Expr holds = n.truth(false);
         for (const Node* each : n->list("Delimiters"))
           holds = holds || is_within(value, each->number("Min"), each->number("Max"));
         return keep_where(n, holds);
       }},

      {"Occurrence",
       "Keeps each point by chance.",
       {child("FieldFunction", densities, "the chance, from 0 to 1"), seed(""), source()},
       [](const Positions& n) {
         const auto [x, y, z] = n.lowering.arguments() * n.constant(100);
         const Expr draw = n.builder().call(primitive::Draw{n->seed()}, {to_int32(x), to_int32(y), to_int32(z)});
         return keep_where(n, !(1 - field_at_point(n) > draw));
       }},

      {"Offset",
       "The points, moved.",
       {integer("OffsetX", 0, "eastward"), integer("OffsetY", 0, "upward"), integer("OffsetZ", 0, "southward"),
        source()},
       [](const Positions& n) {
         return n.add(provider::Shift{n.positions(), {n["OffsetX"], n["OffsetY"], n["OffsetZ"]}});
       }},

      {"BaseHeight",
       "The points, raised by one of the world's named heights.",
       {constant_name("BedName", "the height's name"), number("MinYRead", -1, "has no effect"),
        number("MaxYRead", 1, "has no effect"), source()},
       [](const Positions& n) { return n.add(provider::Lift{n.positions(), n->constant("BedName")}); }},

      {"Bound",
       "The points in a fixed box, given to every search wherever it is.",
       {child("Bounds",
              record("box", "The space between two corners.",
                     {vector("PointA", {}, "one corner"), vector("PointB", {}, "the opposite one")}),
              "that box"),
        source()},
       [](const Positions& n) {
         const Node* bounds = n->child("Bounds");
         const Box box = bounds == nullptr ? Box{} : Box::between(bounds->vector("PointA"), bounds->vector("PointB"));
         return n.add(provider::Bound{n.positions(), box});
       }},

      {"Cache",
       "The points, asked for cube by cube, which changes their order.",
       {integer("SectionSize", 32, "the side of a cube", positive),
        integer("CacheSize", 100, "has no effect", not_negative), source()},
       [](const Positions& n) { return n.add(provider::Sections{n.positions(), n->integer("SectionSize")}); }},

      {"Anchor",
       "No points, since no search has an anchor.",
       {flag("Reversed", false, "has no effect"), source()},
       no_points,
       {.quirk = "as in the game, the position provider Anchor never gives a point"}},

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
