// Densities that compute with the values of their inputs.
#include <fmt/format.h>

#include "frontend/hytale/formulas.h"
#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/wiring.h"

namespace wgc::frontend::hytale {
namespace {

Key limit() { return number("Limit", 0, "the value that is not passed"); }
Key smoothing(Word name, double fallback) { return number(name, fallback, "the width of the rounding", not_negative); }
Key function_for_y() { return child("FunctionForY", height_curves, "a function of the height"); }

Expr at_height(const Density& n) { return polyline(n->child("FunctionForY"), "Y", n.p().y); }

Expr fold_inputs(const Density& n, Expr result, Expr (*step)(Expr, Expr), std::size_t first = 0) {
  for (std::size_t i = first; i < n->list("Inputs").size(); ++i) result = step(result, n.input(i));
  return result;
}

std::optional<Problem> check_normalizer(const Node& n) {
  for (const auto& [low, high] : {std::pair{"FromMin", "FromMax"}, std::pair{"ToMin", "ToMax"}}) {
    if (n.number(low) > n.number(high)) {
      return Problem{low, fmt::format("{} is {}, above {}, which is {}", low, n.number(low), high, n.number(high))};
    }
  }
  return std::nullopt;
}

}  // namespace

std::vector<Entry> density_arithmetic() {
  return {
      {"Abs", "The magnitude of the input.", {}, [](const Density& n) { return abs(n.input()); }, {unary}},
      {"Inverter", "The input with its sign turned.", {}, [](const Density& n) { return -n.input(); }, {unary}},
      {"Sqrt",
       "The square root, with the input's sign.",
       {},
       [](const Density& n) { return sqrt(n.input()); },
       {unary}},

      {"Pow",
       "A power of the input's magnitude, with the input's sign.",
       {number("Exponent", 1, "the power")},
       [](const Density& n) { return power(n.input(), n["Exponent"]); },
       {unary}},

      {"OffsetConstant",
       "The input plus a number.",
       {number("Value", 0, "that number")},
       [](const Density& n) { return n.input() + n["Value"]; },
       {unary}},

      {"AmplitudeConstant",
       "The input times a number.",
       {number("Value", 0, "that number")},
       [](const Density& n) { return n.input() * n["Value"]; },
       {unary}},

      {"Offset",
       "The input plus a function of the height.",
       {function_for_y()},
       [](const Density& n) { return n.input_node(0) != nullptr ? n.input() + at_height(n) : at_height(n); },
       {optional_input}},

      {"Amplitude",
       "The input times a function of the height.",
       {function_for_y()},
       [](const Density& n) {
         const Expr factor = at_height(n);
         return select(abs(factor) < 1e-9, 0, n.input() * factor);
       },
       {unary}},

      {"Floor",
       "The input, but no less than a limit.",
       {limit()},
       [](const Density& n) { return maximum(n.input(), n["Limit"]); },
       {unary}},

      {"Ceiling",
       "The input, but no more than a limit.",
       {limit()},
       [](const Density& n) { return minimum(n.input(), n["Limit"]); },
       {unary}},

      {"Clamp",
       "The input, kept between two walls.",
       {number("WallA", 0, "one wall"), number("WallB", 0, "the other")},
       [](const Density& n) { return clamp_between(n.input(), n["WallA"], n["WallB"]); },
       {unary}},

      {"SmoothFloor",
       "A Floor with a rounded corner.",
       {limit(), smoothing("SmoothRange", 1)},
       [](const Density& n) { return smooth_max(n["SmoothRange"], n.input(), n.constant(n["Limit"])); },
       {unary}},

      {"SmoothCeiling",
       "A Ceiling with a rounded corner.",
       {limit(), smoothing("SmoothRange", 1)},
       [](const Density& n) { return smooth_min(n["SmoothRange"], n.input(), n.constant(n["Limit"])); },
       {unary}},

      {"SmoothClamp",
       "A Clamp with rounded corners, of the second input and not the first.",
       {number("WallA", -1, "one wall"), number("WallB", 1, "the other"), smoothing("Range", 0.01)},
       [](const Density& n) {
         if (n["Range"] == 0) return clamp_between(n.input(), n["WallA"], n["WallB"]);
         const Expr capped = smooth_min(n["Range"], n.constant(maximum(n["WallA"], n["WallB"])), n.input());
         return smooth_max(n["Range"], n.constant(minimum(n["WallA"], n["WallB"])), capped);
       },
       {.inputs = {.first = 1, .count = 1, .needed = 1, .rewire = rewire::first}}},

      {"Normalizer",
       "Maps one range of the input onto another, without clamping.",
       {number("FromMin", 0, "the input that gives ToMin"), number("FromMax", 1, "the input that gives ToMax"),
        number("ToMin", 0, "the result at FromMin"), number("ToMax", 1, "the result at FromMax")},
       [](const Density& n) {
         return (n.input() - n["FromMin"]) / (n["FromMax"] - n["FromMin"]) * (n["ToMax"] - n["ToMin"]) + n["ToMin"];
       },
       {.inputs = unary_or_fault, .on_build = check_normalizer}},

      {"CurveMapper",
       "A curve of the input.",
       {child("Curve", curves, "that curve")},
       [](const Density& n) { return n.curve("Curve", n.input()); },
       {optional_input}},

      {"Sum",
       "The sum of the inputs.",
       {},
       [](const Density& n) { return fold_inputs(n, n.constant(0), ir::operator+ <Expr>); },
       {variadic(rewire::all)}},

      {"Multiplier",
       "The product of the inputs, which is 0 as soon as one is, whatever follows.",
       {},
       [](const Density& n) {
         const auto times = [](Expr product, Expr factor) { return select(equal(product, 0), 0, product * factor); };
         return fold_inputs(n, n.input(), times, 1) + 0.0;
       },
       {variadic(rewire::all_if_first)}},

      {"Min",
       "The least of the inputs, passing over NaN.",
       {},
       [](const Density& n) { return fold_inputs(n, n.constant(infinity), ir::lesser<Expr>); },
       {variadic(rewire::all_if_first)}},

      {"Max",
       "The greatest of the inputs, passing over NaN.",
       {},
       [](const Density& n) { return fold_inputs(n, n.constant(-infinity), ir::greater<Expr>); },
       {variadic(rewire::all_if_first)}},

      {"SmoothMin",
       "The lesser of two inputs, rounded where they cross.",
       {smoothing("Range", 1)},
       [](const Density& n) { return smooth_min(n["Range"], n.input(0), n.input(1)); },
       {binary}},

      {"SmoothMax",
       "The greater of two inputs, rounded where they cross.",
       {smoothing("Range", 1)},
       [](const Density& n) { return smooth_max(n["Range"], n.input(0), n.input(1)); },
       {binary}},

      {"Mix",
       "Fades from the first input to the second as the third goes from 0 to 1.",
       {},
       [](const Density& n) {
         return n->list("Inputs").size() == 3 ? lerp(n.input(0), n.input(1), n.input(2)) : n.constant(0);
       },
       {variadic(rewire::exactly_three)}},
  };
}

}  // namespace wgc::frontend::hytale
