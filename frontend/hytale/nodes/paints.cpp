// Tint and environment providers, which differ only in what they give.
#include "frontend/hytale/formulas.h"
#include "frontend/hytale/nodes/families.h"

namespace wgc::frontend::hytale {
namespace {

constexpr std::uint32_t absent_tint = 0xFF0000;
constexpr std::uint32_t fallback_tint = 0x5B9E28;
constexpr std::uint16_t unknown_environment = 0;

std::vector<Key> delimiter_keys(Word record_name, Word key, const FamilyRef& family) {
  return {child("Density", densities, "that density"),
          list("Delimiters",
               record(record_name, "A provider for one range of values.",
                      {child("Range", ranges, "that range"), child(key, family, "that provider")}),
               "the first that fits decides")};
}

Expr delimited(const Paint& n, Word key, Expr (*lower_provider)(Lowering&, const Node*, const Context&), Expr result) {
  const Expr value = n.lowering.density(n->child("Density"), n.context);
  for (const Node* delimiter : last_first(n->list("Delimiters"))) {
    result = select(is_within(value, delimiter->child("Range")),
                    lower_provider(n.lowering, delimiter->child(key), n.context), result);
  }
  return result;
}

std::vector<Entry> tint_entries() {
  return {
      {"Constant",
       "The same colour everywhere.",
       {colour("Color", absent_tint, "that colour")},
       [](const Paint& n) { return n.constant(n["Color"]); }},

      {"DensityDelimited", "Chooses a provider by the value of a density at y = 0.",
       delimiter_keys("tint delimiter", "Tint", tint_providers),
       [](const Paint& n) { return delimited(n, "Tint", lower_tint, n.constant(fallback_tint)); }},
  };
}

std::vector<Entry> environment_entries() {
  return {
      {"Constant",
       "The same environment everywhere.",
       {text("Environment", "Unknown", "its name")},
       [](const Paint& n) { return n.lowering.environment(n.node, n->text("Environment")); }},

      {"DensityDelimited", "Chooses a provider by the value of a density.",
       delimiter_keys("environment delimiter", "Environment", environment_providers),
       [](const Paint& n) {
         return delimited(n, "Environment", lower_environment, n.builder().symbol(unknown_environment));
       }},
  };
}

}  // namespace

const Family& tint_providers() {
  static const Family family("tint provider", "A colour for each column.", {skip(), export_as()}, tint_entries());
  return family;
}

const Family& environment_providers() {
  static const Family family("environment provider", "An environment for each block.", {skip(), export_as()},
                             environment_entries());
  return family;
}

Expr lower_tint(Lowering& lowering, const Node* provider, const Context& context) {
  if (!lowering.enter(provider)) return lowering.builder().number(provider == nullptr ? absent_tint : fallback_tint);
  return lower<Expr>(Paint{{*provider, lowering}, context});
}

Expr lower_environment(Lowering& lowering, const Node* provider, const Context& context) {
  if (!lowering.enter(provider)) return lowering.builder().symbol(unknown_environment);
  return lower<Expr>(Paint{{*provider, lowering}, context});
}

}  // namespace wgc::frontend::hytale
