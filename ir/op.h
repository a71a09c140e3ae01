// The operations of the IR, and what they mean.
//
// A value is a number (f64) or a truth. Every int32 and every f32 is exactly an f64, and arithmetic that really needs
// those types, such as hashing, happens inside primitives. All operations are pure and total.
#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <string_view>

#include "runtime/geometry.h"

namespace wgc::ir {

enum class Type : std::uint8_t {
  Number,
  Truth,
  Tuple,   // of a primitive with several results
  Varies,  // only in the table of ops
};

enum class OpKind : std::uint8_t {
  Leaf,
  Lanewise,  // an instruction or two on each lane
  Compound,  // lanewise too, and expanded before scheduling; it exists because its range is tighter than its parts'
  Runtime,
  Span,    // of a value that depends on y alone, over the layers of the current span
  Marker,  // equal to its last operand; it tells the scheduler how to evaluate that
};

// name, text, kind, result type, operand types (n number, t truth, = the result's, * any), cost
#define WGC_OPS(X)                                                                                           \
  X(Constant, "constant", Leaf, Varies, "", 0)                                                               \
  X(Input, "input", Leaf, Varies, "", 0)       /* of a tile kernel; the detail is an Input */                \
  X(Argument, "argument", Leaf, Number, "", 0) /* of a point kernel; the detail is its position */           \
  X(Add, "add", Lanewise, Number, "nn", 1)                                                                   \
  X(Sub, "sub", Lanewise, Number, "nn", 1)                                                                   \
  X(Mul, "mul", Lanewise, Number, "nn", 1)                                                                   \
  X(Div, "div", Lanewise, Number, "nn", 4)                                                                   \
  X(Neg, "neg", Lanewise, Number, "n", 1)                                                                    \
  X(Abs, "abs", Lanewise, Number, "n", 1)                                                                    \
  X(Sqrt, "sqrt", Lanewise, Number, "n", 6) /* of the magnitude, with the operand's sign */                  \
  X(Floor, "floor", Lanewise, Number, "n", 1)                                                                \
  X(Trunc, "trunc", Lanewise, Number, "n", 1)                                                                \
  X(Lesser, "lesser", Lanewise, Number, "nn", 1)   /* the first, unless the second is strictly less */       \
  X(Greater, "greater", Lanewise, Number, "nn", 1) /* the first, unless the second is strictly greater */    \
  X(Minimum, "minimum", Lanewise, Number, "nn", 3) /* NaN if either is; -0 is below +0 */                    \
  X(Maximum, "maximum", Lanewise, Number, "nn", 3)                                                           \
  X(Less, "less", Lanewise, Truth, "nn", 1)                                                                  \
  X(LessEqual, "less_equal", Lanewise, Truth, "nn", 1)                                                       \
  X(Equal, "equal", Lanewise, Truth, "nn", 1)                                                                \
  X(Not, "not", Lanewise, Truth, "t", 0)                                                                     \
  X(And, "and", Lanewise, Truth, "tt", 0)                                                                    \
  X(Or, "or", Lanewise, Truth, "tt", 0)                                                                      \
  X(Select, "select", Lanewise, Varies, "t==", 1)                                                            \
  X(Lerp, "lerp", Compound, Number, "nnn", 8)             /* from, to, weight */                             \
  X(SmoothMin, "smooth_min", Compound, Number, "nnn", 24) /* a, b, and a positive constant range */          \
  X(SmoothMax, "smooth_max", Compound, Number, "nnn", 24)                                                    \
  X(Primitive, "primitive", Runtime, Varies, "", 0) /* the detail is its index in the unit */                \
  X(Result, "result", Runtime, Number, "*", 0)      /* the detail is the position in the tuple */            \
  X(SpanLeast, "span_least", Span, Varies, "=", 0)                                                           \
  X(SpanGreatest, "span_greatest", Span, Varies, "=", 0)                                                     \
  X(When, "when", Marker, Varies, "t=", 0)               /* its one user ignores it where the truth fails */ \
  X(LayerCache, "layer_cache", Marker, Varies, "=", 0)   /* computed for all heights when a world opens */   \
  X(ColumnCache, "column_cache", Marker, Varies, "=", 0) /* computed once a tile, when first needed */       \
  /* height, value: all Samples with one detail are the same function of the column and of that height */    \
  X(Sample, "sample", Marker, Number, "nn", 0)                                                               \
  X(LatticeCache, "lattice_cache", Marker, Number, "nn", 0) /* a Sample that is remembered by its height */

enum class Op : std::uint8_t {
#define WGC_OP_NAME(name, ...) name,
  WGC_OPS(WGC_OP_NAME)
#undef WGC_OP_NAME
};

struct OpInfo {
  std::string_view text;
  OpKind kind;
  Type type;
  std::string_view operands;
  int cost;  // in vector instructions, roughly
};

inline constexpr std::array op_table{
#define WGC_OP_INFO(name, text, kind, type, operands, cost) OpInfo{text, OpKind::kind, Type::type, operands, cost},
    WGC_OPS(WGC_OP_INFO)
#undef WGC_OP_INFO
};

constexpr const OpInfo& info(Op op) { return op_table[static_cast<std::size_t>(op)]; }

enum class Input : std::uint8_t {
  X,
  Z,
  Y,
  Solid,
  RunTop,
  RunBottom,
  Above,
  Below,
};

// The meaning of a lanewise op, with 0 and 1 for truths.
inline double evaluate_lanewise(Op op, double a, double b, double c) {
  switch (op) {
    case Op::Add:
      return a + b;
    case Op::Sub:
      return a - b;
    case Op::Mul:
      return a * b;
    case Op::Div:
      return a / b;
    case Op::Neg:
      return -a;
    case Op::Abs:
      return std::abs(a);
    case Op::Sqrt:
      return std::copysign(std::sqrt(std::abs(a)), a);
    case Op::Floor:
      return std::floor(a);
    case Op::Trunc:
      return std::trunc(a);
    case Op::Lesser:
      return b < a ? b : a;
    case Op::Greater:
      return a < b ? b : a;
    case Op::Minimum:
      return minimum(a, b);
    case Op::Maximum:
      return maximum(a, b);
    case Op::Less:
      return a < b ? 1 : 0;
    case Op::LessEqual:
      return a <= b ? 1 : 0;
    case Op::Equal:
      return a == b ? 1 : 0;
    case Op::Not:
      return 1 - a;
    case Op::And:
      return a * b;
    case Op::Or:
      return a != 0 ? a : b;
    case Op::Select:
      return a != 0 ? b : c;
    default:
      __builtin_unreachable();
  }
}

}  // namespace wgc::ir
