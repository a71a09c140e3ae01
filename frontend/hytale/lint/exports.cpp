// Names that are exported in vain, or in more than one way.
#include <fmt/format.h>

#include "frontend/hytale/lint/rules.h"

namespace wgc::frontend::hytale::lint {
namespace {

using Word = std::string_view;

using Name = std::pair<const Family*, Word>;

struct Definition {
  const Node* node;
  std::size_t pack;
};

std::optional<Name> imported_by(const Node& node) {
  if (node.entry->name == "Imported") return Name{node.entry->family, node.text("Name")};
  if (is(&node, "block mask") && !node.text("Import").empty()) return Name{node.entry->family, node.text("Import")};
  return std::nullopt;
}

// Gives equal numbers to trees that are written alike, apart from the names that they export.
class Shapes {
 public:
  std::size_t of(const Node& node) {
    if (const auto known = by_node_.find(&node); known != by_node_.end()) return known->second;
    std::vector<std::size_t> children;
    for (const Value& value : node.values) {
      const auto* list = std::get_if<Nodes>(&value.data);
      if (list == nullptr) continue;
      children.push_back(list->size());
      for (const Node* child : *list) children.push_back(of(*child));
    }
    return by_node_[&node] = number(node, children);
  }

 private:
  [[gnu::noinline]] std::size_t number(const Node& node, const std::vector<std::size_t>& children) {
    std::string text = fmt::format("{} {}", fmt::ptr(node.entry), fmt::join(children, " "));
    for (std::size_t i = 0; i < node.values.size(); ++i) {
      if (node.entry->keys[i].name == "ExportAs") continue;
      const Data& data = node.values[i].data;
      if (const auto* value = std::get_if<double>(&data)) text += fmt::format(",{}", *value);
      if (const auto* words = std::get_if<std::string>(&data)) text += fmt::format(",{}:{}", words->size(), *words);
      if (const auto* v = std::get_if<Point>(&data)) text += fmt::format(",{} {} {}", v->x, v->y, v->z);
      if (const auto* list = std::get_if<std::vector<double>>(&data)) text += fmt::format(",{}", fmt::join(*list, " "));
    }
    return numbers_.try_emplace(std::move(text), numbers_.size()).first->second;
  }

  std::unordered_map<const Node*, std::size_t> by_node_;
  std::unordered_map<std::string, std::size_t> numbers_;
};

bool is_single_instance(const Node& node) { return node.entry->name == "Exported" && node.flag("SingleInstance"); }

// A later pack replaces an export on purpose, and in a fixed order. But a SingleInstance name ties all together.
void check_duplicates(Survey& survey, Word name, const std::vector<Definition>& all, Shapes& shapes) {
  constexpr std::size_t most_notes = 3;
  const Definition& winner = all.back();
  const bool is_shared = is_single_instance(*winner.node);
  const Node* blamed = winner.node;
  Nodes differing;
  for (const Definition& each : all) {
    const bool is_built = survey.built(each.node) != nullptr;
    const bool competes = each.pack == winner.pack || (is_shared && is_built);
    if (!competes || shapes.of(*each.node) == shapes.of(*winner.node)) continue;
    differing.push_back(each.node);
    if (is_built && survey.built(blamed) == nullptr) blamed = each.node;
  }
  if (differing.empty()) return;
  std::vector<Note> notes;
  if (blamed != winner.node) notes.push_back({winner.node->origin_of("ExportAs").locate(), "this one comes last"});
  for (const Node* other : differing) {
    if (other != blamed && notes.size() < most_notes)
      notes.push_back({other->origin_of("ExportAs").locate(), "another is here"});
  }
  survey.reporter.warn(
      blamed->origin_of("ExportAs"), "duplicate-export",
      fmt::format("{} is exported with different contents; {}", quote(name),
                  is_shared ? "as a SingleInstance, the first to be built replaces the others, even in their own place"
                            : "wgc imports the last, and the game any of them"),
      std::move(notes));
}

}  // namespace

void check_exports(Survey& survey) {
  std::vector<Name> names;  // in the order of the files
  std::map<Name, std::vector<Definition>> definitions;
  std::set<Name> imports;
  for (const Asset& asset : survey.library.assets()) {
    for (const Node& node : asset.decoded.nodes) {
      if (const std::optional<Name> name = imported_by(node)) imports.insert(*name);
    }
    if (asset.rejected) continue;
    for (const Node* node : asset.decoded.exports) {
      const Name name{node->entry->family, node->text("ExportAs")};
      if (!definitions.contains(name)) names.push_back(name);
      definitions[name].push_back({node, asset.pack});
    }
  }
  Shapes shapes;
  for (const Name& name : names) {
    const std::vector<Definition>& all = definitions[name];
    if (all.size() > 1 && (imports.contains(name) || is_single_instance(*all.back().node))) {
      check_duplicates(survey, name.second, all, shapes);
    } else if (!imports.contains(name)) {
      survey.reporter.warn(all.back().node->origin_of("ExportAs"), "unused-export",
                           fmt::format("no file imports the {} {}", name.first->name, quote(name.second)));
    }
  }
}

}  // namespace wgc::frontend::hytale::lint
