// Builds decoded nodes into a graph, as the game does when it opens a world.
//
// Building follows imports, drops what is skipped or never read, looks up the world's constants, rewires pipelines, and
// finds the errors that the game finds only then. Its order shows: of all nodes with one SingleInstance name, the first
// to be built takes the place of the others. A node builds its keys in the order of its entry, `Inputs` first.
//
// The game copies an export for each import, which doubles the work with every level of `Sum(import A, import A)`.
// Here a node is built once for each seed key, and equal results are one node, so that pasted copies are shared too.
#pragma once

#include <set>
#include <unordered_map>

#include "frontend/hytale/library.h"

namespace wgc::frontend::hytale {

// The named values of a world structure.
struct Frameworks {
  std::map<std::string, double> constants;
  std::map<std::string, const Node*> positions;
  bool are_withheld = false;  // the world has some, but not for what is being built
};

// Thrown where going on would only pass a limit further, or make no sense. The error has been reported.
struct GiveUp {};

// What became of a written node.
struct Outcome {
  const Node* written;
  const Node* built;  // null for an input that amounts to nothing
  const Import* via;
};

class Resolver {
 public:
  Resolver(const Library& library, Reporter& reporter) : library_(library), reporter_(reporter) {}

  // For all that is built from now on.
  void use(Frameworks frameworks);
  const Frameworks& frameworks() const { return frameworks_; }

  // Null stays null. After an error the result is only good for finding more errors.
  const Node* build(const Node* decoded);

  // Whether anything built so far needs dialect 2026.03.
  bool has_later_nodes() const { return has_later_nodes_; }

  // In the order of building, each node after its children. Kept only for lint.
  const std::vector<Outcome>& outcomes() const { return outcomes_; }

  // The rest is for the rules of the entries.

  // As `build`, but null for a node that amounts to nothing, which only an input may.
  const Node* build_input(const Node* decoded);
  Nodes build_inputs(const Node& decoded);
  Node with_built_children(const Node& decoded);
  const Node* finish(Node built);

  const Node* build_import(const Node& decoded, std::string_view name_key);
  const Node* build_named(const Node& decoded, std::string_view name_key, const Node* target);
  const Node* build_export(const Node& decoded, const Node* content);

  const Node* neutral(const Node& instead_of) { return finish({instead_of.entry->family->neutral, instead_of.origin}); }
  const Fault* fault(Fault why) { return &faults_.emplace_back(std::move(why)); }
  void error(Origin origin, std::string_view code, std::string message);
  void warn(Origin origin, std::string_view code, std::string message, std::vector<Note> notes = {});
  void warn_undefined(const Node& decoded, std::string_view name_key, std::string_view what,
                      const std::function<std::vector<std::string_view>()>& defined_names);

 private:
  using Slot = std::pair<const Family*, std::string_view>;

  const Node* build_afresh(const Node& decoded);
  void settle_value(const Key& key, const Node& decoded, Value& value);
  std::optional<Slot> slot_for(const Family& family, std::string_view name) const;
  const Node* fill(const Slot& slot, const Node* built);
  const Node* missing_import(const Node& decoded, std::string_view name_key);
  void spend(Origin origin, std::size_t values);
  [[noreturn]] void exceed(Origin origin, std::string_view what, std::size_t limit);

  const Library& library_;
  Reporter& reporter_;
  Frameworks frameworks_;

  std::string seed_key_;
  const Import* via_ = nullptr;
  std::set<const Node*> in_progress_;
  bool has_later_nodes_ = false;
  std::size_t spent_ = 0;
  int suggestions_left_ = 100;  // each searches all names

  std::map<std::pair<const Node*, std::string>, const Node*> built_;
  std::unordered_map<std::string, const Node*> by_content_;
  std::map<Slot, const Node*> single_instances_;
  std::deque<Node> nodes_;
  std::deque<Import> imports_;
  std::deque<Fault> faults_;
  std::vector<Outcome> outcomes_;
};

}  // namespace wgc::frontend::hytale
