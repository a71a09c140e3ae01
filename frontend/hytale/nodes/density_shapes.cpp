// Densities that are a curve of some distance from the origin.
#include "frontend/hytale/formulas.h"
#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/wiring.h"

namespace wgc::frontend::hytale {
namespace {

constexpr Wiring rotated_shape{.rewire = rewire::rotate};

Key profile() { return child("Curve", curves, "the value at each distance"); }
Key stretch() { return vector("Scale", {1, 1, 1}, "the stretch along each axis", no_zero); }
Key new_y_axis() { return vector("NewYAxis", upward, "where the shape's top points"); }
Key spin() { return number("Spin", 0, "the turn about that axis, in degrees"); }
Key is_anchored() { return flag("IsAnchored", false, "passes through the anchor and not the origin"); }

Expr cube_distance(const Position& p) { return maximum(maximum(abs(p.x), abs(p.y)), abs(p.z)); }

Position in_own_frame(const Density& n) {
  const Point axis = n->vector("NewYAxis");
  return rotated(n.p(), length(axis) == 0 ? upward : axis, n["Spin"]);
}

// Nothing if the shape is anchored and there is no anchor.
std::optional<Position> from_centre(const Density& n) {
  if (!n->flag("IsAnchored")) return n.p();
  return n.context.anchor ? std::optional(n.p() - *n.context.anchor) : std::nullopt;
}

Position projected(const Density& n, const Position& v, const Point& line) {
  return n.constant(line) * dot(n.constant(unit(line)), v * n.constant(1 / length(line)));
}

Expr shell(const Density& n) {
  if (length(n->vector("Axis")) == 0) return n.constant(0);
  const Expr distance = length(n.p());
  const Expr strength = n.curve("DistanceCurve", distance);
  Expr degrees = angle_between(n.p(), n.constant(n->vector("Axis"))) / pi * 180;
  if (n->flag("Mirror")) degrees = select(degrees > 90, 180 - degrees, degrees);
  return select(equal(strength, 0), 0, select(distance <= 1e-9, strength, strength * n.curve("AngleCurve", degrees)));
}

}  // namespace

std::vector<Entry> density_shapes() {
  return {
      {"Distance",
       "A ball around the origin.",
       {profile()},
       [](const Density& n) { return n.curve("Curve", length(n.p())); }},

      {"Cube",
       "A cube around the origin.",
       {profile()},
       [](const Density& n) { return n.curve("Curve", cube_distance(n.p())); }},

      {"Ellipsoid",
       "A ball around the origin, stretched and turned.",
       {profile(), stretch(), new_y_axis(), spin()},
       [](const Density& n) { return n.curve("Curve", length(scaled(in_own_frame(n), n->vector("Scale")))); },
       {rotated_shape}},

      {"Cuboid",
       "A cube around the origin, stretched and turned.",
       {profile(), stretch(), new_y_axis(), spin()},
       [](const Density& n) { return n.curve("Curve", cube_distance(scaled(in_own_frame(n), n->vector("Scale")))); },
       {rotated_shape}},

      {"Cylinder",
       "The product of a curve along an axis and a curve of the distance from it.",
       {child("RadialCurve", curves, "of the distance from the axis"),
        child("AxialCurve", curves, "of the signed distance along it"), new_y_axis(), spin()},
       [](const Density& n) {
         const auto [x, y, z] = in_own_frame(n);
         return n.curve("AxialCurve", y) * n.curve("RadialCurve", sqrt(x * x + z * z));
       },
       {rotated_shape}},

      {"Axis",
       "A curve of the distance from a line.",
       {profile(), vector("Axis", upward, "the line's direction", direction), is_anchored()},
       [](const Density& n) {
         const std::optional<Position> v = from_centre(n);
         return v ? n.curve("Curve", length(*v - projected(n, *v, n->vector("Axis")))) : n.constant(0);
       },
       {.reads = reads::anchor}},

      {"Plane",
       "A curve of the distance from a plane, which has a sign only if the plane is level and not anchored.",
       {profile(), vector("PlaneNormal", upward, "perpendicular to the plane", direction), is_anchored()},
       [](const Density& n) {
         const Point normal = n->vector("PlaneNormal");
         if (!n->flag("IsAnchored") && normal.x == 0 && normal.z == 0) return n.curve("Curve", n.p().y);
         const std::optional<Position> v = from_centre(n);
         return v ? n.curve("Curve", length(projected(n, *v, normal))) : n.constant(0);
       },
       {.reads = reads::anchor}},

      {"Shell",
       "The product of a curve of the distance from the origin and a curve of the angle to an axis.",
       {vector("Axis", {}, "where the angle is 0"), flag("Mirror", false, "treats both ends of the axis alike"),
        child("DistanceCurve", curves, "of the distance"), child("AngleCurve", curves, "of the angle, in degrees")},
       shell},
  };
}

}  // namespace wgc::frontend::hytale
