// Densities that choose among others, or only pass one on.
#include <fmt/format.h>

#include "frontend/hytale/formulas.h"
#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/resolver.h"
#include "frontend/hytale/wiring.h"
#include "runtime/random.h"

namespace wgc::frontend::hytale {
namespace {

double value_of(const Node* key) { return key->number("Value"); }

// Leaves at least two keys, in ascending order, each naming an input.
const Node* build_multi_mix(Resolver& resolver, const Node& decoded) {
  Node built = resolver.with_built_children(decoded);
  const Nodes& inputs = built.list("Inputs");
  auto& keys = std::get<Nodes>(built.value("Keys").data);
  keys.erase(std::ranges::unique(keys, {}, value_of).begin(), keys.end());
  std::erase_if(keys, [&](const Node* key) {
    return key->integer("DensityIndex") < 0 || key->integer("DensityIndex") >= std::ssize(inputs) - 1;
  });
  if (keys.empty()) return resolver.neutral(decoded);
  if (keys.size() == 1) return inputs[keys[0]->integer("DensityIndex")];
  std::ranges::sort(keys, {}, value_of);
  if (const auto twin = std::ranges::adjacent_find(keys, {}, value_of); twin != keys.end()) {
    resolver.error(decoded.origin_of("Keys"), "bad-node", fmt::format("two keys have the Value {}", value_of(*twin)));
  }
  return resolver.finish(std::move(built));
}

Expr multi_mix(const Density& n) {
  const Nodes& keys = n->list("Keys");
  const Expr selector = n.input(n->list("Inputs").size() - 1);
  const auto index_of = [](const Node* key) { return key->integer("DensityIndex"); };
  const auto between = [&](const Node* low, const Node* high) {
    const Node* from = n.input_node(index_of(low));
    const bool is_one =
        index_of(low) == index_of(high) || (from->is_single_instance && from == n.input_node(index_of(high)));
    if (is_one) return n.input(index_of(low));
    return lerp(n.input(index_of(low)), n.input(index_of(high)),
                (selector - value_of(low)) / (value_of(high) - value_of(low)));
  };
  Expr result = between(keys[0], keys[1]);
  for (std::size_t i = 1; i + 1 < keys.size(); ++i) {
    result = select(selector >= value_of(keys[i]), between(keys[i], keys[i + 1]), result);
  }
  result = select(selector >= value_of(keys.back()), n.input(index_of(keys.back())), result);
  return select(selector <= value_of(keys[0]), n.input(index_of(keys[0])), result);
}

// The game never changes the state from 0, which is the number of "Default" and of any text whose hash is -31.
Expr first_default_case(const Density& n) {
  for (const Node* each : n->list("SwitchCases")) {
    const std::string& state = each->text("CaseState");
    if (state == "Default" || text_hash(state) == -31) return n.lowering.density(each->child("Density"), n.context);
  }
  return n.constant(0);
}

Expr first_input(const Density& n) { return n.input(); }

}  // namespace

std::vector<Entry> density_structure() {
  return {
      {"MultiMix",
       "Fades between several inputs as the last one passes the keys.",
       {list("Keys",
             record("mix key", "Where one input has the whole weight.",
                    {number("Value", 0, "the value of the last input"),
                     integer("DensityIndex", 0, "the input, counted from 0 without the skipped ones")}),
             "in any order")},
       multi_mix,
       {.inputs = variadic(rewire::selector), .build = build_multi_mix}},

      {"Switch",
       "The density of the case named Default.",
       {list("SwitchCases",
             record("switch case", "A state and its density.",
                    {text("CaseState", "", "the state's name"), child("Density", densities, "its density").required()}),
             "the cases")},
       first_default_case,
       {{.rewire = rewire::cases}}},

      {"SwitchState",
       "The input, unchanged.",
       {text("SwitchState", "", "has no effect")},
       first_input,
       {.inputs = unary,
        .quirk = "as in the game, the state never reaches a Switch, which always takes its Default case"}},

      {"Cache",
       "The input, unchanged: wgc places its own caches.",
       {integer("Capacity", 3, "has no effect, but the game cannot build a cache of 0", not_negative)},
       first_input,
       {.inputs = unary_or_fault,
        .ignores_skip = true,
        .on_build = [](const Node& n) -> std::optional<Problem> {
          if (n.integer("Capacity") != 0) return std::nullopt;
          return Problem{"Capacity", "the game cannot build a Cache whose Capacity is 0"};
        }}},

      {"Exported",
       "The input, as a place to put ExportAs.",
       {single_instance()},
       {},
       {.build = [](Resolver& resolver, const Node& n) { return resolver.build_export(n, n.child("Inputs")); }}},

      imported(),

      {"Pipeline",
       "Passes the inputs through a row of stages, each of which reads the one before.",
       {list("Pipeline", densities, "the stages")},
       {},
       {.inputs = {.count = Wiring::all}, .build = build_pipeline}},
  };
}

}  // namespace wgc::frontend::hytale
