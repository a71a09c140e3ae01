#include "frontend/hytale/wiring.h"

#include <fmt/format.h>

#include "frontend/hytale/keys.h"
#include "frontend/hytale/resolver.h"

namespace wgc::frontend::hytale {
namespace {

const Node* with_inputs(const Rewiring& r, Node node, Nodes inputs, const Fault* fault = nullptr) {
  node.value("Inputs").data = std::move(inputs);
  node.fault = fault;
  return r.resolver.finish(std::move(node));
}

const Node* wrong_count(const Rewiring& r, std::string_view wanted) {
  r.resolver.error(r.written.origin, "pipeline-stage",
                   fmt::format("as a stage of a Pipeline, {} needs {}, but is given {}", r.stage.entry->name, wanted,
                               r.inputs.size()));
  return &r.stage;
}

const Node* over_first(const Rewiring& r, Node node) {
  return r.inputs.empty() ? wrong_count(r, "an input") : with_inputs(r, std::move(node), {r.inputs[0]});
}

Node of_type(const Rewiring& r, std::string_view type) {
  return {*r.stage.entry->family->find(type, Dialect::Baseline), r.stage.origin};
}

const Node* connect(const Rewiring& r) {
  const auto rewire = r.stage.entry->rules.inputs.rewire;
  if (rewire == nullptr) return &r.stage;
  if (r.stage.is_single_instance) {
    r.resolver.error(r.written.origin, "pipeline-stage",
                     "a SingleInstance node cannot be a stage of a Pipeline, which would change it for all its users");
  }
  return rewire(r);
}

}  // namespace

const Node* build_pipeline(Resolver& resolver, const Node& decoded) {
  const Nodes& stages = decoded.list("Pipeline");
  if (stages.empty()) return resolver.build_input(decoded.child("Inputs"));
  const Node* result = resolver.build(stages[0]);
  result = connect({resolver, *stages[0], *result, resolver.build_inputs(decoded), true});
  for (std::size_t i = 1; i < stages.size(); ++i) {
    result = connect({resolver, *stages[i], *resolver.build(stages[i]), {result}, false});
  }
  return result;
}

namespace rewire {

const Node* first(const Rewiring& r) { return over_first(r, r.stage); }

const Node* first_if_connected(const Rewiring& r) { return r.stage.child("Inputs") != nullptr ? first(r) : &r.stage; }

const Node* only(const Rewiring& r) { return with_inputs(r, r.stage, r.inputs.size() == 1 ? r.inputs : Nodes{}); }

const Node* first_two(const Rewiring& r) {
  return r.inputs.size() < 2 ? wrong_count(r, "two inputs") : with_inputs(r, r.stage, {r.inputs[0], r.inputs[1]});
}

const Node* all(const Rewiring& r) { return with_inputs(r, r.stage, r.inputs); }

const Node* all_if_first(const Rewiring& r) {
  if (r.is_first) return all(r);
  const std::string why = fmt::format(
      "{} can only be the first stage of a Pipeline: later, the game makes it its own input", r.stage.entry->name);
  Node stage = r.stage;
  stage.origin = r.written.origin;
  return with_inputs(r, std::move(stage), {}, r.resolver.fault({"pipeline-stage", why}));
}

const Node* exactly_three(const Rewiring& r) {
  if (r.stage.list("Inputs").size() != 3) return &r.stage;
  return r.inputs.size() == 3 ? all(r) : wrong_count(r, "exactly three inputs");
}

const Node* selector(const Rewiring& r) {
  if (r.inputs.size() != 1) return wrong_count(r, "exactly one input");
  Nodes inputs = r.stage.list("Inputs");
  inputs.back() = r.inputs[0];
  return with_inputs(r, r.stage, std::move(inputs));
}

const Node* cases(const Rewiring& r) {
  Node stage = r.stage;
  auto& list = std::get<Nodes>(stage.value("SwitchCases").data);
  for (std::size_t i = 0; i < list.size(); ++i) {
    Node one = *list[i];
    one.value("Density").data = i < r.inputs.size() ? Nodes{r.inputs[i]} : Nodes{};
    list[i] = r.resolver.finish(std::move(one));
  }
  return r.resolver.finish(std::move(stage));
}

const Node* flatten(const Rewiring& r) { return over_first(r, of_type(r, "YOverride")); }

const Node* rotate(const Rewiring& r) {
  Node rotator = of_type(r, "Rotator");
  const Point axis = r.stage.vector("NewYAxis");
  rotator.value("NewYAxis").data = length(axis) == 0 ? upward : axis;
  rotator.value("SpinAngle").data = r.stage.number("Spin");
  return over_first(r, std::move(rotator));
}

}  // namespace rewire
}  // namespace wgc::frontend::hytale
