#include "frontend/hytale/resolver.h"

#include <utility>

#include <fmt/format.h>

#include "frontend/hytale/scalars.h"
#include "frontend/limits.h"
#include "frontend/source/spelling.h"
#include "runtime/overloaded.h"
#include "runtime/program/archive.h"

namespace wgc::frontend::hytale {
namespace {

// Equal for built nodes that mean the same.
std::string content_of(const Node& node) {
  archive::Writer write;
  const auto address = [&](const void* pointer) { write(reinterpret_cast<std::uintptr_t>(pointer)); };
  address(node.entry);
  address(node.fault);
  write(node.seed_key);
  for (std::size_t i = 0; i < node.values.size(); ++i) {
    const Key& key = node.entry->keys[i];
    const Value& value = node.values[i];
    if (key.name == "ExportAs" || !key.is_built) continue;
    if (key.absence_shows) write(value.origin.file != nullptr);
    write(value.constant.has_value());
    write(value.constant.value_or(0));
    match(
        value.data,
        [&](const Nodes& children) {
          write(children.size());
          for (const Node* each : children) address(each);
        },
        [&](const auto& plain) { write(plain); });
  }
  return std::move(write.bytes);
}

bool needs_later_dialect(const Node& decoded) {
  const Entry& entry = *decoded.entry;
  if (entry.family->find(entry.name, Dialect::Baseline) == nullptr) return true;
  if (entry.rules.shows_later != nullptr && entry.rules.shows_later(decoded)) return true;
  return std::ranges::any_of(
      entry.keys, [&](const Key& key) { return key.dialects.first == Dialect::Later && decoded.is_written(key.name); });
}

}  // namespace

void Resolver::use(Frameworks frameworks) {
  frameworks_ = std::move(frameworks);
  built_.clear();
}

const Node* Resolver::build(const Node* decoded) {
  const Node* built = build_input(decoded);
  if (decoded == nullptr || built != nullptr) return built;
  error(decoded->origin, "empty-pipeline", "this is a Pipeline with no stages and no input, which has no value");
  return neutral(*decoded);
}

const Node* Resolver::build_input(const Node* decoded) {
  if (decoded == nullptr) return nullptr;
  if (const auto known = built_.find({decoded, seed_key_}); known != built_.end()) return known->second;
  if (in_progress_.size() == limit::graph_depth) exceed(decoded->origin, "nodes are nested deeper", limit::graph_depth);
  reporter_.need(decoded->origin.file);
  if (!in_progress_.insert(decoded).second) {
    reporter_.error(via_->origin, "import-cycle", quote(via_->name) + " ends up importing itself",
                    chain_of(via_->outer));
    return neutral(*decoded);
  }
  const Node* built = build_afresh(*decoded);
  in_progress_.erase(decoded);
  spend(decoded->origin, 1 + decoded->values.size() + seed_key_.size() / 32);
  if (reporter_.lints()) outcomes_.push_back({decoded, built, via_});
  return built_[{decoded, seed_key_}] = built;
}

const Node* Resolver::build_afresh(const Node& decoded) {
  const Rules& rules = decoded.entry->rules;
  if (decoded.carries_skip() && !rules.ignores_skip) return neutral(decoded);
  has_later_nodes_ = has_later_nodes_ || needs_later_dialect(decoded);
  if (decoded.carries_skip()) warn(decoded.origin_of("Skip"), "ignored-skip", "this Type ignores Skip");
  if (!rules.quirk.empty()) warn(decoded.origin, "quirk", std::string(rules.quirk));
  return rules.build != nullptr ? rules.build(*this, decoded) : finish(with_built_children(decoded));
}

Nodes Resolver::build_inputs(const Node& decoded) {
  const Wiring& wiring = decoded.entry->rules.inputs;
  const Nodes& written = decoded.list("Inputs");
  Nodes inputs;
  for (std::size_t i = wiring.first; i < written.size() && i - wiring.first < wiring.count; ++i) {
    if (!wiring.drops_skipped || !written[i]->carries_skip()) inputs.push_back(build_input(written[i]));
  }
  if (wiring.count == Wiring::all) std::erase(inputs, nullptr);
  return inputs;
}

Node Resolver::with_built_children(const Node& decoded) {
  const Entry& entry = *decoded.entry;
  Node built = decoded;
  built.seed_key = seed_key_;
  if (entry.rules.extends_seed) {
    seed_key_ = built.seed();
    if (seed_key_.size() > limit::seed_key_bytes) {
      exceed(decoded.origin_of("Seed"), "nested seeds have more bytes", limit::seed_key_bytes);
    }
  }
  for (std::size_t i = 0; i < entry.keys.size(); ++i) {
    const Key& key = entry.keys[i];
    auto* children = std::get_if<Nodes>(&built.values[i].data);
    if (children != nullptr && !key.is_built) {
      children->clear();
    } else if (key.name == "Inputs") {
      *children = build_inputs(decoded);
    } else if (children != nullptr) {
      for (const Node*& each : *children) each = build(each);
    }
    settle_value(key, decoded, built.values[i]);
  }
  seed_key_ = built.seed_key;
  if (entry.rules.on_build != nullptr) {
    if (std::optional<Problem> problem = entry.rules.on_build(built)) {
      error(built.origin_of(problem->key), "bad-node", std::move(problem->message));
    }
  }
  return built;
}

[[gnu::noinline]] void Resolver::settle_value(const Key& key, const Node& decoded, Value& value) {
  if (key.is_required && value.origin.file == nullptr) {
    error(decoded.origin, "missing-key", fmt::format("this {} needs the key {}", decoded.entry->name, key.name));
  }
  if (std::optional<std::string> failure = key.checks_late ? failed_check(key, value.data) : std::nullopt) {
    error(decoded.origin_of(key.name), "bad-value", std::move(*failure));
  }
  if (key.kind != Kind::ConstantName) return;
  const auto& name = std::get<std::string>(value.data);
  if (const auto found = frameworks_.constants.find(name); found != frameworks_.constants.end()) {
    value.constant = found->second;
  } else if (!name.empty()) {
    warn_undefined(decoded, key.name, "constant", [&] { return names_in(frameworks_.constants); });
  }
}

const Node* Resolver::finish(Node built) {
  built.via = via_;
  built.height = 1;
  built.reads = built.entry->rules.reads;
  built.is_single_instance = false;
  for (const Value& value : built.values) {
    const auto* children = std::get_if<Nodes>(&value.data);
    if (children == nullptr) continue;
    for (const Node* each : *children) {
      if (each == nullptr) continue;
      built.height = std::max(built.height, each->height + 1);
      built.reads |= each->reads;
    }
  }
  if (built.height > limit::graph_depth) exceed(built.origin, "nodes are nested deeper", limit::graph_depth);
  std::string content = content_of(built);
  spend(built.origin, content.size() / 32);
  const Node*& known = by_content_[std::move(content)];
  if (known == nullptr) known = &nodes_.emplace_back(std::move(built));
  return known;
}

const Node* Resolver::build_import(const Node& decoded, std::string_view name_key) {
  const Family& family = *decoded.entry->family;
  const std::string& name = decoded.text(name_key);
  const Node* target = library_.exported(family, name);
  if (target == nullptr) return missing_import(decoded, name_key);
  const std::optional<Slot> slot = slot_for(family, name);
  if (slot && single_instances_.contains(*slot)) return single_instances_[*slot];
  const Node* built = build_named(decoded, name_key, target);
  return slot ? fill(*slot, built) : built;
}

const Node* Resolver::build_named(const Node& decoded, std::string_view name_key, const Node* target) {
  via_ = &imports_.emplace_back(Import{decoded.origin_of(name_key), decoded.text(name_key), via_});
  const Node* built = build_input(target);
  via_ = via_->outer;
  return built;
}

[[gnu::noinline]] const Node* Resolver::missing_import(const Node& decoded, std::string_view name_key) {
  const Family& family = *decoded.entry->family;
  const std::string& name = decoded.text(name_key);
  Node built(family.neutral, decoded.origin_of(name_key));
  if (const SourceFile* culprit = library_.lost_export(name)) {
    built.fault =
        fault({"rejected-import",
               fmt::format("{} is exported only by {}, which does not load", quote(name), culprit->name()), culprit});
  } else {
    warn_undefined(decoded, name_key, fmt::format("{} export", family.name),
                   [&] { return library_.export_names(family); });
  }
  return finish(std::move(built));
}

const Node* Resolver::build_export(const Node& decoded, const Node* content) {
  if (content == nullptr) return neutral(decoded);
  const std::optional<Slot> slot = slot_for(*decoded.entry->family, decoded.text("ExportAs"));
  if (slot && single_instances_.contains(*slot)) return single_instances_[*slot];
  const Node* built = build_input(content);
  return slot ? fill(*slot, built) : built;
}

// It is the winning export that decides, also for the losers.
std::optional<Resolver::Slot> Resolver::slot_for(const Family& family, std::string_view name) const {
  const Node* winner = library_.exported(family, name);
  if (winner == nullptr || winner->entry->name != "Exported" || !winner->flag("SingleInstance")) return std::nullopt;
  return Slot{&family, name};
}

// An instance is a node of its own, since a MultiMix can tell it from an equal one.
const Node* Resolver::fill(const Slot& slot, const Node* built) {
  if (built != nullptr && !built->is_single_instance) {
    spend(built->origin, content_of(*built).size() / 32);
    nodes_.push_back(*built);
    nodes_.back().is_single_instance = true;
    built = &nodes_.back();
  }
  return single_instances_[slot] = built;
}

void Resolver::error(Origin origin, std::string_view code, std::string message) {
  reporter_.error(origin, code, std::move(message), chain_of(via_));
}

void Resolver::warn(Origin origin, std::string_view code, std::string message, std::vector<Note> notes) {
  for (Note& note : chain_of(via_)) notes.push_back(std::move(note));
  reporter_.warn(origin, code, std::move(message), std::move(notes));
}

void Resolver::warn_undefined(const Node& decoded, std::string_view name_key, std::string_view what,
                              const std::function<std::vector<std::string_view>()>& defined_names) {
  const std::string& name = decoded.text(name_key);
  if (frameworks_.are_withheld && !what.ends_with("export")) {
    return warn(decoded.origin_of(name_key), "spawn-framework",
                fmt::format("the game builds SpawnPositions without the Framework, so {} counts as 0 or nothing here; "
                            "write it out in place",
                            quote(name)));
  }
  warn(decoded.origin_of(name_key), "undefined-name",
       fmt::format("there is no {} named {}; as in the game, it counts as 0 or nothing", what, quote(name)),
       suggestions_left_-- > 0 ? did_you_mean(name, defined_names()) : std::vector<Note>{});
}

void Resolver::spend(Origin origin, std::size_t values) {
  spent_ += values;
  if (spent_ > limit::built_values) exceed(origin, "the world's nodes hold more values", limit::built_values);
}

void Resolver::exceed(Origin origin, std::string_view what, std::size_t limit) {
  error(origin, "limit", fmt::format("{} than the limit of {}", what, limit));
  throw GiveUp{};
}

}  // namespace wgc::frontend::hytale
