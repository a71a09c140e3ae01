#include "ir/fold.h"

#include <bit>

#include "runtime/math/curve.h"
#include "runtime/math/exact.h"
#include "runtime/overloaded.h"

namespace wgc::ir {
namespace {

using Folded = std::optional<Expr>;

bool is(Expr x, double constant) {
  return x.constant() && std::bit_cast<std::uint64_t>(*x.constant()) == std::bit_cast<std::uint64_t>(constant);
}
bool is(Expr x, Op op) { return x.node().op == op; }
Expr operand(Expr x, std::size_t i) { return x.builder->at(x.node().operands[i]); }

bool has_exact_reciprocal(Expr x) {
  int exponent = 0;
  return x.constant() && std::abs(std::frexp(*x.constant(), &exponent)) == 0.5 && std::abs(exponent) < 1000;
}

Folded fold_primitive(Builder& builder, const Node& node) {
  if (node.operands.size() != 1) return {};
  const Expr x = builder.at(node.operands[0]);
  const auto known = [&](auto function) { return x.constant() ? Folded(x.number(function(*x.constant()))) : Folded(); };
  return match(
      Primitive(builder.unit().tables.primitives[node.detail]),
      [&](const primitive::Curve& curve) { return known([&](double t) { return curve_at(curve, t); }); },
      [&](const primitive::Cosine&) { return known(exact_cos); },
      [&](const primitive::ArcCosine&) { return known(exact_acos); },
      [&](const primitive::Power& power) -> Folded {
        if (power.exponent == 1) return x;
        return known([&](double base) { return signed_pow(base, power.exponent); });
      },
      [](const auto&) { return Folded(); });
}

// Rules for an op whose operands may be swapped. It is tried both ways round.
Folded fold_symmetric(Op op, Expr a, Expr b) {
  const bool opposite = is(b, Op::Not) && operand(b, 0) == a;
  if (op == Op::Add && is(b, -0.0)) return a;
  if (op == Op::Add && is(b, Op::Neg)) return a - operand(b, 0);
  if (op == Op::Mul && is(b, 1.0)) return a;
  if (op == Op::Mul && is(b, -1.0)) return -a;
  if (op == Op::And && (is(b, 1.0) || a == b)) return a;
  if (op == Op::And && (is(b, 0.0) || opposite)) return a.truth(false);
  if (op == Op::Or && (is(b, 0.0) || a == b)) return a;
  if (op == Op::Or && (is(b, 1.0) || opposite)) return a.truth(true);
  return {};
}

Folded fold_select(Expr condition, Expr yes, Expr no) {
  if (condition.constant()) return is(condition, 1.0) ? yes : no;
  if (yes == no) return yes;
  if (is(condition, Op::Not)) return select(operand(condition, 0), no, yes);
  if (is(yes, Op::Select) && operand(yes, 0) == condition) return select(condition, operand(yes, 1), no);
  if (is(no, Op::Select) && operand(no, 0) == condition) return select(condition, yes, operand(no, 2));
  if (yes.node().type != Type::Truth) return {};
  if (yes.constant()) return is(yes, 1.0) ? condition || no : !condition && no;
  if (no.constant()) return is(no, 1.0) ? !condition || yes : condition && yes;
  return {};
}

Folded fold_identities(Op op, Expr a, Expr b, Expr c) {
  switch (op) {
    case Op::Add:
    case Op::Mul:
    case Op::And:
    case Op::Or:
      if (const Folded folded = fold_symmetric(op, a, b)) return folded;
      return fold_symmetric(op, b, a);
    case Op::Sub:
      if (is(b, 0.0)) return a;
      if (is(b, Op::Neg)) return a + operand(b, 0);
      return {};
    case Op::Div:
      return has_exact_reciprocal(b) ? Folded(a * (1 / *b.constant())) : Folded();
    case Op::Neg:
    case Op::Not:
      return is(a, op) ? Folded(operand(a, 0)) : Folded();
    case Op::Abs:
      return is(a, Op::Neg) || is(a, Op::Abs) ? Folded(abs(operand(a, 0))) : Folded();
    case Op::Lesser:
    case Op::Greater:
    case Op::Minimum:
    case Op::Maximum:
      return a == b ? Folded(a) : Folded();
    case Op::Less:
      return a == b ? Folded(a.truth(false)) : Folded();
    case Op::Select:
      return fold_select(a, b, c);
    case Op::Lerp:
      if (c.constant() && *c.constant() <= 0) return a;
      if (c.constant() && *c.constant() >= 1) return b;
      return {};
    default:
      return {};
  }
}

}  // namespace

std::optional<Expr> fold(Builder& builder, const Node& node) {
  if (node.op == Op::Primitive) return fold_primitive(builder, node);
  const OpKind kind = info(node.op).kind;
  if ((kind == OpKind::Marker || kind == OpKind::Span) && builder.at(node.operands.back()).constant())
    return builder.at(node.operands.back());
  // Its user is about to be folded too, which would leave it to stand in for that user.
  if (node.op == Op::When && builder.at(node.operands[0]).constant()) return builder.at(node.operands[1]);
  if (kind != OpKind::Lanewise && kind != OpKind::Compound) return {};

  const auto at = [&](std::size_t i) { return builder.at(node.operands[std::min(i, node.operands.size() - 1)]); };
  if (!at(0).constant() || !at(1).constant() || !at(2).constant()) return fold_identities(node.op, at(0), at(1), at(2));
  const double value = Known{*at(0).constant()}.apply(node.op, {*at(1).constant()}, {*at(2).constant()}).value;
  return builder.emit({.constant = value, .type = node.type});
}

}  // namespace wgc::ir
