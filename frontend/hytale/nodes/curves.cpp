#include <bit>
#include <set>

#include <fmt/format.h>

#include "frontend/hytale/formulas.h"
#include "frontend/hytale/nodes/families.h"

namespace wgc::frontend::hytale {
namespace {

Key inner(Word name = "Curve") { return child(name, curves, "the curve that it works on"); }
Key operands() { return list("Curves", curves, "the curves that it works on"); }
Key smoothing() { return number("Range", 0, "the width of the rounding", not_negative); }
Key reach() { return number("Range", 1, "the distance at which it reaches 0", not_negative); }

Key points(Word record_name, Word in_key) {
  return list("Points",
              record(record_name, "A corner of a curve.",
                     {number(in_key, 0, "where it is"), number("Out", 0, "the value there")}),
              "in any order");
}

std::optional<Problem> check_points(const Node& n, Word in_key) {
  std::set<std::uint64_t> seen;
  for (const Node* point : n.list("Points")) {
    if (!seen.insert(std::bit_cast<std::uint64_t>(point->number(in_key))).second) {
      return Problem{"Points", fmt::format("two points have {} = {}", in_key, point->number(in_key))};
    }
  }
  return std::nullopt;
}

Expr fold_curves(const Curve& n, Expr (*step)(Expr, Expr)) {
  std::optional<Expr> result;
  for (const Node* each : n->list("Curves")) {
    const Expr value = n.lowering.curve(each, n.t);
    result = result ? step(*result, value) : value;
  }
  return result.value_or(n.constant(0));
}

Expr least(const Curve& n) { return fold_curves(n, ir::minimum<Expr>); }

Expr distance_s(const Curve& n) {
  const double range = n["Range"];
  const auto falloff = [&](Word exponent) { return select(n.t >= range, 0, power(1 - n.t / range, n[exponent])); };
  const Expr near = falloff("ExponentA");
  const Expr far = falloff("ExponentB");
  const double low = range / 2 - n["Transition"] * range / 2;
  const double high = low + n["Transition"] * range;

  const Expr u = (n.t - low) / (high - low);
  const Expr eased = 1 - (n.builder().call(primitive::Cosine{}, {u * pi}) + 1) / 2;
  const Expr weight = eased * n["TransitionSmooth"] + u * (1 - n["TransitionSmooth"]);
  const Expr between = high - low == 0 ? (near + far) * 0.5 : (1 - weight) * near + weight * far;
  return select(n.t < low, near, select(n.t > high, far, between));
}

std::vector<Entry> entries() {
  return {
      {"Constant",
       "The same number throughout.",
       {number("Value", 0, "that number")},
       [](const Curve& n) { return n.constant(n["Value"]); }},

      {"Manual",
       "Straight lines between points, level beyond the ends, and 0 for NaN.",
       {points("curve point", "In")},
       [](const Curve& n) { return polyline(&n.node, "In", n.t); },
       {.on_load = [](const Node& n) { return check_points(n, "In"); }}},

      {"DistanceExponential",
       "Falls from 1 to 0 as a power.",
       {number("Exponent", 1, "1 is a straight line", not_negative), reach()},
       [](const Curve& n) {
         return select(n.t < 0, 1, select(n.t > n["Range"], 0, power(1 - n.t / n["Range"], n["Exponent"])));
       }},

      {"DistanceS",
       "Falls from 1 to 0, first as one power and then as another.",
       {number("ExponentA", 1, "of the near part", not_negative),
        number("ExponentB", 1, "of the far part", not_negative), reach(),
        number("Transition", 1, "the share of the range in which they blend", fraction),
        number("TransitionSmooth", 1, "0 blends along a line, 1 along a cosine", fraction)},
       distance_s},

      {"Inverter", "The curve with its sign turned.", {inner()}, [](const Curve& n) { return -n.inner(); }},
      {"Not", "One minus the curve.", {inner()}, [](const Curve& n) { return -(n.inner() - 1); }},

      {"Floor",
       "The curve, but no less than a limit.",
       {inner(), number("Floor", 0, "that limit")},
       [](const Curve& n) { return maximum(n["Floor"], n.inner()); }},

      {"Ceiling",
       "The curve, but no more than a limit.",
       {inner(), number("Ceiling", 0, "that limit")},
       [](const Curve& n) { return minimum(n["Ceiling"], n.inner()); }},

      {"SmoothFloor",
       "A Floor with a rounded corner.",
       {inner(), number("Floor", 0, "the limit"), smoothing()},
       [](const Curve& n) { return smooth_max(n["Range"], n.constant(n["Floor"]), n.inner()); }},

      {"SmoothCeiling",
       "A Ceiling with a rounded corner.",
       {inner(), number("Ceiling", 0, "the limit"), smoothing()},
       [](const Curve& n) { return smooth_min(n["Range"], n.constant(n["Ceiling"]), n.inner()); }},

      {"Clamp",
       "The curve, kept between two walls.",
       {inner(), number("WallA", 1, "one wall"), number("WallB", -1, "the other")},
       [](const Curve& n) { return clamp_between(n.inner(), n["WallA"], n["WallB"]); }},

      {"SmoothClamp",
       "The curve with half its slope beyond two walls; a Clamp if Range is 0.",
       {inner(), number("WallA", 1, "one wall"), number("WallB", -1, "the other"), smoothing()},
       [](const Curve& n) {
         if (n["Range"] == 0) return clamp_between(n.inner(), n["WallA"], n["WallB"]);
         const Expr capped = smooth_min(n["Range"], n.constant(maximum(n["WallA"], n["WallB"])), n.inner());
         const Expr raised = smooth_max(n["Range"], n.constant(minimum(n["WallA"], n["WallB"])), n.inner());
         return (capped + raised) / 2;
       }},

      {"SmoothMin",
       "The lesser of two curves, rounded where they cross.",
       {inner("CurveA"), inner("CurveB"), smoothing()},
       [](const Curve& n) { return smooth_min(n["Range"], n.inner("CurveA"), n.inner("CurveB")); }},

      {"SmoothMax",
       "The greater of two curves, rounded where they cross.",
       {inner("CurveA"), inner("CurveB"), smoothing()},
       [](const Curve& n) { return smooth_max(n["Range"], n.inner("CurveA"), n.inner("CurveB")); }},

      {"Sum",
       "The sum of the curves.",
       {operands()},
       [](const Curve& n) {
         // From four curves on the game starts at 0, so that the sum cannot be -0.
         const Expr sum = fold_curves(n, ir::operator+ <Expr>);
         return n->list("Curves").size() < 4 ? sum : sum + 0.0;
       }},

      {"Multiplier",
       "The product of the curves.",
       {operands()},
       [](const Curve& n) { return fold_curves(n, ir::operator* <Expr>); }},

      {"Min", "The least of the curves.", {operands()}, least},

      {"Max", "The least of the curves, despite its name.", {operands()}, least},

      imported(),
  };
}

}  // namespace

const Family& curves() {
  static const Family family("curve", "A function of one number.", {export_as()}, entries());
  return family;
}

const Family& height_curves() {
  static const Family family({"height curve",
                              "Straight lines between points, as a function of the height.",
                              {points("height point", "Y")},
                              {},
                              {.on_load = [](const Node& n) { return check_points(n, "Y"); }}});
  return family;
}

}  // namespace wgc::frontend::hytale
