#include "frontend/hytale/lint/lint.h"

#include "frontend/hytale/lint/rules.h"

namespace wgc::frontend::hytale::lint {
namespace {

Rulebook rules_for(const Node& node, Dialect dialect) {
  Rulebook found;
  for (const auto book : {unread_rules, choice_rules, context_rules, density_rules, position_rules, world_rules,
                          prop_rules, search_rules}) {
    for (Rule& rule : book()) {
      if (rule.scope.dialects.has(dialect) && is(&node, rule.scope.family, rule.scope.types))
        found.push_back(std::move(rule));
    }
  }
  return found;
}

}  // namespace

void run(const Library& library, std::span<const Outcome> outcomes, const RangeAnalysis& analysis, Reporter& reporter) {
  Survey survey(library, outcomes, analysis, reporter);
  std::map<const Entry*, Rulebook> by_entry;
  const auto check = [&](const Node& written, const Import* via) {
    if (written.carries_skip() && !written.entry->rules.ignores_skip) return;
    const auto [place, is_new] = by_entry.try_emplace(written.entry);
    if (is_new) place->second = rules_for(written, library.dialect());
    for (const Rule& rule : place->second) rule.check({written, via, survey});
  };
  check(*library.subject()->decoded.root, nullptr);
  for (const Outcome& outcome : survey.outcomes()) check(*outcome.written, outcome.via);
  check_exports(survey);
  check_files(survey);
}

}  // namespace wgc::frontend::hytale::lint
