// Densities over the points of a position provider, and their return types.
#include "frontend/hytale/formulas.h"
#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/wiring.h"

namespace wgc::frontend::hytale {
namespace {

using primitive::Displace;
using Wants = primitive::Nearest::Wants;

Key points() { return child("Positions", position_providers, "the points"); }
Key max_distance() { return number("MaxDistance", 0, "points farther away are not seen", not_negative); }
Key normalize_distance() { return flag("NormalizeDistance", false, "measures in units of MaxDistance"); }
Key default_value() { return number("DefaultValue", 0, "the result where there is no other"); }

struct Found {
  Found(const ReturnType& n, Wants wants) : reach(n.search.reach) {
    primitive::Nearest search = n.search;
    search.wants = wants;
    results = n.builder().call(search, {n.context.p.x, n.context.p.y, n.context.p.z});
    measure = wants == Wants::Measure ? results : result(0);
  }

  Expr result(Index i) const { return results.builder->result(results, i); }
  Expr any() const { return measure < largest; }
  // The bound changes nothing where there is a point, and tells range analysis so.
  Expr distance() const { return sqrt(lesser(measure, reach * reach)); }

  double reach;
  Expr results{}, measure{};
};

Expr of_two_distances(const ReturnType& n, double without_point, Expr (*formula)(Expr d0, Expr d1, double reach)) {
  if (n.search.reach == 0) return n.constant(0);
  const Found found(n, Wants::TwoMeasures);
  return select(found.any(), formula(found.distance(), sqrt(found.result(1)), found.reach), without_point);
}

Expr curve_of_distance(const ReturnType& n, Word key) {
  const Found found(n, Wants::Measure);
  return select(found.any(), n.curve(key, found.distance()), n.curve(key, n.constant(std::sqrt(largest))));
}

Expr wall_distance(const Found& found, const Position& p, const Position& nearest) {
  const Expr own = length(p - nearest);
  const Expr other = length(p - as_position(found.results, 5));
  return select(found.result(4) > 0, abs(other - own) / 2, abs(found.reach - own));
}

Expr density_in_cell(const ReturnType& n) {
  const Nodes& delimiters = n->list("Delimiters");
  Reads seen = 0;
  for (const Node* delimiter : delimiters) seen |= delimiter->reads;
  const bool sees_wall = (seen & reads::wall) != 0;
  const bool sees_point = sees_wall || (seen & reads::anchor) != 0;
  const Found found(n, sees_wall ? Wants::TwoPoints : sees_point ? Wants::Point : Wants::Measure);
  Context inside = n.context;
  if (sees_point) inside.anchor = as_position(found.results, 1);
  if (sees_wall) inside.wall = wall_distance(found, inside.p, *inside.anchor);

  const Expr chooser = n.lowering.density(n->child("ChoiceDensity"), n.context);
  Expr result = n.constant(n["DefaultValue"]);
  for (const Node* delimiter : last_first(delimiters)) {
    const auto bound = [&](Word key) -> double { return static_cast<float>(delimiter->number(key)); };
    result = select(is_within(chooser, bound("From"), bound("To")),
                    n.lowering.density(delimiter->child("Density"), inside), result);
  }
  return select(found.any(), result, n["DefaultValue"]);
}

const Family& return_types() {
  static const Family family(
      "return type", "What a PositionsCellNoise makes of the nearest points.", {export_as()},
      {
          {"Distance",
           "The distance to the nearest point, from -1 there to 1 at MaxDistance.",
           {},
           [](const ReturnType& n) {
             if (n.search.reach == 0) return n.constant(0);
             const Found found(n, Wants::Measure);
             return select(found.any(), found.distance() / found.reach * 2 - 1, 1);
           }},

          {"Distance2",
           "The distance to the second nearest point, from -1 to 1.",
           {},
           [](const ReturnType& n) {
             return of_two_distances(n, 1, [](Expr, Expr d1, double m) { return d1 / m * 2 - 1; });
           }},

          {"Distance2Add",
           "The mean of the two nearest distances, from -1 to 1.",
           {},
           [](const ReturnType& n) {
             return of_two_distances(n, 1, [](Expr d0, Expr d1, double m) { return (d0 + d1) / m - 1; });
           }},

          {"Distance2Sub",
           "The difference of the two nearest distances, which is -1 on the walls of the cells.",
           {},
           [](const ReturnType& n) {
             return of_two_distances(n, -1, [](Expr d0, Expr d1, double m) { return (d1 - d0) / m * 2 - 1; });
           }},

          {"Distance2Mul",
           "The product of the two nearest distances, from -1 to 1.",
           {},
           [](const ReturnType& n) {
             return of_two_distances(n, 1, [](Expr d0, Expr d1, double m) { return (d1 / m) * (d0 / m) * 2 - 1; });
           }},

          {"Distance2Div",
           "The ratio of the two nearest distances, which is 1 on the walls of the cells.",
           {},
           [](const ReturnType& n) {
             // As d0 <= d1 the clamp changes nothing, but it tells range analysis so.
             return of_two_distances(
                 n, 1, [](Expr d0, Expr d1, double m) { return clamp((d0 / m) / (d1 / m), 0, 1) * 2 - 1; });
           }},

          {"Curve",
           "A curve of the distance to the nearest point.",
           {child("Curve", curves, "of the distance in blocks")},
           [](const ReturnType& n) { return curve_of_distance(n, "Curve"); }},

          {"CellValue",
           "One value for the whole cell.",
           {child("Density", densities, "asked at the nearest point"), default_value()},
           [](const ReturnType& n) {
             const Found found(n, Wants::Point);
             const Expr value = n.lowering.density(n->child("Density"), n.context.at(as_position(found.results, 1)));
             return select(found.any(), value, n["DefaultValue"]);
           }},

          {"Density",
           "One of several densities, with the nearest point as its anchor.",
           {child("ChoiceDensity", densities, "chooses the delimiter"),
            list("Delimiters",
                 record("density delimiter", "A density for one range of the choice.",
                        {number("From", 0, "included"), number("To", 0, "excluded"),
                         child("Density", densities, "the result in that range")}),
                 "the first that fits is taken"),
            default_value()},
           density_in_cell},

          imported(),
      });
  return family;
}

const Family& distance_functions() {
  static const Family family("distance function", "How a PositionsCellNoise measures.", {},
                             {
                                 {"Euclidean", "Along a straight line."},
                                 {"Manhattan", "The square root of the sum of the distances along the axes."},
                             });
  return family;
}

primitive::Nearest search_of(const Density& n, bool manhattan) {
  const primitive::Nearest search{n.positions(), n["MaxDistance"], manhattan};
  n.lowering.check_query(n.node, search.provider, query_size(search));
  return search;
}

Expr displaced(const Density& n, Word curve_key, Displace how) {
  how.provider = n.positions();
  how.reach = n["MaxDistance"];
  how.normalize = n->flag("NormalizeDistance");
  how.curve =
      n.lowering.add_kernel(n.node, {.name = "pull", .results = {n.curve(curve_key, n.builder().argument(0)).value}});
  n.lowering.check_query(n.node, how.provider, query_size(how));
  return n.input_at(as_position(n.builder().call(how, {n.p().x, n.p().y, n.p().z})));
}

}  // namespace

std::vector<Entry> density_cells() {
  return {
      {"PositionsCellNoise",
       "Voronoi cells around the points of a provider.",
       {points(), max_distance(), child("DistanceFunction", distance_functions, "Euclidean if absent"),
        child("ReturnType", return_types, "what the result is")},
       [](const Density& n) {
         const Node* result = n->child("ReturnType");
         if (!n.lowering.enter(result)) return n.constant(0);
         const Node* function = n->child("DistanceFunction");
         const bool manhattan = function != nullptr && function->entry->name == "Manhattan";
         return lower<Expr>(ReturnType{{*result, n.lowering}, n.context, search_of(n, manhattan)});
       }},

      {"Positions3D",
       "A curve of the distance to the nearest point of a provider.",
       {points(), max_distance(), child("DistanceCurve", curves, "of the distance in blocks")},
       [](const Density& n) {
         return curve_of_distance({{n.node, n.lowering}, n.context, search_of(n, false)}, "DistanceCurve");
       }},

      {"PositionsPinch",
       "The input, pinched or bulged around the points of a provider.",
       {points(), max_distance(), normalize_distance(),
        child("PinchCurve", curves, "how far the position moves toward a point, by its distance"),
        flag("HorizontalPinch", false, "ignores heights, and blends the pulls of several points"),
        number("PositionsMinY", 0, "the lowest point that a horizontal pinch sees"),
        number("PositionsMaxY", 1e-6, "the height below which it sees them")},
       [](const Density& n) {
         if (!n->flag("HorizontalPinch")) return displaced(n, "PinchCurve", {Displace::Kind::Pinch});
         const double top = n["PositionsMaxY"];
         return displaced(n, "PinchCurve",
                          {.kind = Displace::Kind::HorizontalPinch,
                           .flat = true,
                           .min_y = std::min(n["PositionsMinY"], top),
                           .max_y = top});
       },
       {unary}},

      {"PositionsTwist",
       "The input, twisted around the points of a provider.",
       {points(), max_distance(), normalize_distance(),
        child("TwistCurve", curves, "the angle in degrees, by the distance"),
        vector("TwistAxis", {}, "what it turns about; upward if zero"),
        flag("ZeroPositionsY", false, "measures distances as if from y = 0")},
       [](const Density& n) {
         const Point axis = n->vector("TwistAxis");
         return displaced(n, "TwistCurve",
                          {.kind = Displace::Kind::Twist,
                           .flat = n->flag("ZeroPositionsY"),
                           .min_y = -1,
                           .max_y = 1,
                           .axis = length(axis) < 1e-9 ? upward : axis});
       },
       {unary}},
  };
}

}  // namespace wgc::frontend::hytale
