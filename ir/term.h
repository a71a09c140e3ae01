// Arithmetic notation for terms. A formula written with it can build IR (with Expr) or compute at once (with Known), so
// the two cannot disagree.
#pragma once

#include <concepts>

#include "ir/op.h"

namespace wgc::ir {

template <typename T>
concept Term = requires(T term) {
  { term.number(0.0) } -> std::same_as<T>;
  { term.truth(true) } -> std::same_as<T>;
  { term.apply(Op::Select, term, term) } -> std::same_as<T>;
};

// A term and a term, or a term and a plain number on either side.
#define WGC_BINARY(function, op, first, second)     \
  template <Term T>                                 \
  T function(T a, T b) {                            \
    return (first).apply(Op::op, second);           \
  }                                                 \
  template <Term T>                                 \
  T function(T a, std::type_identity_t<double> b) { \
    return function(a, a.number(b));                \
  }                                                 \
  template <Term T>                                 \
  T function(std::type_identity_t<double> a, T b) { \
    return function(b.number(a), b);                \
  }
WGC_BINARY(operator+, Add, a, b)
WGC_BINARY(operator-, Sub, a, b)
WGC_BINARY(operator*, Mul, a, b)
WGC_BINARY(operator/, Div, a, b)
WGC_BINARY(operator<, Less, a, b)
WGC_BINARY(operator<=, LessEqual, a, b)
WGC_BINARY(operator>, Less, b, a)
WGC_BINARY(operator>=, LessEqual, b, a)
WGC_BINARY(equal, Equal, a, b)
WGC_BINARY(lesser, Lesser, a, b)
WGC_BINARY(greater, Greater, a, b)
WGC_BINARY(minimum, Minimum, a, b)
WGC_BINARY(maximum, Maximum, a, b)
#undef WGC_BINARY

// clang-format off
template <Term T> T operator-(T a) { return a.apply(Op::Neg); }
template <Term T> T abs(T a) { return a.apply(Op::Abs); }
template <Term T> T sqrt(T a) { return a.apply(Op::Sqrt); }
template <Term T> T floor(T a) { return a.apply(Op::Floor); }
template <Term T> T trunc(T a) { return a.apply(Op::Trunc); }
template <Term T> T operator!(T a) { return a.apply(Op::Not); }
template <Term T> T operator&&(T a, T b) { return a.apply(Op::And, b); }
template <Term T> T operator||(T a, T b) { return a.apply(Op::Or, b); }
template <Term T> T is_nan(T a) { return !equal(a, a); }
template <Term T> T lerp(T from, T to, T weight) { return from.apply(Op::Lerp, to, weight); }
// clang-format on

template <Term T, typename Yes, typename No>
T select(T condition, Yes yes, No no) {
  const auto term = [&]<typename V>(V value) {
    if constexpr (Term<V>) {
      return value;
    } else {
      return condition.number(value);
    }
  };
  return condition.apply(Op::Select, term(yes), term(no));
}

// NaN stays NaN.
template <Term T>
T clamp(T value, double low, double high) {
  return lesser(greater(value, low), high);
}

// The meaning of the compound ops.
template <Term T>
T expand_compound(Op op, T a, T b, T c) {
  const auto mix = [](T from, T to, T w) { return select(w <= 0, from, select(w >= 1, to, from * (1 - w) + to * w)); };
  if (op == Op::Lerp) return mix(a, b, c);
  const T gap = abs(a - b);
  const T w = clamp(0.5 + 0.5 * (b - a) / c, 0, 1);
  const T bulge = c * w * (1 - w);
  if (op == Op::SmoothMin) return select(gap >= c, minimum(a, b), mix(b, a, w) - bulge);
  return select(gap > c, maximum(a, b), mix(a, b, w) + bulge);
}

struct Known {
  static Known number(double value) { return {value}; }
  static Known truth(bool holds) { return {holds ? 1.0 : 0.0}; }
  Known apply(Op op, Known b = {0}, Known c = {0}) const;

  double value;
};

inline Known Known::apply(Op op, Known b, Known c) const {
  return info(op).kind == OpKind::Compound ? expand_compound(op, *this, b, c)
                                           : Known{evaluate_lanewise(op, value, b.value, c.value)};
}

}  // namespace wgc::ir
