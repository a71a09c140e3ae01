// Densities that ask their input at other positions.
#include "frontend/hytale/formulas.h"
#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/wiring.h"

namespace wgc::frontend::hytale {
namespace {

Key coordinate(Word name = "Value") { return number(name, 0, "the coordinate to ask at"); }
Key warp_factor() { return number("WarpFactor", 1, "the strength of the warp"); }
Key sample_range() { return number("SampleRange", 1, "the step over which the slope is measured", positive); }

Expr overridden(const Density& n, int axis, double value) {
  Position q = n.p();
  q[axis] = n.constant(value);
  return n.input_at(q);
}

Expr gradient_warp(const Density& n) {
  if (n.input_node(1) == nullptr) return n.input();
  Triple<Position> probes = steps_from(n.p(), n["SampleRange"]);
  probes.z.y = n.p().z;  // a slip of the game's
  const Position rise = differences(n.lowering, n.input_node(1), n.context, probes);
  return n.input_at(rise * n.constant(1 / n["SampleRange"]) * n.constant(n["WarpFactor"]) + n.p());
}

Expr fast_gradient_warp(const Density& n) {
  const auto narrow = [&](Word key) { return static_cast<float>(n[key]); };
  const WarpSettings how{narrow("WarpScale"), narrow("WarpFactor"), narrow("WarpLacunarity"), narrow("WarpPersistence"),
                         octave_count(n, "WarpOctaves")};
  return n.input_at(as_position(n.builder().call(primitive::Warp{n->seed(), how}, {n.p().x, n.p().y, n.p().z})));
}

Expr gradient(const Density& n) {
  const auto [x, y, z] = differences(n.lowering, n.input_node(0), n.context, steps_from(n.p(), n["SampleRange"]));
  return fold_angle(angle_between(n.constant(n->vector("Axis")), {abs(x), abs(y), abs(z)})) / (pi / 2) * 90;
}

Expr y_sampled(const Density& n) {
  const double step = n["SampleDistance"];
  const Position& p = n.p();
  const Expr below = floor((p.y - n["SampleOffset"]) * (1 / step)) * step + n["SampleOffset"];
  const auto at = [&](Expr y) { return n.lowering.lattice_probe(n.input_node(0), n.context.at({p.x, y, p.z})); };
  const Expr ratio = (p.y - below) * (1 / step);
  const Expr lower = at(below);
  const Expr upper = at(below + step);
  return n->flag("Interpolate") ? lerp(lower, upper, ratio) : select(ratio < 0.5, lower, upper);
}

}  // namespace

std::vector<Entry> density_transforms() {
  return {
      {"XOverride",
       "The input at a fixed x.",
       {coordinate()},
       [](const Density& n) { return overridden(n, 0, n["Value"]); },
       {overriding}},
      {"YOverride",
       "The input at a fixed y.",
       {coordinate()},
       [](const Density& n) { return overridden(n, 1, n["Value"]); },
       {overriding}},
      {"ZOverride",
       "The input at a fixed z.",
       {coordinate()},
       [](const Density& n) { return overridden(n, 2, n["Value"]); },
       {overriding}},

      {"Cache2D",
       "The input at a fixed y, like YOverride.",
       {coordinate("Y")},
       [](const Density& n) { return overridden(n, 1, n["Y"]); },
       {{.count = 1, .needed = 1, .drops_skipped = true, .rewire = rewire::first_if_connected}}},

      {"Slider",
       "The input, moved.",
       {number("SlideX", 0, "eastward"), number("SlideY", 0, "upward"), number("SlideZ", 0, "southward")},
       [](const Density& n) { return n.input_at(n.p() - n.constant({n["SlideX"], n["SlideY"], n["SlideZ"]})); },
       {unary}},

      {"Scale",
       "The input, stretched; 0 if a factor is.",
       {number("ScaleX", 1, "the factor along x"), number("ScaleY", 1, "the factor along y"),
        number("ScaleZ", 1, "the factor along z")},
       [](const Density& n) {
         const Point scale{n["ScaleX"], n["ScaleY"], n["ScaleZ"]};
         return no_zero.holds(scale) ? n.input_at(scaled(n.p(), scale)) : n.constant(0);
       },
       {unary}},

      {"Anchor",
       "The input with its origin at the anchor, such as the point of the enclosing cell.",
       {flag("Reversed", false, "undoes an enclosing Anchor")},
       [](const Density& n) {
         if (!n.context.anchor) return n.input();
         return n.input_at(n->flag("Reversed") ? n.p() + *n.context.anchor : n.p() - *n.context.anchor);
       },
       {unary_or_fault, reads::anchor}},

      {"Rotator",
       "The input, tilted and then spun.",
       {vector("NewYAxis", {}, "where the input's top points"), number("SpinAngle", 0, "about that axis, in degrees")},
       [](const Density& n) { return n.input_at(rotated(n.p(), n->vector("NewYAxis"), n["SpinAngle"])); },
       {unary}},

      {"VectorWarp",
       "The first input, asked as far along a direction as the second says.",
       {warp_factor(), vector("WarpVector", {}, "that direction")},
       [](const Density& n) {
         if (n.input_node(1) == nullptr) return n.input();
         return n.input_at(n.constant(unit(n->vector("WarpVector"))) * (n.input(1) * n["WarpFactor"]) + n.p());
       },
       {warped_by_second}},

      {"GradientWarp",
       "The first input, asked uphill along the slope of the second.",
       {sample_range(), warp_factor(), flag("2D", false, "has no effect"), number("YFor2D", 0, "has no effect")},
       gradient_warp,
       {warped_by_second}},

      {"FastGradientWarp",
       "The input, distorted by 3D noise.",
       {number32("WarpScale", 1, "the size of the distortions, in blocks", positive),
        number32("WarpFactor", 1, "about how far a position can move", not_negative),
        integer("WarpOctaves", 1, "how many distortions follow each other", positive),
        number32("WarpLacunarity", 2, "by how much each octave is finer than the last", not_negative),
        number32("WarpPersistence", 0.5, "how strong each octave is, compared with the last", not_negative), seed("A")},
       fast_gradient_warp,
       {{.count = 1, .needed = 1, .rewire = rewire::only}}},

      {"Gradient",
       "The angle from 0 to 90 degrees between the input's slope and an axis; NaN where there is no slope.",
       {vector("Axis", upward, "where the angle is 0", direction), sample_range()},
       gradient,
       {unary}},

      {"Angle",
       "The angle in degrees between a fixed vector and one that varies.",
       {vector("Vector", {}, "the fixed one"), child("VectorProvider", vector_providers, "the other"),
        flag("IsAxis", false, "treats both ends of the fixed vector alike")},
       [](const Density& n) {
         const Position varying = n.lowering.vector(n->child("VectorProvider"), n.context);
         const Expr angle = angle_between(n.constant(n->vector("Vector")), varying);
         return (n->flag("IsAxis") ? fold_angle(angle) : angle) / pi * 180;
       }},

      {"YSampled",
       "The input at evenly spaced heights, with straight lines between them.",
       {number("SampleDistance", 4, "their spacing", positive), number("SampleOffset", 0, "one of those heights"),
        flag("Interpolate", true, "false takes the nearest height instead").only(Dialect::Later)},
       y_sampled,
       {.inputs = unary_or_fault, .ignores_skip = true}},
  };
}

}  // namespace wgc::frontend::hytale
