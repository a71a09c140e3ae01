#include "compiler/analysis/range.h"

#include <numbers>
#include <span>

#include "ir/signature.h"
#include "runtime/math/curve.h"
#include "runtime/math/exact.h"
#include "runtime/noise/limits.h"
#include "runtime/overloaded.h"

namespace wgc::compiler {
namespace {

using ir::Op;

constexpr Range anything;

Range hull(const Range& a, const Range& b) {
  return {std::min(a.low, b.low), std::max(a.high, b.high), a.may_be_nan || b.may_be_nan};
}
Range negated(const Range& a) { return {-a.high, -a.low, a.may_be_nan}; }
Range widened(const Range& a, double by) { return {a.low - by, a.high + by, a.may_be_nan}; }
Range truth(bool always, bool never) { return {always ? 1.0 : 0.0, never ? 0.0 : 1.0, false}; }

Range magnitudes(const Range& a) {
  return {a.holds(0) ? 0 : std::min(std::abs(a.low), std::abs(a.high)), a.magnitude(), a.may_be_nan};
}

Range sum(const Range& a, const Range& b) {
  if ((a.low == -infinity && b.high == infinity) || (a.high == infinity && b.low == -infinity)) return anything;
  return {a.low + b.low, a.high + b.high, a.may_be_nan || b.may_be_nan};
}

template <typename Operation>
Range corners(const Range& a, const Range& b, Operation operation) {
  const auto [low, high] = std::minmax(
      {operation(a.low, b.low), operation(a.low, b.high), operation(a.high, b.low), operation(a.high, b.high)});
  return {low, high, a.may_be_nan || b.may_be_nan};
}

Range product(const Range& a, const Range& b) {
  if ((a.holds(0) && !b.is_bounded()) || (b.holds(0) && !a.is_bounded())) return anything;
  return corners(a, b, std::multiplies{});
}

Range quotient(const Range& a, const Range& b) {
  if (b.holds(0) || (!a.is_bounded() && !b.is_bounded())) return anything;
  return corners(a, b, std::divides{});
}

Range lesser(const Range& a, const Range& b) {
  return {std::min(a.low, b.low), b.may_be_nan ? a.high : std::min(a.high, b.high), a.may_be_nan};
}

Range minimum(const Range& a, const Range& b) {
  return {std::min(a.low, b.low), std::min(a.high, b.high), a.may_be_nan || b.may_be_nan};
}

// Four margins leave room for the bounds that kernels compute at run time, which have their own.
Range smooth_minimum(const Range& a, const Range& b, double range) {
  const double size = a.magnitude() + b.magnitude() + range;
  if (!(size < tame_size)) return anything;
  const Range hard = minimum(a, b);
  return widened({hard.low - range / 4, hard.high, hard.may_be_nan}, 4 * rounding_margin(size));
}

Range lerp(const Range& from, const Range& to, const Range& weight) {
  const double size = from.magnitude() + to.magnitude();
  if (!(size < tame_size)) return anything;
  Range both = widened(hull(from, to), 4 * rounding_margin(size));
  both.may_be_nan |= weight.may_be_nan;
  return both;
}

Range of_input(ir::Input input, double reach) {
  switch (input) {
    case ir::Input::X:
    case ir::Input::Z:
      return {-reach, reach, false};
    case ir::Input::Solid:
      return truth(false, false);
    case ir::Input::Above:
    case ir::Input::Below:
      return {-0x1p32, 0x1p32, false};
    default:
      return {0, world_height - 1, false};
  }
}

Range of_curve(const primitive::Curve& curve, const Range& t) {
  if (!is_tame(curve)) return anything;
  const auto [low, high] = curve_range(curve, t.low, t.high);
  const Range numbers{low, high, false};
  return t.may_be_nan ? hull(numbers, {0, 0, false}) : numbers;
}

// A point that was taken is within the reach of the position, or within its square by the Manhattan measure.
Range of_nearest(const primitive::Nearest& nearest, Index result, std::span<const Range, 3> position) {
  if (result == 0) return {0, largest, false};
  if (nearest.wants == primitive::Nearest::Wants::TwoMeasures) {
    return {0, largest, !std::ranges::all_of(position, &Range::is_finite) || !(nearest.reach < 0x1p32)};
  }
  if (result == 4) return truth(false, false);
  const Range& along = position[(result - 1) % 4];
  const double spread = 2 * (nearest.reach * nearest.reach + 1);
  if (!(spread + along.magnitude() < tame_size)) return {-infinity, infinity, false};
  return {std::min(along.low - spread, 0.0), std::max(along.high + spread, 0.0), false};
}

Range of_draw(const primitive::Draw& draw) {
  using Kind = primitive::Draw::Kind;
  if (draw.kind == Kind::Real) return {0, 1 - 0x1p-53, false};
  if (draw.kind == Kind::Below) return {0, draw.limit - 1.0, false};
  return {draw.kind == Kind::Pick ? 0.0 : -1.0, static_cast<double>(draw.weights.size()) - 1, false};
}

}  // namespace

bool is_tame(const primitive::Curve& curve) {
  const auto tame = [](double value) { return std::abs(value) < tame_size; };
  return std::ranges::all_of(curve.in, tame) && std::ranges::all_of(curve.out, tame);
}

Range Ranges::operator[](ir::Value value) {
  while (known_.size() <= value) {
    const ir::Node& node = unit_[size_of(known_)];
    known_.push_back(of_node(node, operands_of(node)));
  }
  return known_[value];
}

bool Ranges::invents_nan(ir::Value value) {
  if (!(*this)[value].may_be_nan) return false;
  OperandRanges in = operands_of(unit_[value]);
  for (Range& range : in) range.may_be_nan = false;
  return of_node(unit_[value], in).may_be_nan;
}

const ir::Node& Ranges::source_of(const ir::Node& node) const {
  return node.op == Op::Result ? unit_[node.operands[0]] : node;
}

Ranges::OperandRanges Ranges::operands_of(const ir::Node& node) const {
  const ir::Operands& operands = source_of(node).operands;
  OperandRanges in;
  for (std::size_t i = 0; i < in.size(); ++i) in[i] = i < operands.size() ? known_[operands[i]] : Range{0, 0, false};
  return in;
}

Range Ranges::of_node(const ir::Node& node, const OperandRanges& in) const {
  const auto& [a, b, c] = in;
  const bool numbers = !a.may_be_nan && !b.may_be_nan;
  const bool same = node.operands.size() == 2 && node.operands[0] == node.operands[1];
  const auto rising = [&] {
    return Range{ir::evaluate_lanewise(node.op, in[0].low, in[1].low, 0),
                 ir::evaluate_lanewise(node.op, in[0].high, in[1].high, 0), in[0].may_be_nan};
  };
  switch (node.op) {
    case Op::Constant:
      return std::isnan(node.constant) ? Range{0, 0, true} : Range{node.constant, node.constant, false};
    case Op::Input:
      return of_input(static_cast<ir::Input>(node.detail), unit_.reach);
    case Op::Argument:
      return anything;
    case Op::Add:
      return sum(a, b);
    case Op::Sub:
      return sum(a, negated(b));
    case Op::Mul:
      return same ? product(magnitudes(a), magnitudes(a)) : product(a, b);
    case Op::Div:
      return quotient(a, b);
    case Op::Neg:
      return negated(a);
    case Op::Abs:
      return magnitudes(a);
    case Op::Sqrt:
    case Op::Floor:
    case Op::Trunc:
    case Op::And:
    case Op::Or:
      return rising();
    case Op::Lesser:
      return lesser(a, b);
    case Op::Greater:
      return negated(lesser(negated(a), negated(b)));
    case Op::Minimum:
      return minimum(a, b);
    case Op::Maximum:
      return negated(minimum(negated(a), negated(b)));
    case Op::Less:
      return truth(numbers && a.high < b.low, b.high <= a.low);
    case Op::LessEqual:
      return truth(numbers && a.high <= b.low, b.high < a.low);
    case Op::Equal:
      return truth(numbers && (same || (a.high <= b.low && b.high <= a.low)), a.high < b.low || b.high < a.low);
    case Op::Not:
      return {1 - a.high, 1 - a.low, false};
    case Op::Select:
      return a.low == 1 ? b : a.high == 0 ? c : hull(b, c);
    case Op::Lerp:
      return lerp(a, b, c);
    case Op::SmoothMin:
      return smooth_minimum(a, b, c.high);
    case Op::SmoothMax:
      return negated(smooth_minimum(negated(a), negated(b), c.high));
    case Op::Primitive:
    case Op::Result:
      return of_primitive(unit_.tables.primitives[source_of(node).detail], node.op == Op::Result ? node.detail : 0, in);
    case Op::SpanLeast:
    case Op::SpanGreatest:
    case Op::When:
    case Op::LayerCache:
    case Op::ColumnCache:
    case Op::Sample:
    case Op::LatticeCache:
      return in[node.operands.size() - 1];
  }
  return anything;
}

Range Ranges::of_primitive(const Primitive& primitive, Index result, const OperandRanges& in) const {
  const Range position = hull(hull(in[0], in[1]), in[2]);
  const Range& a = in[0];
  const auto of_noise = [&](const auto& noise) {
    const NoiseLimits limits = limits_of(noise.settings, noise.dimensions, position.magnitude());
    return Range{limits.low, limits.high, limits.may_be_nan || position.may_be_nan};
  };
  return match(
      primitive, [&](const primitive::Simplex& noise) { return of_noise(noise); },
      // A NaN coordinate finds no point, and the distances stay at the largest f32.
      [&](const primitive::CellNoise& noise) { return position.may_be_nan ? anything : of_noise(noise); },
      [&](const primitive::Warp& warp) {
        const double moved = position.is_bounded() ? warp_displacement(warp.settings, position.magnitude()) : infinity;
        return moved < tame_size && !position.may_be_nan ? widened(in[result], moved) : anything;
      },
      [&](const primitive::Curve& curve) { return of_curve(curve, a); },
      [&](const primitive::CurveRange& range) { return of_curve(range.curve, hull(a, in[1])); },
      [&](const primitive::Power& power) {
        if (!is_rising(power)) return anything;
        return Range{signed_pow(a.low, power.exponent), signed_pow(a.high, power.exponent), a.may_be_nan};
      },
      [&](const primitive::Cosine&) { return Range{-1, 1, !a.is_finite()}; },
      [&](const primitive::ArcCosine&) { return Range{0, std::numbers::pi, a.may_be_nan || a.magnitude() > 1}; },
      [](const primitive::Draw& draw) { return of_draw(draw); },
      [&](const primitive::Nearest& nearest) { return of_nearest(nearest, result, in); },
      [](const primitive::AtlasCell&) { return Range{0, 0xFFFF, false}; },
      [](const primitive::AtlasDisc&) { return Range{-1, 0x1p32, false}; },
      [](const primitive::EdgeDistance&) { return Range{0, largest, false}; },
      [&](const primitive::Call& call) {
        const ir::Value callee = unit_.kernels[call.kernel].results[0];
        return callee < known_.size() ? known_[callee] : anything;
      },
      [](const auto& other) { return ir::signature_of(other).results == 0 ? truth(false, false) : anything; });
}

}  // namespace wgc::compiler
