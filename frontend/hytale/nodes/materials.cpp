#include "frontend/hytale/formulas.h"
#include "frontend/hytale/nodes/families.h"

namespace wgc::frontend::hytale {
namespace {

Key inner(Word help = "asked where the test holds") { return child("Material", material_providers, help); }

Key delimiters() {
  static const FamilyRef delimiter = record("material delimiter", "A provider for one range of values.",
                                            {number("From", 0, "included"), number("To", 0, "excluded"), inner()});
  return list("Delimiters", delimiter, "the first that fits decides");
}

Answer no_answer(Lowering& lowering) { return {lowering.builder().truth(false), lowering.material(nullptr)}; }

Answer ask(const MaterialProvider& n, const Node& owner, Word key = "Material") {
  return lower_material(n.lowering, owner.child(key), n.query);
}

Answer either(Expr condition, const Answer& yes, const Answer& no) {
  return {select(condition, yes.given, no.given), select(condition, yes.material, no.material)};
}

Answer only_if(Expr condition, const Answer& answer) { return {condition && answer.given, answer.material}; }
Answer inner_if(const MaterialProvider& n, Expr condition) { return only_if(condition, ask(n, n.node)); }

// The answer of the first option whose test holds. Where none does the material is not looked at, so the last will do.
Answer first_match(const MaterialProvider& n, const Nodes& options, const std::vector<Expr>& tests) {
  if (options.empty()) return no_answer(n.lowering);
  Answer result = only_if(tests.back(), ask(n, *options.back()));
  for (std::size_t i = options.size() - 1; i-- > 0;) result = either(tests[i], ask(n, *options[i]), result);
  return result;
}

Answer delimited(const MaterialProvider& n, Expr value) {
  std::vector<Expr> tests;
  for (const Node* each : n->list("Delimiters"))
    tests.push_back(is_within(value, each->number("From"), each->number("To")));
  return first_match(n, n->list("Delimiters"), tests);
}

Answer queue(const MaterialProvider& n) {
  std::optional<Answer> rest;
  for (const Node* each : last_first(n->list("Queue"))) {
    const Answer first = lower_material(n.lowering, each, n.query);
    rest = rest ? Answer{first.given || rest->given, select(first.given, first.material, rest->material)} : first;
  }
  return rest.value_or(no_answer(n.lowering));
}

Answer simple_horizontal(const MaterialProvider& n) {
  const bool is_relative = !n->text("TopBaseHeight").empty() && n->value("TopBaseHeight").constant;
  const auto edge = [&](Word key, Word base) { return n[key] + (is_relative ? n->constant(base) : 0); };
  return inner_if(n,
                  is_within(n.query.context.p.y, edge("BottomY", "BottomBaseHeight"), edge("TopY", "TopBaseHeight")));
}

std::optional<Problem> check_base_heights(const Node& n) {
  const bool is_relative = !n.text("TopBaseHeight").empty() && n.value("TopBaseHeight").constant;
  if (!is_relative || n.value("BottomBaseHeight").constant) return std::nullopt;
  return Problem{"BottomBaseHeight", "with a TopBaseHeight, the game needs BottomBaseHeight to name a constant too"};
}

Answer weighted(const MaterialProvider& n) {
  const Nodes& options = n->list("WeightedMaterials");
  if (options.empty()) return no_answer(n.lowering);
  primitive::Draw draw{.seed = n->seed(),
                       .hash = n.lowering.cell_hash(),
                       .kind = primitive::Draw::Kind::SkipOrPick,
                       .skip_chance = n["SkipChance"]};
  for (const Node* option : options) draw.weights.push_back(option->number("Weight"));
  const auto [x, y, z] = n.query.context.p;
  const Expr pick = n.builder().call(draw, {x, y, z});
  std::vector<Expr> tests;
  while (tests.size() < options.size()) tests.push_back(equal(pick, static_cast<double>(tests.size())));
  return first_match(n, options, tests);
}

Expr wrapped_to_int32(Expr sum) {
  return select(sum >= 0x1p31, sum - 0x1p32, select(sum < -0x1p31, sum + 0x1p32, sum));
}

Answer space_and_depth(const MaterialProvider& n) {
  const Expr depth = n->integer("LayerContext") == 0 ? n.query.floor_depth : n.query.ceiling_depth;
  std::vector<Expr> tests;
  Expr start = n.constant(0);
  for (const Node* layer : n->list("Layers")) {
    n.lowering.enter(layer);
    const Expr thickness = lower<Expr>(MaterialPart{{*layer, n.lowering}, n.query});
    const Expr end = tests.empty() ? thickness : wrapped_to_int32(start + thickness);
    tests.push_back(start < depth && depth <= end);
    start = end;
  }
  const Expr applies = depth <= n["MaxExpectedDepth"] && lower_condition(n.lowering, n->child("Condition"), n.query);
  return only_if(applies, first_match(n, n->list("Layers"), tests));
}

std::vector<Entry> entries() {
  return {
      {"Constant",
       "Always the same material.",
       {child("Material", materials, "air if absent; null gives no answer").nullable()},
       [](const MaterialProvider& n) {
         const bool is_null = n->is_written("Material") && n->child("Material") == nullptr;
         return Answer{n.truth(!is_null), n.lowering.material(n->child("Material"))};
       }},

      {"Solidity",
       "One provider inside the terrain and another outside.",
       {child("Solid", material_providers, "inside"), child("Empty", material_providers, "outside")},
       [](const MaterialProvider& n) {
         return either(n.query.solid, ask(n, n.node, "Solid"), ask(n, n.node, "Empty"));
       }},

      {"Queue",
       "The first answer of several providers.",
       {list("Queue", material_providers, "those providers")},
       queue},

      {"DownwardDepth",
       "Answers at one depth below a floor.",
       {integer("Depth", 0, "1 is the top block"), inner()},
       [](const MaterialProvider& n) { return inner_if(n, equal(n.query.floor_depth, n["Depth"])); }},

      {"UpwardDepth",
       "Answers at one depth above a ceiling.",
       {integer("Depth", 0, "1 is the bottom block"), inner()},
       [](const MaterialProvider& n) { return inner_if(n, equal(n.query.ceiling_depth, n["Depth"])); }},

      {"UpwardSpace",
       "Answers where the gap above has one height.",
       {integer("Space", 0, "that height, less 1"), inner()},
       [](const MaterialProvider& n) { return inner_if(n, equal(n.query.space_above, n["Space"])); },
       {.ignores_skip = true}},

      {"DownwardSpace",
       "Answers where the gap below has one height.",
       {integer("Space", 0, "that height, less 1"), inner()},
       [](const MaterialProvider& n) { return inner_if(n, equal(n.query.space_below, n["Space"])); }},

      {"Striped",
       "Answers in some ranges of heights.",
       {list("Stripes",
             record("stripe", "A range of heights.",
                    {integer("TopY", 0, "included"), integer("BottomY", 0, "included")}),
             "those ranges")
            .nullable(),
        inner()},
       [](const MaterialProvider& n) {
         Expr inside = n.truth(false);
         for (const Node* stripe : n->list("Stripes")) {
           inside = inside || is_within(n.query.context.p.y, stripe->number("BottomY"), stripe->number("TopY") + 1);
         }
         return inner_if(n, inside);
       }},

      {"SimpleHorizontal",
       "Answers in one range of heights.",
       {integer("TopY", 0, "excluded"), integer("BottomY", 0, "included"),
        constant_name("TopBaseHeight", "a named height that is added to TopY"),
        constant_name("BottomBaseHeight", "one that is added to BottomY, but only if the top has one"), inner()},
       simple_horizontal,
       {.on_build = check_base_heights}},

      {"FieldFunction",
       "Chooses a provider by the value of a density.",
       {child("FieldFunction", densities, "that density"), delimiters()},
       [](const MaterialProvider& n) {
         return delimited(n, n.lowering.density(n->child("FieldFunction"), n.query.context));
       }},

      {"TerrainDensity",
       "Chooses a provider by the density of the blended terrain.",
       {delimiters()},
       [](const MaterialProvider& n) { return delimited(n, n.query.density()); }},

      {"Weighted",
       "Chooses a provider by chance for each block.",
       {list("WeightedMaterials",
             record("weighted material", "A provider and its share.",
                    {number("Weight", 1, "its share", not_negative), inner("the provider").required()}),
             "the options"),
        number("SkipChance", 0, "the chance of no answer"), seed("")},
       weighted},

      {"SpaceAndDepth",
       "Layers under a floor or over a ceiling.",
       {choice("LayerContext", {"DEPTH_INTO_FLOOR", "DEPTH_INTO_CEILING"}, "the surface that they follow")
            .in_any_case(),
        integer("MaxExpectedDepth", 16, "nothing deeper gets an answer", not_negative),
        child("Condition", conditions, "where they apply; everywhere if absent"),
        list("Layers", layers, "from the surface inward")},
       space_and_depth},

      imported(),
  };
}

}  // namespace

const Family& material_providers() {
  static const Family family("material provider", "A material for a block, or no answer.", {skip(), export_as()},
                             entries());
  return family;
}

const Family& materials() {
  static const Family family({"material",
                              "A block, a fluid, both or neither.",
                              {text("Solid", "", "the block's name"), text("Fluid", "", "the fluid's name"),
                               child("SolidRotation", rotations, "how the block is turned"),
                               flag("SolidBottomUp", false, "turns a block that has no other rotation upside down")}});
  return family;
}

Answer lower_material(Lowering& lowering, const Node* provider, MaterialQuery& query) {
  if (provider == nullptr) return {lowering.builder().truth(true), lowering.material(nullptr)};
  if (!lowering.enter(provider)) return no_answer(lowering);
  if (const auto known = query.answers.find(provider); known != query.answers.end()) return known->second;
  return query.answers[provider] = lower<Answer>(MaterialProvider{{*provider, lowering}, query});
}

}  // namespace wgc::frontend::hytale
