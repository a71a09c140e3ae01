// What the lowering function of an entry is given: its node, together with the question that its family answers.
#pragma once

#include "frontend/hytale/lowering.h"

namespace wgc::frontend::hytale {

struct Subject {
  double operator[](std::string_view key) const { return node.number(key); }
  const Node* operator->() const { return &node; }

  ir::Builder& builder() const { return lowering.builder(); }
  bool is_later() const { return lowering.is_later(); }
  void warn(std::string_view code, std::string message) const { lowering.warn(node, code, std::move(message)); }
  Expr constant(double value) const { return builder().number(value); }
  Position constant(const Point& v) const { return {constant(v.x), constant(v.y), constant(v.z)}; }
  Expr truth(bool holds) const { return builder().truth(holds); }
  Expr curve(std::string_view key, Expr t) const { return lowering.curve(node.child(key), t); }
  Index positions() const { return lowering.positions(node.child("Positions")); }

  const Node& node;
  Lowering& lowering;
};

template <typename Result, typename Asked>
Result lower(const Asked& subject) {
  const auto function = std::get<Lower<Result, Asked>>(subject.node.entry->lower);
  if constexpr (std::derived_from<Asked, Subject>) {
    const Index first = size_of(subject.builder().unit().tables.primitives);
    Result result = function(subject);
    subject.lowering.map_primitives(subject.node, first);
    return result;
  } else {
    return function(subject);
  }
}

struct Density : Subject {
  const Position& p() const { return context.p; }

  const Node* input_node(std::size_t i) const {
    return i < node.list("Inputs").size() ? node.list("Inputs")[i] : nullptr;
  }
  Expr input(std::size_t i = 0) const { return lowering.density(input_node(i), context); }
  Expr input_at(const Position& q) const { return lowering.density(input_node(0), context.at(q)); }

  Context context;
};

struct Curve : Subject {
  Expr inner(std::string_view key = "Curve") const { return curve(key, t); }

  Expr t;
};

struct VectorProvider : Subject {
  const Context& context;
};

struct ReturnType : Subject {
  const Context& context;
  primitive::Nearest search;  // which does not yet say what it wants
};

struct Positions : Subject {
  Index add(const Provider& provider) const { return builder().add(provider); }
  Index source(std::string_view key = "Positions") const { return lowering.positions(node.child(key), has_anchor); }

  bool has_anchor;  // only the cluster of a Clusters is asked with one
};

// A tint or an environment provider.
struct Paint : Subject {
  const Context& context;
};

// A material, unless the provider has no answer. Air is an answer.
struct Answer {
  Expr given;
  Expr material;
};

// What a material provider may ask about a voxel.
struct MaterialQuery {
  Context context;
  Expr solid;
  Expr floor_depth, ceiling_depth;
  Expr space_above, space_below;
  std::function<Expr()> density;
  std::unordered_map<const Node*, Answer> answers;  // so far
};

// A condition, or the thickness of a layer.
struct MaterialPart : Subject {
  MaterialQuery& query;
};

struct MaterialProvider : Subject {
  MaterialQuery& query;
};

// An absent provider answers with air.
Answer lower_material(Lowering& lowering, const Node* provider, MaterialQuery& query);
Expr lower_condition(Lowering& lowering, const Node* condition, MaterialQuery& query);
Expr lower_tint(Lowering& lowering, const Node* provider, const Context& context);
Expr lower_environment(Lowering& lowering, const Node* provider, const Context& context);

}  // namespace wgc::frontend::hytale
