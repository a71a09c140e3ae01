// Files that the game reads in another way than wgc, or than their authors expect.
#include <utility>

#include <fmt/format.h>

#include "frontend/hytale/lint/rules.h"
#include "frontend/source/spelling.h"

namespace wgc::frontend::hytale::lint {
namespace {

using Word = std::string_view;

// The game finds the end of a value that it passes over by counting one kind of bracket, even within text.
struct Counted {
  Counted and_within(Json value) const {
    return {braces || value.kind() == JsonKind::Object, squares || value.kind() == JsonKind::List};
  }

  bool braces = false, squares = false;
};

bool is_balanced(Word text, char open, char close) {
  std::ptrdiff_t depth = 0;
  for (const char c : text) {
    depth += c == open ? 1 : c == close ? -1 : 0;
    if (depth < 0) return false;
  }
  return depth == 0;
}

void check_brackets(Json json, Counted counted, bool is_root, Reporter& reporter) {
  if (json.kind() == JsonKind::Text) {
    const bool breaks = (counted.braces && !is_balanced(json.spelling(), '{', '}')) ||
                        (counted.squares && !is_balanced(json.spelling(), '[', ']'));
    if (breaks)
      reporter.warn(json.origin(), "unbalanced-text",
                    "the game counts the brackets within this text, which do not pair up, and may reject the file");
  }
  if (json.kind() == JsonKind::List) {
    for (const Json element : json.elements()) check_brackets(element, counted, false, reporter);
  }
  for (const auto& [key, value] : json.members()) {
    check_brackets(value, is_root || is_editor_key(key.spelling()) ? counted.and_within(value) : counted, false,
                   reporter);
  }
}

void check_parent(const Asset& child, const Asset* parent, Origin origin, Reporter& reporter) {
  if (parent == nullptr || parent->decoded.root == nullptr || parent->decoded.root->entry != child.decoded.root->entry)
    return;
  std::vector<Word> lost;
  for (const Key& key : child.decoded.root->entry->keys) {
    const bool is_own = key.name == "Name" || key.name == "ExportAs";
    if (!is_own && parent->decoded.root->is_written(key.name) && !child.decoded.root->is_written(key.name))
      lost.push_back(key.name);
  }
  if (lost.empty()) return;
  reporter.warn(origin, "not-inherited",
                fmt::format("keys are not inherited from a Parent, so this file lacks {}", fmt::join(lost, ", ")));
}

bool exports_to_world(const Asset& asset, const Survey& survey) {
  return std::ranges::any_of(asset.decoded.exports, [&](const Node* node) { return survey.built(node) != nullptr; });
}

}  // namespace

void check_files(Survey& survey) {
  Reporter& reporter = survey.reporter;
  using Id = std::pair<Word, std::string>;
  std::map<Id, const Asset*> last;
  std::map<const Asset*, const Asset*> replaced;
  for (const Asset& asset : survey.library.assets())
    replaced[&asset] = std::exchange(last[{asset.folder, lower_case(asset.id)}], &asset);

  for (const Asset& asset : survey.library.assets()) {
    if (asset.rejected || !asset.json || asset.decoded.root == nullptr) continue;
    const Json root = asset.json->root();
    if (!asset.folder.empty()) check_brackets(root, {}, true, reporter);
    const Asset* earlier = replaced[&asset];
    if (const std::optional<Json> name = root.first("Parent"); name && name->kind() == JsonKind::Text) {
      check_parent(asset, name->text() == "super" ? earlier : last[{asset.folder, lower_case(name->text())}],
                   name->origin(), reporter);
    }
    const bool is_found_by_id = asset.folder == "Biomes" || asset.folder == "WorldStructures";
    if (is_found_by_id && earlier != nullptr && earlier->pack == asset.pack) {
      reporter.warn({asset.file}, "duplicate-id",
                    fmt::format("two files of this pack have the id {}; wgc takes this one, and the game either",
                                quote(asset.id)),
                    {{{earlier->file->name()}, "this is the other"}});
    }
    if (asset.folder == "BlockMasks" && survey.library.dialect() == Dialect::Baseline &&
        exports_to_world(asset, survey)) {
      reporter.warn(
          {asset.file}, "masks-folder",
          "server build 2026.02 does not read the folder BlockMasks, though wgc does; it looks in MaterialMasks");
    }
  }
}

}  // namespace wgc::frontend::hytale::lint
