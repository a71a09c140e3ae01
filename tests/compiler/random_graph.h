// Random graphs of all lanewise and compound ops and the common primitives, with the constants that break rewrites.
#pragma once

#include "ir/builder.h"
#include "runtime/random.h"

namespace wgc::test {

class RandomGraph {
 public:
  RandomGraph(ir::Unit& unit, int seed)
      : builder_(unit), random_(seed * std::int64_t{0x9E3779B1}), wild_(seed % 3 == 0) {
    for (const ir::Input input : {ir::Input::X, ir::Input::Y, ir::Input::Z}) numbers_.push_back(builder_.input(input));
    truths_.push_back(y() < 100);
    for (int i = 10 + random_.below(70); i > 0; --i) {
      if (random_.below(5) == 0) {
        truths_.push_back(new_truth());
      } else {
        numbers_.push_back(new_number());
      }
    }
  }

  ir::Expr last_number() const { return numbers_.back(); }
  ir::Expr last_truth() const { return truths_.back(); }

 private:
  using Expr = ir::Expr;
  using Op = ir::Op;

  Expr x() const { return numbers_[0]; }
  Expr y() const { return numbers_[1]; }
  Expr z() const { return numbers_[2]; }

  template <typename T>
  T one_of(std::initializer_list<T> options) {
    return options.begin()[random_.below(static_cast<int>(options.size()))];
  }
  // Mostly a recent one, so that graphs are deep.
  Expr from(const std::vector<Expr>& pool) {
    const int size = static_cast<int>(pool.size());
    return pool[size - 1 - random_.below(random_.below(3) == 0 ? size : std::min(size, 4))];
  }
  double constant() {
    if (wild_ && random_.below(4) == 0) return one_of({infinity, -infinity, std::nan(""), largest, 1e-320, -1e300});
    if (random_.below(2) == 0) return one_of({0.0, -0.0, 1.0, -1.0, 0.5, 2.0, 64.0});
    return (random_.real() - 0.5) * one_of({2.0, 400.0});
  }
  Expr number() { return random_.below(4) == 0 ? builder_.number(constant()) : from(numbers_); }
  Expr coordinate(Expr own) { return random_.below(6) == 0 ? own + number() : own; }

  Expr new_truth() {
    const Op op = one_of({Op::Less, Op::Less, Op::LessEqual, Op::Equal, Op::And, Op::Or, Op::Not, Op::Select});
    const bool compares = info(op).operands == "nn";
    const std::array in{compares ? number() : from(truths_), compares ? number() : from(truths_), from(truths_)};
    return op == Op::Not ? !in[0] : op == Op::Select ? select(in[0], in[1], in[2]) : in[0].apply(op, in[1]);
  }

  Expr new_number() {
    const std::array in{from(numbers_), number(), number()};
    switch (random_.below(15)) {
      case 14:  // a shell
        return lesser(in[0] + in[1], -(in[0] + in[2]));
      case 0:
        return in[0].apply(one_of({Op::Neg, Op::Abs, Op::Sqrt, Op::Floor, Op::Trunc}));
      case 1:
        return select(from(truths_), in[0], in[1]);
      case 2:
        return lerp(in[1], in[2], in[0]);
      case 3:
        return in[0].apply(one_of({Op::SmoothMin, Op::SmoothMax}), in[1], builder_.number(one_of({0.01, 1.0, 30.0})));
      case 4:
      case 5:
      case 6:
        return noise();
      case 7:
        return builder_.call(curve(), {in[0]});
      case 8:
        return builder_.call(primitive::Power{one_of({2.0, 0.5, 1.0, 3.0, 0.3, 0.0, -1.0})}, {in[0]});
      case 9:
        return in[0].apply(one_of({Op::Lesser, Op::Greater, Op::Minimum, Op::Maximum}), in[1]);
      default:
        return in[0].apply(one_of({Op::Add, Op::Add, Op::Sub, Op::Mul, Op::Mul, Op::Div}), in[1]);
    }
  }

  primitive::Curve curve() {
    primitive::Curve points{{one_of({-1.0, 0.0, 40.0})}, {one_of({0.0, 1.0, -0.7})}};
    for (int i = random_.below(6); i > 0; --i) {
      points.in.push_back(points.in.back() + one_of({0.1, 0.5, 30.0}));
      points.out.push_back(one_of({0.0, 1.0, 2 * random_.real() - 1}));
    }
    return points;
  }

  Expr noise() {
    const std::array p{coordinate(x()), coordinate(y()), coordinate(z())};
    const std::string seed(1, one_of({'A', 'B'}));
    const int dimensions = 2 + random_.below(2);
    const double scale = one_of({3.0, 40.0, 500.0});
    const int octaves = 1 + random_.below(3);
    const auto sample = [&](const Primitive& noise) {
      return dimensions == 2 ? builder_.call(noise, {p[0], p[2]}) : builder_.call(noise, p);
    };
    switch (random_.below(7)) {
      case 0:
        return sample(primitive::CellNoise{
            seed,
            {scale, scale, scale, one_of({0.0, 0.3, 0.5}), octaves, static_cast<CellType>(random_.below(7))},
            dimensions});
      case 1: {
        const primitive::Warp warp{seed, {.scale = static_cast<float>(scale), .factor = 9, .octaves = octaves}};
        return builder_.result(builder_.call(warp, p), random_.below(3)) - one_of({x(), y(), z()});
      }
      case 2: {
        const Index mesh = builder_.add(provider::Mesh{seed, 0.4, {20, 20, 20}, dimensions == 2, 0});
        const Expr measure = builder_.call(primitive::Nearest{mesh, 25, random_.below(4) == 0}, p);
        return sqrt(lesser(measure, 625));
      }
      default:
        return sample(primitive::Simplex{seed, {scale, scale / 2, 2, 0.5, octaves}, dimensions});
    }
  }

  ir::Builder builder_;
  Random random_;
  bool wild_;
  std::vector<Expr> numbers_, truths_;
};

}  // namespace wgc::test
