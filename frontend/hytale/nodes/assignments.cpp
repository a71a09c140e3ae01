// What decides which prop stands at which point: fields, assignments and distributions.
#include "frontend/hytale/formulas.h"
#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/props/lowering.h"

namespace wgc::frontend::hytale {
namespace {

Key assigned() { return child("Assignments", assignments, "what is placed"); }
Key points() { return child("Positions", position_providers, "the points"); }

Expr assigned_by(const ChoiceNode& n, const Node& owner) {
  return n.props().assignments(owner.child("Assignments"), n.choices);
}

Expr delimited(const ChoiceNode& n, Expr value, Word low, Word high) {
  Expr choice = n.constant(empty_choice);
  for (const Node* each : last_first(n->list("Delimiters"))) {
    choice = select(is_within(value, each->number(low), each->number(high)), assigned_by(n, *each), choice);
  }
  return choice;
}

Expr weighted(const ChoiceNode& n) {
  using primitive::Draw;
  const Nodes& options = n->list("WeightedAssignments");
  Expr choice = n.constant(empty_choice);
  if (options.empty()) return choice;
  Draw draw{.seed = n->seed(),
            .hash = n.lowering.point_hash(),
            .kind = Draw::Kind::SkipOrPick,
            .skip_chance = n["SkipChance"]};
  for (const Node* option : options) draw.weights.push_back(option->number("Weight"));
  const auto [x, y, z] = n.is_later() ? n.lowering.arguments() : n.lowering.arguments() * n.constant(10000);
  const Expr pick = n.builder().call(draw, {x, y, z});
  for (std::size_t i = 0; i < options.size(); ++i)
    choice = select(equal(pick, static_cast<double>(i)), assigned_by(n, *options[i]), choice);
  return choice;
}

std::vector<Entry> assignment_entries() {
  return {
      {"Constant",
       "The same prop at every position.",
       {child("Prop", props, "that prop")},
       [](const ChoiceNode& n) { return n.props().choice_of(n->child("Prop"), n.choices); }},
      {"FieldFunction",
       "Chooses by the value of a density.",
       {child("FieldFunction", densities, "that density"),
        list("Delimiters",
             record("assignment delimiter", "Assignments for one range of values.",
                    {number("Min", 0, "included"), number("Max", 0, "excluded"), assigned()}),
             "the first that fits decides")},
       [](const ChoiceNode& n) {
         Context context(n.lowering.arguments());
         if (!n.is_later()) context.edge = n.props().edge_distance();
         return delimited(n, n.lowering.density(n->child("FieldFunction"), context), "Min", "Max");
       }},
      {"Sandwich",
       "Chooses by the height of the position.",
       {list("Delimiters",
             record("height delimiter", "Assignments for one range of heights.",
                    {number("MinY", 0, "included"), number("MaxY", 0, "excluded"), assigned()}),
             "the first that fits decides")},
       [](const ChoiceNode& n) { return delimited(n, n.lowering.arguments().y, "MinY", "MaxY"); }},
      {"Weighted",
       "Chooses by chance.",
       {seed(""), number("SkipChance", 0, "the chance of no prop"),
        list("WeightedAssignments",
             record("weighted assignments", "Assignments and their share.",
                    {number("Weight", 1, "their share", not_negative).checked_when_built(), assigned()}),
             "the options")},
       weighted},
      imported(),
  };
}

Distributed reassigned(const ChoiceNode& n) {
  Distributed all = n.props().distribution(n->child("PropDistribution"), n.choices);
  const Expr fresh = assigned_by(n, n.node);
  for (auto& [provider, choice] : all.sources) {
    choice = select(n->flag("OverrideAllProps") ? choice > dropped_choice : equal(choice, empty_choice), fresh,
                    dropped_choice);
  }
  return all;
}

Distributed united(const ChoiceNode& n) {
  Distributed all;
  for (const Node* each : n->list("PropDistributions")) {
    for (const Distributed::Source& source : n.props().distribution(each, n.choices).sources)
      all.sources.push_back(source);
  }
  return all;
}

std::vector<Entry> distribution_entries() {
  return {
      {"Constant",
       "One prop at each point of a provider.",
       {points(), child("Prop", props, "that prop")},
       [](const ChoiceNode& n) {
         return Distributed{{{n.positions(), n.props().choice_of(n->child("Prop"), n.choices)}}};
       },
       later_only},
      {"Positions",
       "The points of a provider, with no prop yet.",
       {points()},
       [](const ChoiceNode& n) { return Distributed{{{n.positions(), n.constant(empty_choice)}}}; },
       later_only},
      {"Assigned",
       "Gives props to the points that have none, and drops the others.",
       {child("PropDistribution", prop_distributions, "the points"), assigned(),
        flag("OverrideAllProps", false, "gives a new prop to every point")},
       reassigned,
       later_only},
      {"Union",
       "Several distributions, one after another.",
       {list("PropDistributions", prop_distributions, "those distributions")},
       united,
       later_only},
      imported(),
  };
}

}  // namespace

const Family& prop_fields() {
  static const Family family(
      {"prop field",
       "Props at the points of a provider.",
       {skip(), integer("Runtime", 0, "fields with a lower one are placed first"), points(), assigned(),
        child("PropDistribution", prop_distributions, "takes the place of Positions and Assignments")
            .only(Dialect::Later)}});
  return family;
}

const Family& assignments() {
  static const Family family("assignments", "A prop for each position.", {skip(), export_as()}, assignment_entries());
  return family;
}

const Family& prop_distributions() {
  static const Family family("prop distribution", "Points, each with its prop.", {skip(), export_as()},
                             distribution_entries());
  return family;
}

}  // namespace wgc::frontend::hytale
