#include "compiler/passes/bounds.h"

#include <algorithm>

#include "runtime/noise/limits.h"

namespace wgc::compiler {
namespace {

using ir::Expr;
using ir::Op;

Bounds negated(const Bounds& a) { return {-a.high, -a.low, a.may_be_nan}; }
Verdict negated(const Verdict& a) { return {a.fails, a.holds}; }

Bounds magnitudes(const Bounds& a) {
  return {greater(greater(a.low, -a.high), 0), greater(-a.low, a.high), a.may_be_nan};
}

Bounds least_of(const Bounds& a, const Bounds& b, bool passes_over_nan) {
  const Expr low = lesser(a.low, b.low);
  const Expr high = lesser(a.high, b.high);
  return passes_over_nan ? Bounds{low, select(b.may_be_nan, a.high, high), a.may_be_nan}
                         : Bounds{low, high, a.may_be_nan || b.may_be_nan};
}

// Up to this size, a margin for the whole static range is too small to matter.
constexpr double modest_size = 0x1p20;

// Twice rounding_margin, and never subnormal.
Expr double_margin(Expr size) { return size * 0x1p-46 + 0x1p-1000; }

Bounds unless_wild(Expr wild, const Bounds& tame) {
  return {select(wild, -infinity, tame.low), select(wild, infinity, tame.high), tame.may_be_nan || wild};
}

Bounds within(const Range& range, const Bounds& bounds) {
  return {clamp(bounds.low, range.low, range.high), clamp(bounds.high, range.low, range.high), bounds.may_be_nan};
}

// Both halves of b stand behind the same condition, so that they come to share one guard.
Verdict both(const Verdict& a, const Verdict& b) {
  const Expr possible = !a.fails;
  const Expr second_holds = possible && b.holds;
  return {possible == a.holds ? second_holds : second_holds && a.holds, a.fails || b.fails};
}

}  // namespace

bool Bounder::is_exact(ir::Value value) {
  return over_ == Over::Voxel ? !editor_.costs[value].opaque : (editor_.unit()[value].axes & ir::axis::layer) == 0;
}

// What depends on y alone is computed for every layer anyway, and so its true extremes are known.
bool Bounder::is_tabulated(ir::Value value) const {
  return over_ == Over::Span && editor_.unit()[value].axes == ir::axis::layer;
}

Bounds Bounder::bounds(ir::Value number) {
  if (const auto known = bounds_.find(number); known != bounds_.end()) return known->second;
  return bounds_.emplace(number, derive_bounds(number)).first->second;
}

Verdict Bounder::verdict(ir::Value truth) {
  if (const auto known = verdicts_.find(truth); known != verdicts_.end()) return known->second;
  return verdicts_.emplace(truth, derive_verdict(truth)).first->second;
}

Bounds Bounder::constant(const Range& range) {
  return {editor_.number(range.low), editor_.number(range.high), editor_.truth(range.may_be_nan)};
}

Bounds Bounder::derive_bounds(ir::Value value) {
  const Range range = editor_.ranges[value];
  if (is_exact(value) || is_tabulated(value)) {
    const Expr itself = editor_.at(value);
    const Expr nan = range.may_be_nan ? is_nan(itself) : editor_.truth(false);
    const Expr number = range.may_be_nan ? select(nan, std::clamp(0.0, range.low, range.high), itself) : itself;
    if (is_exact(value)) return {number, number, nan};
    return {number.apply(Op::SpanLeast), number.apply(Op::SpanGreatest), nan.apply(Op::SpanGreatest)};
  }
  const ir::Node node = editor_.node_of(value);
  const bool invents_nan = editor_.ranges.invents_nan(value);
  const auto operand = [&](std::size_t i) { return bounds(node.operands[i]); };
  switch (node.op) {
    case Op::Add:
    case Op::Sub: {
      const Bounds a = operand(0);
      const Bounds b = operand(1);
      const Expr nan = a.may_be_nan || b.may_be_nan;
      const Bounds sum = node.op == Op::Add ? Bounds{a.low + b.low, a.high + b.high, nan}
                                            : Bounds{a.low - b.high, a.high - b.low, nan};
      if (!invents_nan) return sum;
      const Bounds added = node.op == Op::Add ? b : negated(b);
      return unless_wild(is_nan(a.low + added.high) || is_nan(a.high + added.low), sum);
    }
    case Op::Mul:
    case Op::Div: {
      const Bounds result = product(node.operands[0], node.operands[1], node.op);
      if (!invents_nan) return result;
      const Bounds a = magnitudes(operand(0));
      const Bounds b = magnitudes(operand(1));
      const Expr unbounded = equal(greater(a.high, b.high), infinity);
      return unless_wild(node.op == Op::Div ? unbounded || equal(b.low, 0) : unbounded, result);
    }
    case Op::Neg:
      return negated(operand(0));
    case Op::Abs:
      return magnitudes(operand(0));
    case Op::Sqrt:
    case Op::Floor:
    case Op::Trunc: {
      const Bounds a = operand(0);
      return {a.low.apply(node.op), a.high.apply(node.op), a.may_be_nan};
    }
    case Op::Lesser:
    case Op::Minimum: {
      const Bounds a = operand(0);
      return least_of(a, operand(1), node.op == Op::Lesser);
    }
    case Op::Greater:
    case Op::Maximum: {
      const Bounds a = operand(0);
      const Bounds b = operand(1);
      const Expr low = greater(a.low, b.low);
      const Expr high = greater(a.high, b.high);
      if (node.op == Op::Maximum) return {low, high, a.may_be_nan || b.may_be_nan};
      return {select(b.may_be_nan, a.low, low), high, a.may_be_nan};
    }
    case Op::Select:
      return choice(node, range);
    case Op::Lerp:
      return lerp(node, range);
    case Op::SmoothMin:
    case Op::SmoothMax:
      return smooth_minimum(node, range);
    case Op::Primitive:
      return invents_nan ? constant(range) : of_primitive(node, 0).value_or(constant(range));
    case Op::Result:
      return invents_nan ? constant(range)
                         : of_primitive(editor_.node_of(node.operands[0]), node.detail).value_or(constant(range));
    default:
      return info(node.op).kind == ir::OpKind::Marker ? bounds(node.operands.back()) : constant(range);
  }
}

// The extremes lie at the corners, and known signs say at which.
Bounds Bounder::product(ir::Value a, ir::Value b, Op op) {
  const Bounds x = bounds(a);
  const Bounds y = bounds(b);
  const Expr nan = x.may_be_nan || y.may_be_nan;
  if (op == Op::Mul && a == b) {
    const Bounds size = magnitudes(x);
    return {size.low * size.low, size.high * size.high, nan};
  }
  const auto sign = [&](ir::Value v) { return editor_.ranges[v].low >= 0 ? 1 : editor_.ranges[v].high <= 0 ? -1 : 0; };
  const auto ends = [](const Bounds& of, int direction) {
    if (direction == 0 && of.low != of.high) return std::vector{of.low, of.high};
    return std::vector{direction > 0 ? of.high : of.low};
  };
  const auto extreme = [&](int direction) {
    std::optional<Expr> best;
    for (const Expr left : ends(x, direction * sign(b))) {
      for (const Expr right : ends(y, direction * sign(a) * (op == Op::Div ? -1 : 1))) {
        const Expr corner = left.apply(op, right);
        best = !best ? corner : direction > 0 ? greater(*best, corner) : lesser(*best, corner);
      }
    }
    return *best;
  };
  return {extreme(-1), extreme(1), nan};
}

Bounds Bounder::choice(const ir::Node& node, const Range& range) {
  const auto [holds, fails] = verdict(node.operands[0]);
  const Bounds yes = bounds(node.operands[1]);
  const Bounds no = bounds(node.operands[2]);
  const Expr nan = (!fails && yes.may_be_nan) || (!holds && no.may_be_nan);
  if (is_exact(node.operands[0])) return {select(holds, yes.low, no.low), select(holds, yes.high, no.high), nan};
  // The static range may have ruled a side out that the verdict has not.
  const Range condition = editor_.ranges[node.operands[0]];
  if (condition.low == condition.high) return condition.low == 1 ? yes : no;
  return {lesser(select(fails, range.high, yes.low), select(holds, range.high, no.low)),
          greater(select(fails, range.low, yes.high), select(holds, range.low, no.high)), nan};
}

// For one weight a lerp rises with both ends, even after rounding. In the reals it is linear in the clamped weight.
Bounds Bounder::lerp(const ir::Node& node, const Range& range) {
  const Bounds from = bounds(node.operands[0]);
  const Bounds to = bounds(node.operands[1]);
  const Bounds weight = bounds(node.operands[2]);
  const double size = editor_.ranges[node.operands[0]].magnitude() + editor_.ranges[node.operands[1]].magnitude();
  const Expr first = clamp(weight.low, 0, 1);
  const Expr last = clamp(weight.high, 0, 1);
  const Expr only_to = first >= 1;
  const Expr only_from = last <= 0;
  const Expr nan = weight.may_be_nan || (!only_to && from.may_be_nan) || (!only_from && to.may_be_nan);
  const auto mixed = [&](Expr a, Expr b, Op pick) {
    const Expr at_first = a * (1 - first) + b * first;
    return first == last ? at_first : at_first.apply(pick, a * (1 - last) + b * last);
  };
  const Bounds a{select(only_to, 0, from.low), select(only_to, 0, from.high)};
  const Bounds b{select(only_from, 0, to.low), select(only_from, 0, to.high)};
  if (size <= modest_size) {
    const Expr margin = select(only_to || only_from, 0, 2 * rounding_margin(size));
    return {mixed(a.low, b.low, Op::Lesser) - margin, mixed(a.high, b.high, Op::Greater) + margin, nan};
  }
  // Raising an upper bound keeps it one, so an end that is -infinity still gives a bound.
  const auto upper = [&](Expr x, Expr y) {
    x = greater(x, -0x1p500);
    y = greater(y, -0x1p500);
    const Expr sum = abs(x) + abs(y);
    return select(sum < tame_size, mixed(x, y, Op::Greater) + select(only_to || only_from, 0, double_margin(sum)),
                  infinity);
  };
  const Expr low = -upper(-a.low, -b.low);
  const Expr high = upper(a.high, b.high);
  return within(range, {low, high, size < tame_size ? nan : nan || (equal(low, -infinity) && equal(high, infinity))});
}

// In the reals it rises with both operands, and is the hard minimum less overlap^2 / (4 width). It is rounded only
// where the operands are within the width of each other, and so within two widths of the result.
Bounds Bounder::smooth_minimum(const ir::Node& node, const Range& range) {
  const double width = editor_.unit()[node.operands[2]].constant;
  if (!(width < 0x1p100)) return constant(range);
  const Bounds a = bounds(node.operands[0]);
  const Bounds b = bounds(node.operands[1]);
  const double size =
      editor_.ranges[node.operands[0]].magnitude() + editor_.ranges[node.operands[1]].magnitude() + width;
  const auto at = [&](Expr x, Expr y) {
    const Expr overlap = greater(0, width - abs(x - y));
    const Expr bulge = overlap * (overlap / width) * 0.25;
    return node.op == Op::SmoothMin ? lesser(x, y) - bulge : greater(x, y) + bulge;
  };
  const Expr low = at(a.low, b.low);
  const Expr high = at(a.high, b.high);
  const Expr nan = a.may_be_nan || b.may_be_nan;
  if (size <= modest_size) return {low - 2 * rounding_margin(size), high + 2 * rounding_margin(size), nan};
  const auto margin = [&](Expr result) { return double_margin(2 * lesser(abs(result), tame_size) + 5 * width); };
  const Expr both_infinite = equal(greater(a.low, b.low), -infinity) || equal(lesser(a.high, b.high), infinity);
  return within(range, {low - margin(low), high + margin(high), size < tame_size ? nan : nan || both_infinite});
}

std::optional<Bounds> Bounder::of_primitive(const ir::Node& node, Index result) {
  if (const auto* found = editor_.primitive_of<primitive::Curve>(node)) {
    const primitive::CurveRange curve{*found};
    const Bounds t = bounds(node.operands[0]);
    const Expr ends = editor_.call(curve, {t.low, t.high});
    const Expr low = editor_.result(ends, 0);
    const Expr high = editor_.result(ends, 1);
    if (!editor_.ranges[node.operands[0]].may_be_nan) return Bounds{low, high, editor_.truth(false)};
    return Bounds{select(t.may_be_nan, lesser(low, 0), low), select(t.may_be_nan, greater(high, 0), high),
                  editor_.truth(false)};
  }
  if (editor_.primitive_of<primitive::Power>(node) != nullptr) {
    const Bounds base = bounds(node.operands[0]);
    return Bounds{editor_.with_operand(node, 0, base.low), editor_.with_operand(node, 0, base.high), base.may_be_nan};
  }
  if (const auto* warp = editor_.primitive_of<primitive::Warp>(node)) {
    double reach = 0;
    for (const ir::Value coordinate : node.operands) {
      if (editor_.ranges[coordinate].may_be_nan) return {};
      reach = std::max(reach, editor_.ranges[coordinate].magnitude());
    }
    const double moved = warp_displacement(warp->settings, reach);
    const Bounds start = bounds(node.operands[result]);
    return Bounds{start.low - moved, start.high + moved, editor_.truth(false)};
  }
  return {};
}

// A shell, `a + v > 0 && b + v < 0`, is empty where a <= b, which the bounds of its two sums cannot show. But where the
// first condition holds it narrows v, and so the second is judged with that.
Verdict Bounder::verdict_given(ir::Value premise, ir::Value truth) {
  if (is_assuming_) return verdict(truth);
  std::vector<std::pair<ir::Value, Bounds>> narrowed;
  for (ir::Node node = editor_.node_of(premise);; node = editor_.node_of(node.operands[0])) {
    narrow(node.op == Op::And ? editor_.node_of(node.operands[1]) : node, narrowed);
    if (node.op != Op::And) break;
  }
  if (narrowed.empty()) return verdict(truth);
  const std::vector<bool> used = reachable(editor_.unit(), {truth});
  if (std::ranges::none_of(narrowed, [&](const auto& each) { return used[each.first]; })) return verdict(truth);
  Bounder assuming(editor_, over_);
  assuming.is_assuming_ = true;
  assuming.bounds_.insert(narrowed.begin(), narrowed.end());
  return assuming.verdict(truth);
}

// What a strict comparison with a constant says of a sum with one opaque term, and of that term. Rounding is monotone:
// if a + v rounds to more than c, then v exceeds c - a, and so is no less than that difference rounded.
void Bounder::narrow(const ir::Node& comparison, std::vector<std::pair<ir::Value, Bounds>>& narrowed) {
  if (comparison.op != Op::Less) return;
  const bool is_lower = editor_.at(comparison.operands[0]).constant().has_value();
  const std::optional<double> limit = editor_.at(comparison.operands[is_lower ? 0 : 1]).constant();
  const ir::Value sum = comparison.operands[is_lower ? 1 : 0];
  const ir::Node node = editor_.node_of(sum);
  if (!limit || !std::isfinite(*limit) || node.op != Op::Add || is_exact(sum)) return;
  const std::size_t position = editor_.costs[node.operands[0]].opaque ? 0 : 1;
  const ir::Value term = node.operands[position];
  const ir::Value rest = node.operands[1 - position];
  if (!editor_.costs[term].opaque || editor_.costs[rest].opaque) return;
  const auto cut = [&](ir::Value value, Expr at) {
    const Bounds all = bounds(value);
    const Expr end = lesser(greater(at, all.low), all.high);
    narrowed.emplace_back(value, Bounds{is_lower ? end : all.low, is_lower ? all.high : end, editor_.truth(false)});
  };
  cut(sum, editor_.number(*limit));
  cut(term, *limit - (is_lower ? bounds(rest).high : bounds(rest).low));
}

Verdict Bounder::derive_verdict(ir::Value value) {
  const Expr itself = editor_.at(value);
  if (is_exact(value)) return {itself, !itself};
  if (is_tabulated(value)) return {itself.apply(Op::SpanLeast), !itself.apply(Op::SpanGreatest)};

  const ir::Node node = editor_.node_of(value);
  if (node.op == Op::Less || node.op == Op::LessEqual || node.op == Op::Equal) {
    const Bounds a = bounds(node.operands[0]);
    const Bounds b = bounds(node.operands[1]);
    const Expr numbers = !(a.may_be_nan || b.may_be_nan);
    if (node.op == Op::Less) return {numbers && a.high < b.low, b.high <= a.low};
    if (node.op == Op::LessEqual) return {numbers && a.high <= b.low, b.high < a.low};
    if (node.operands[0] == node.operands[1]) return {numbers, editor_.truth(false)};
    return {numbers && a.high <= b.low && b.high <= a.low, a.high < b.low || b.high < a.low};
  }
  if (info(node.op).kind == ir::OpKind::Marker) return verdict(node.operands.back());
  if (info(node.op).kind != ir::OpKind::Lanewise) return {editor_.truth(false), editor_.truth(false)};

  const Verdict a = verdict(node.operands[0]);
  if (node.op == Op::Not) return negated(a);
  if (node.op == Op::And) return both(a, verdict_given(node.operands[0], node.operands[1]));
  const Verdict b = verdict(node.operands[1]);
  if (node.op == Op::Or) return negated(both(negated(a), negated(b)));
  const Verdict c = verdict(node.operands[2]);
  if (is_exact(node.operands[0])) return {select(a.holds, b.holds, c.holds), select(a.holds, b.fails, c.fails)};
  const auto on_both_sides = [&](Expr yes, Expr no) { return (a.fails || yes) && (a.holds || no); };
  return {on_both_sides(b.holds, c.holds), on_both_sides(b.fails, c.fails)};
}

}  // namespace wgc::compiler
