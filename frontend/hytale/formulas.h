// The formulas that several Types share. Their brackets and the order of their operands decide the last bit.
#pragma once

#include <numbers>

#include "frontend/hytale/subjects.h"

namespace wgc::frontend::hytale {

inline constexpr double pi = std::numbers::pi;

// A chain of selects in which the first match wins is built from its end.
inline Nodes last_first(const Nodes& nodes) { return {nodes.rbegin(), nodes.rend()}; }

// The walls may come in either order.
Expr clamp_between(Expr value, double wall_a, double wall_b);
Expr smooth_min(double range, Expr a, Expr b);
Expr smooth_max(double range, Expr a, Expr b);
Expr power(Expr base, double exponent);

// Toward zero, saturating, and 0 for NaN.
Expr to_int32(Expr value);
// low <= value < high
Expr is_within(Expr value, double low, double high);
// Of a range with the keys MinInclusive and MaxExclusive. An absent one holds nothing.
Expr is_within(Expr value, const Node* range);

// Of ranges with the keys Min and Max.
Expr is_within_any(Expr value, const Nodes& intervals);

// An absent one is no turn.
Rotation rotation_of(const Node* rotation);

// The line through a list of `Points`, whose abscissa is under the given key.
Expr polyline(const Node* owner, std::string_view in_key, Expr t);

// The value of a key that counts octaves, which is an error beyond the limit.
std::int32_t octave_count(const Subject& n, std::string_view key);

// In radians.
Expr angle_between(const Position& u, const Position& v);
// Takes an angle to that between two lines.
Expr fold_angle(Expr angle);

Position as_position(Expr tuple, Index first = 0);
// The position as seen from a frame that is stretched, or whose y axis is tilted and then spun about.
Position scaled(const Position& p, const Point& scale);
Position rotated(const Position& p, const Point& new_y_axis, double spin_degrees);

// The three points one step from p along each axis.
Triple<Position> steps_from(const Position& p, double step);
// By how much a density is greater at each of three points than at the context's own.
Position differences(Lowering& lowering, const Node* density, const Context& context, const Triple<Position>& points);

}  // namespace wgc::frontend::hytale
