// The layers and conditions of the material provider SpaceAndDepth.
#include "frontend/hytale/formulas.h"
#include "frontend/hytale/nodes/families.h"

namespace wgc::frontend::hytale {
namespace {

using primitive::Draw;

Key filling() { return child("Material", material_providers, "what it is made of"); }

Expr draw_for_column(const MaterialPart& n, Draw draw) {
  draw.hash = n.lowering.cell_hash();
  return n.builder().call(draw, {n.query.context.p.x, n.query.context.p.z, n.constant(0)});
}

Expr range_thickness(const MaterialPart& n) {
  const double count = n["RangeMax"] - n["RangeMin"] + 1;
  if (count <= 1) return n.constant(n["RangeMin"]);
  if (count >= 0x1p31)
    n.lowering.error(n.node, n->origin_of("RangeMax"), "bad-node", "the range is too wide for 32 bits");
  return n["RangeMin"] + draw_for_column(n, {.seed = n->seed(), .kind = Draw::Kind::Below, .limit = truncate(count)});
}

Expr weighted_thickness(const MaterialPart& n) {
  const Nodes& options = n->list("PossibleThicknesses");
  if (options.empty()) return n.constant(0);
  Draw draw{.seed = n->seed_key, .kind = Draw::Kind::Pick};
  for (const Node* option : options) draw.weights.push_back(option->number("Weight"));
  const Expr pick = draw_for_column(n, draw);
  Expr thickness = n.constant(options[0]->number("Thickness"));
  for (std::size_t i = 1; i < options.size(); ++i) {
    thickness = select(equal(pick, static_cast<double>(i)), options[i]->number("Thickness"), thickness);
  }
  return thickness;
}

std::vector<Entry> layer_entries() {
  return {
      {"ConstantThickness",
       "A layer that is equally thick everywhere.",
       {integer("Thickness", 0, "in blocks", not_negative), filling()},
       [](const MaterialPart& n) { return n.constant(n["Thickness"]); }},

      {"NoiseThickness",
       "A layer whose thickness is a density.",
       {child("ThicknessFunctionXZ", densities, "asked at each block, and rounded toward 0"), filling()},
       [](const MaterialPart& n) {
         Context context = n.query.context;
         context.has_terrain = false;
         return to_int32(n.lowering.density(n->child("ThicknessFunctionXZ"), context));
       }},

      {"RangeThickness",
       "A layer with a random thickness in each column.",
       {integer("RangeMin", 0, "the least"), integer("RangeMax", 0, "the greatest"), seed(""), filling()},
       range_thickness},

      {"WeightedThickness",
       "A layer with one of some thicknesses in each column.",
       {list("PossibleThicknesses",
             record("weighted thickness", "A thickness and its share.",
                    {number("Weight", 0, "its share", not_negative).checked_when_built(),
                     integer("Thickness", 0, "in blocks")}),
             "the options"),
        seed("", "has no effect"), filling()},
       weighted_thickness},
  };
}

Key context_to_check() {
  return choice("ContextToCheck", {"SPACE_ABOVE_FLOOR", "SPACE_BELOW_CEILING"}, "the gap that is measured")
      .in_any_case();
}
Key threshold() { return integer("Threshold", 0, "what the gap is compared with"); }
Key operands() { return list("Conditions", conditions, "those conditions"); }

Expr space(const MaterialPart& n) {
  return n->integer("ContextToCheck") == 0 ? n.query.space_above : n.query.space_below;
}

Expr fold_conditions(const MaterialPart& n, bool start, Expr (*step)(Expr, Expr)) {
  Expr result = n.truth(start);
  for (const Node* each : n->list("Conditions")) result = step(result, lower_condition(n.lowering, each, n.query));
  return result;
}

std::vector<Entry> condition_entries() {
  return {
      {"AlwaysTrueCondition", "Holds everywhere.", {}, [](const MaterialPart& n) { return n.truth(true); }},

      {"EqualsCondition",
       "Holds where a gap has one size.",
       {context_to_check(), integer("Value", 0, "that size")},
       [](const MaterialPart& n) { return equal(space(n), n["Value"]); }},

      {"GreaterThanCondition",
       "Holds where a gap is large.",
       {context_to_check(), threshold()},
       [](const MaterialPart& n) { return space(n) > n["Threshold"]; }},

      {"SmallerThanCondition",
       "Holds where a gap is small.",
       {context_to_check(), threshold()},
       [](const MaterialPart& n) { return space(n) < n["Threshold"]; }},

      {"AndCondition",
       "Holds where all of some conditions do.",
       {operands()},
       [](const MaterialPart& n) { return fold_conditions(n, true, ir::operator&& <Expr>); }},

      {"OrCondition",
       "Holds where any of some conditions does.",
       {operands()},
       [](const MaterialPart& n) { return fold_conditions(n, false, ir::operator|| <Expr>); }},

      {"NotCondition",
       "Holds where a condition does not.",
       {child("Condition", conditions, "that condition")},
       [](const MaterialPart& n) { return !lower_condition(n.lowering, n->child("Condition"), n.query); }},
  };
}

}  // namespace

const Family& layers() {
  static const Family family("layer", "A material provider and its thickness.", {}, layer_entries());
  return family;
}

const Family& conditions() {
  static const Family family("condition", "A test of the gap next to a surface.", {}, condition_entries());
  return family;
}

Expr lower_condition(Lowering& lowering, const Node* condition, MaterialQuery& query) {
  if (!lowering.enter(condition)) return lowering.builder().truth(true);
  return lower<Expr>(MaterialPart{{*condition, lowering}, query});
}

}  // namespace wgc::frontend::hytale
