// The form of a rule, and what it is given.
#pragma once

#include "frontend/hytale/lint/survey.h"

namespace wgc::frontend::hytale::lint {

// A written node that the world builds and does not skip.
struct Site {
  const Node* operator->() const { return &written; }
  double operator[](std::string_view key) const { return written.number(key); }
  bool is_later() const { return survey.library.dialect() == Dialect::Later; }

  // The built child, and whether it or any other under that key has the trait.
  const Node* child(std::string_view key) const { return survey.built(written.child(key)); }
  bool has(std::string_view key, const Trait& trait) const;
  // The built entry of Inputs, or null.
  const Node* input(std::size_t index) const;
  // What the key's constant stands for.
  std::optional<double> constant(std::string_view key) const;
  // Whether the key has another value than its default. Editors write them all.
  bool sets(std::string_view key) const;

  void warn(Origin origin, std::string_view code, std::string message) const;

  const Node& written;
  const Import* via;
  Survey& survey;
};

struct Scope {
  std::string_view family;
  std::string_view types;  // as for `is`
  Dialects dialects;
};

inline constexpr Dialects baseline{.last = Dialect::Baseline}, later{.first = Dialect::Later};

using Condition = bool (*)(const Site&);

struct Rule {
  Scope scope;
  std::function<void(const Site&)> check;
};

using Rulebook = std::vector<Rule>;

// A rule with a fixed message, which points at a key, or without one at the node.
Rule when(Scope scope, std::string_view key, Condition holds, std::string_view code, std::string_view message);

Rulebook unread_rules();
Rulebook choice_rules();
Rulebook context_rules();
Rulebook density_rules();
Rulebook position_rules();
Rulebook world_rules();
Rulebook prop_rules();
Rulebook search_rules();

void check_exports(Survey& survey);
void check_files(Survey& survey);

}  // namespace wgc::frontend::hytale::lint
