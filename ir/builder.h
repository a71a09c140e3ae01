// Appends to a unit. The frontend builds plainly, and passes switch on folding and value numbering.
#pragma once

#include <optional>
#include <span>
#include <unordered_map>

#include "ir/term.h"
#include "ir/unit.h"

namespace wgc::ir {

class Builder;

// A value together with its builder, so that formulas can be written as formulas.
struct Expr {
  Expr number(double constant) const;
  Expr truth(bool holds) const;
  Expr apply(Op op, Expr b = {nullptr, none}, Expr c = {nullptr, none}) const;

  // By value, as building moves the nodes.
  Node node() const;
  std::optional<double> constant() const;
  bool operator==(const Expr&) const = default;

  Builder* builder;
  Value value;
};

struct BuildRules {
  bool fold = false;    // compute with constants, and apply the identities that hold to the bit
  bool number = false;  // reuse an equal node; leaves are reused in any case
};

class Builder {
 public:
  explicit Builder(Unit& unit, BuildRules rules = {});
  Builder(const Builder&) = delete;
  Builder& operator=(const Builder&) = delete;
  ~Builder() = default;

  Unit& unit() const { return unit_; }
  BuildRules rules() const { return rules_; }
  Expr at(Value value) { return {this, value}; }

  Expr emit(Node node);

  Expr number(double constant) { return emit({.constant = constant}); }
  Expr truth(bool holds) { return emit({.constant = holds ? 1.0 : 0.0, .type = Type::Truth}); }
  Expr input(Input which) { return emit({.op = Op::Input, .detail = static_cast<Index>(which)}); }
  Expr argument(Index position) { return emit({.op = Op::Argument, .detail = position}); }

  Expr call(const Primitive& primitive, std::span<const Expr> operands);
  Expr call(const Primitive& primitive, std::initializer_list<Expr> operands) {
    return call(primitive, std::span(operands));
  }
  Expr result(Expr tuple, Index position) { return emit({Op::Result, {tuple.value}, position}); }

  // Equal entries share one index.
  Index add(const Primitive& primitive);
  Index add(const Provider& provider);
  Index add(const BlockSet& set);
  Index add(const BlockMask& mask);
  Index add(const RandomSource& source);
  Index add(const Scanner& scanner);
  Index add(const Prop& prop);
  Expr symbol(std::uint16_t global_index);

  Index add(Kernel kernel);

 private:
  struct SameNode {
    std::size_t operator()(const Node& node) const;
    bool operator()(const Node& a, const Node& b) const;
  };

  bool is_shared(const Node& node) const;

  Unit& unit_;
  BuildRules rules_;
  std::unordered_map<Node, Value, SameNode, SameNode> numbered_;
  std::unordered_map<std::string, Index> primitives_, providers_, sets_, masks_, randoms_, scanners_, props_;
  std::unordered_map<std::uint16_t, Index> symbols_;
};

// Fills in a node's type and axes from its operands.
void derive_attributes(const Unit& unit, Node& node);

}  // namespace wgc::ir
