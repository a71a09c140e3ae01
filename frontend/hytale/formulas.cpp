#include "frontend/hytale/formulas.h"

#include <fmt/format.h>

#include "frontend/limits.h"
#include "runtime/math/exact.h"

namespace wgc::frontend::hytale {
namespace {

Position turned(const Position& p, const Point& axis, double angle) {
  const auto constant = [&](double value) { return p.x.number(value); };
  const Point u = unit(axis);
  return turn(p, {constant(u.x), constant(u.y), constant(u.z)}, constant(exact_cos(angle)), constant(exact_sin(angle)));
}

}  // namespace

Expr clamp_between(Expr value, double wall_a, double wall_b) {
  if (wall_a == wall_b) return value.number(wall_a);
  const auto [low, high] = std::minmax(wall_a, wall_b);
  const Expr clamped = clamp(value, low, high);
  // The game sends an infinite value that is not below the lower wall to the upper one.
  return low == -infinity ? select(equal(value, low), high, clamped) : clamped;
}

Expr smooth_min(double range, Expr a, Expr b) {
  return range > 0 ? a.apply(ir::Op::SmoothMin, b, a.number(range)) : minimum(a, b);
}

Expr smooth_max(double range, Expr a, Expr b) {
  return range > 0 ? a.apply(ir::Op::SmoothMax, b, a.number(range)) : maximum(a, b);
}

Expr power(Expr base, double exponent) { return base.builder->call(primitive::Power{exponent}, {base}); }

Expr to_int32(Expr value) { return select(is_nan(value), 0, trunc(clamp(value, -0x1p31, 0x1p31 - 1))); }

Expr is_within(Expr value, double low, double high) { return low <= value && value < high; }

Expr is_within(Expr value, const Node* range) {
  if (range == nullptr) return value.truth(false);
  return is_within(value, range->number("MinInclusive"), range->number("MaxExclusive"));
}

Expr is_within_any(Expr value, const Nodes& intervals) {
  Expr holds = value.truth(false);
  for (const Node* each : intervals) holds = holds || is_within(value, each->number("Min"), each->number("Max"));
  return holds;
}

Rotation rotation_of(const Node* rotation) {
  if (rotation == nullptr) return 0;
  return static_cast<Rotation>(rotation->integer("Yaw") + 4 * rotation->integer("Pitch") +
                               16 * rotation->integer("Roll"));
}

Expr polyline(const Node* owner, std::string_view in_key, Expr t) {
  if (owner == nullptr || owner->list("Points").empty()) return t.number(0);
  // A map sorts the points, and keeps the earlier of 0 and -0.
  std::map<double, double> points;
  for (const Node* point : owner->list("Points")) points.emplace(point->number(in_key), point->number("Out"));
  primitive::Curve line;
  for (const auto& [in, out] : points) {
    line.in.push_back(in);
    line.out.push_back(out);
  }
  return t.builder->call(line, {t});
}

std::int32_t octave_count(const Subject& n, std::string_view key) {
  if (n->integer(key) > limit::octaves) {
    n.lowering.error(n.node, n->origin_of(key), "limit",
                     fmt::format("{} octaves are more than the limit of {}", n->integer(key), limit::octaves));
  }
  return n->integer(key);
}

Expr angle_between(const Position& u, const Position& v) {
  return u.x.builder->call(primitive::ArcCosine{}, {dot(u, v) / (length(u) * length(v))});
}

Expr fold_angle(Expr angle) { return select(angle > pi / 2, pi - angle, angle); }

Position as_position(Expr tuple, Index first) {
  ir::Builder& builder = *tuple.builder;
  return {builder.result(tuple, first), builder.result(tuple, first + 1), builder.result(tuple, first + 2)};
}

Position scaled(const Position& p, const Point& scale) {
  return {p.x * (1 / scale.x), p.y * (1 / scale.y), p.z * (1 / scale.z)};
}

Position rotated(const Position& p, const Point& new_y_axis, double spin_degrees) {
  constexpr Point y_axis{0, 1, 0};
  const Point& n = new_y_axis;
  const Point hinge{n.z - 0 * n.y, 0 * n.x - 0 * n.z, 0 * n.y - n.x};
  const double tilt = exact_acos(dot(n, y_axis) / length(n));
  const bool is_upright = length(hinge) < 1e-8;
  const Position tilted = !is_upright ? turned(p, hinge, tilt) : n.y >= 0 ? p : turned(-p, hinge, tilt);
  return turned(tilted, y_axis, spin_degrees * pi / 180);
}

Triple<Position> steps_from(const Position& p, double step) {
  return {{p.x + step, p.y, p.z}, {p.x, p.y + step, p.z}, {p.x, p.y, p.z + step}};
}

Position differences(Lowering& lowering, const Node* density, const Context& context, const Triple<Position>& points) {
  const auto at = [&](const Position& q) { return lowering.probe(density, context.at(q), 4); };
  const Expr here = at(context.p);
  return {at(points.x) - here, at(points.y) - here, at(points.z) - here};
}

}  // namespace wgc::frontend::hytale
