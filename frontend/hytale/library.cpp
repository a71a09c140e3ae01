#include "frontend/hytale/library.h"

#include <array>
#include <set>

#include <fmt/format.h>

#include "frontend/hytale/lone_biome.h"
#include "frontend/hytale/manifest.h"
#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/scalars.h"
#include "frontend/limits.h"
#include "frontend/source/encoding.h"
#include "frontend/source/spelling.h"
#include "frontend/source/yaml.h"

namespace wgc::frontend::hytale {
namespace {

namespace fs = std::filesystem;

std::string some_of(const std::vector<std::string_view>& ids) {
  constexpr std::size_t most = 20;
  const std::set<std::string_view> distinct(ids.begin(), ids.end());
  std::string text;
  std::size_t listed = 0;
  for (const std::string_view id : distinct) {
    if (listed == most) return fmt::format("{} and {} more", text, distinct.size() - most);
    text += (listed++ == 0 ? "" : ", ") + quote(id);
  }
  return text;
}

struct Folder {
  std::string_view name;
  const Family& (*family)();
  Dialects dialects;
};

constexpr std::string_view biome_folder = "Biomes", world_folder = "WorldStructures";
constexpr std::array folders{
    Folder{"Settings", settings},
    Folder{"Density", densities},
    Folder{"BlockMasks", block_masks},
    Folder{"MaterialMasks", block_masks},
    Folder{"Assignments", assignments},
    Folder{"Positions", position_providers, {Dialect::Later}},
    Folder{"Props", props, {Dialect::Later}},
    Folder{"PropDistributions", prop_distributions, {Dialect::Later}},
    Folder{biome_folder, biomes},
    Folder{world_folder, world_structures},
};

std::optional<fs::path> pack_around(const fs::path& file) {
  for (fs::path folder = file.parent_path(); folder.has_relative_path(); folder = folder.parent_path()) {
    if (folder.filename() == "HytaleGenerator" && folder.parent_path().filename() == "Server") {
      const fs::path root = folder.parent_path().parent_path();
      return root.empty() ? "." : root;
    }
  }
  return std::nullopt;
}

void collect_export_names(Json json, std::vector<std::string>& names) {
  if (json.kind() == JsonKind::List) {
    for (const Json element : json.elements()) collect_export_names(element, names);
  }
  for (const auto& [key, value] : json.members()) {
    if (key.spelling() == "ExportAs" && value.kind() == JsonKind::Text) names.push_back(value.text());
    if (!is_editor_key(key.spelling())) collect_export_names(value, names);
  }
}

// What a rejected file was meant to export. If it is not even JSON, the text has to do.
std::vector<std::string> apparent_exports(const Asset& asset) {
  std::vector<std::string> names;
  if (asset.json) {
    collect_export_names(asset.json->root(), names);
    return names;
  }
  constexpr std::string_view key = "ExportAs";
  const std::string_view text = asset.file->text();
  for (std::size_t at = text.find(key); at != std::string_view::npos; at = text.find(key, at)) {
    const std::size_t begin = std::min(text.find_first_not_of("\"': \t\r\n", at + key.size()), text.size());
    at = text.find_first_of("\"',}\r\n", begin);
    names.emplace_back(text.substr(begin, at - begin));
  }
  return names;
}

}  // namespace

// The subject, either as an id or as a file that may lie in one of the packs.
struct Library::Wanted {
  const Family& family;
  std::string id;
  std::optional<std::size_t> pack;
  std::string path_in_pack;
};

Library::Library(const Sources& sources, const Family& family, Dialect dialect, Reporter& reporter)
    : dialect_(dialect), reporter_(reporter) {
  std::error_code ignored;
  const fs::path path = sources.world;
  const bool is_file = &family != &world_structures() || path.has_parent_path() || path.extension() == ".json" ||
                       (sources.packs.empty() && fs::exists(path, ignored));
  Wanted wanted{family, is_file ? "" : sources.world};
  std::vector<fs::path> roots = sources.packs;
  for (const fs::path& spelling : {path.lexically_normal(), fs::absolute(path, ignored).lexically_normal()}) {
    const std::optional<fs::path> root = pack_around(spelling);
    if (!is_file || !root || wanted.pack || !is_stored_file(spelling)) continue;
    const auto given = std::ranges::find_if(roots, [&](const auto& each) { return is_same_pack(each, *root); });
    wanted.pack = given - roots.begin();
    wanted.path_in_pack = spelling.lexically_relative(*root).generic_string();
    if (given == roots.end()) roots.push_back(*root);
  }

  for (std::size_t i = 0; i < roots.size(); ++i) {
    if (std::unique_ptr<Pack> pack = open_pack(roots[i], reporter))
      read_pack(*packs_.emplace_back(std::move(pack)), i, wanted);
  }
  if (reporter.is_full() || packs_.size() != roots.size()) {
    subject_ = nullptr;  // what is missing would only draw more messages
    return;
  }
  for (const std::unique_ptr<Pack>& pack : packs_) {
    if (!sources.dialect) compare_server_version(*pack, dialect, reporter);
  }
  if (!is_file) {
    find_world(wanted.id);
  } else if (subject_ == nullptr) {
    std::optional<Reporter::Lenience> no_game_reads_it;
    if (is_yaml(sources.world)) no_game_reads_it.emplace(reporter);
    const SourceFile& file = is_yaml(sources.world) ? read_yaml_as_json(path, reporter) : read_file(path, reporter);
    Asset& lone = add(file, family, "", roots.size());
    load(lone, true);
    subject_ = &lone;
  }
  if (subject_ == nullptr) return;
  reporter.need(subject_->file);
  if (subject_->rejected) subject_ = nullptr;
  if (subject_ != nullptr && &family == &biomes()) subject_ = world_of(*subject_);
}

const Asset* Library::world_of(const Asset& biome) {
  by_id_[{biome_folder, lower_case(biome.id)}].push_back(&biome);  // also if a later file has its id
  std::map<std::string_view, const Asset*> by_name;
  for (const Asset& asset : assets_) {
    if (asset.folder == world_folder && !asset.rejected) by_name[asset.id] = &asset;
  }
  std::vector<const Asset*> structures;
  structures.reserve(by_name.size());
  for (const auto& [id, asset] : by_name) structures.push_back(asset);
  Asset& world = assets_.emplace_back(Asset{biome.id, "", biome.pack, &world_structures(), biome.file});
  world.decoded = structure_around(biome, structures, *this, reporter_);
  return world.decoded.root != nullptr ? &world : nullptr;
}

void Library::read_pack(const Pack& pack, std::size_t index, const Wanted& wanted) {
  for (const Folder& folder : folders) {
    if (!folder.dialects.has(dialect_)) continue;
    // A file may come before its parent, so the whole folder is parsed first.
    std::vector<Asset*> found;
    for (const std::string& path : pack.list(fmt::format("Server/HytaleGenerator/{}", folder.name), reporter_)) {
      if (reporter_.is_full()) return;
      if (!path.ends_with(".json")) continue;
      found.push_back(&add(pack.read(path, reporter_), folder.family(), folder.name, index));
      if (index == wanted.pack && path == wanted.path_in_pack && &folder.family() == &wanted.family) {
        subject_ = found.back();
      }
    }
    // The subject's biomes are looked for once all packs are read, so that the errors of a rejected one are shown.
    // Where the subject is a biome, structures only lend it their constants.
    for (Asset* asset : found) {
      if (reporter_.is_full()) return;
      load(*asset, asset == subject_ || asset->id == wanted.id || &wanted.family == &biomes());
    }
  }
}

Asset& Library::add(const SourceFile& file, const Family& family, std::string_view folder, std::size_t pack) {
  Asset& asset = assets_.emplace_back(Asset{valid_text(fs::path(file.name()).stem()), folder, pack, &family, &file});
  if (!reporter_.has_errors(&file)) asset.json = parse_json(file, reporter_);
  by_id_[{folder, lower_case(asset.id)}].push_back(&asset);
  return asset;
}

void Library::load(Asset& asset, bool may_lack_biomes) {
  if (asset.json) asset.decoded = decode(asset.json->root(), parents_of(asset), *asset.family, dialect_, reporter_);
  if (asset.family == &world_structures() && asset.decoded.root != nullptr && !may_lack_biomes) {
    for (const Value* mention : biome_mentions(*asset.decoded.root)) {
      if (std::holds_alternative<std::string>(mention->data)) require_biome(*mention);
    }
  }
  asset.rejected = reporter_.has_errors(asset.file);
  if (asset.rejected) {
    for (std::string& name : apparent_exports(asset)) lost_exports_[std::move(name)] = asset.file;
    lost_exports_.erase("");
  } else {
    for (const Node* node : asset.decoded.exports) exports_[node->entry->family][node->text("ExportAs")] = node;
  }
}

std::vector<Json> Library::parents_of(const Asset& asset) const {
  std::vector<Json> parents;
  for (const Asset* child = &asset;;) {
    const std::optional<Json> name = child->json->root().first("Parent");
    if (!name) return parents;
    if (name->kind() != JsonKind::Text) {
      report_wrong_kind("Parent", *name, "a text, the id of a file", reporter_);
      if (child != &asset) {
        reporter_.error(asset.json->root().first("Parent")->origin(), "bad-parent", "this Parent does not load",
                        {{name->origin().locate(), "this must be a text"}});
      }
      return {};
    }
    child = find_parent(*child, name->text());
    if (child == nullptr || !child->json || parents.size() == limit::parents) {
      const std::string why = child == nullptr ? "is not a file of this folder"
                              : !child->json
                                  ? "is not valid JSON"
                                  : fmt::format("leads in a circle, or past the limit of {}", limit::parents);
      reporter_.error(asset.json->root().first("Parent")->origin(), "bad-parent",
                      fmt::format("the Parent {} {}", quote(name->spelling()), why));
      return {};
    }
    parents.push_back(child->json->root());
  }
}

const Asset* Library::find_parent(const Asset& child, std::string_view name) const {
  const bool is_super = name == "super";
  const auto found = by_id_.find({child.folder, lower_case(is_super ? child.id : name)});
  if (found == by_id_.end()) return nullptr;
  const Asset* last = nullptr;
  for (const Asset* asset : found->second) {
    if (!is_super || asset->pack < child.pack) last = asset;
  }
  return last;
}

// Unlike a biome, a world structure outlives a later file of its id that is rejected.
void Library::find_world(const std::string& id) {
  std::vector<std::string_view> ids;
  for (const Asset& asset : assets_) {
    if (asset.folder != world_folder) continue;
    ids.push_back(asset.id);
    if (asset.id != id) continue;
    if (subject_ == nullptr || subject_->rejected || !asset.rejected) {
      subject_ = &asset;
    } else {
      reporter_.warn({}, "world-not-replaced",
                     fmt::format("{} does not load, so {} is used", asset.file->name(), subject_->file->name()));
    }
  }
  if (subject_ != nullptr) return;
  std::vector<Note> notes = did_you_mean(id, ids);
  if (notes.empty() && !ids.empty()) notes.push_back({{}, "the packs have " + some_of(ids)});
  reporter_.error({}, "no-world", quote(id) + " is neither a .json file nor a world structure in the packs given",
                  std::move(notes));
}

const Asset* Library::biome(std::string_view id) const {
  const auto found = by_id_.find({biome_folder, lower_case(id)});
  return found == by_id_.end() ? nullptr : found->second.back();
}

const Asset* Library::require_biome(const Value& id) const {
  const auto& name = std::get<std::string>(id.data);
  const Asset* asset = biome(name);
  if (asset != nullptr && !asset->rejected) return asset;
  if (asset != nullptr) {
    reporter_.error(id.origin, "rejected-biome", fmt::format("the biome {} does not load", quote(name)),
                    {{{asset->file->name()}, "this is its file"}});
    return nullptr;
  }
  std::vector<std::string_view> ids;
  for (const Asset& each : assets_) {
    if (each.folder == biome_folder) ids.push_back(each.id);
  }
  reporter_.error(id.origin, "missing-biome", "no pack has the biome " + quote(name), did_you_mean(name, ids));
  return nullptr;
}

const Node* Library::exported(const Family& family, std::string_view name) const {
  const auto table = exports_.find(&family);
  if (table == exports_.end()) return nullptr;
  const auto found = table->second.find(name);
  return found == table->second.end() ? nullptr : found->second;
}

std::vector<std::string_view> Library::export_names(const Family& family) const {
  const auto table = exports_.find(&family);
  return table == exports_.end() ? std::vector<std::string_view>{} : names_in(table->second);
}

const SourceFile* Library::lost_export(std::string_view name) const {
  const auto found = lost_exports_.find(name);
  return found == lost_exports_.end() ? nullptr : found->second;
}

std::vector<const Value*> biome_mentions(const Node& world) {
  std::vector<const Value*> mentions;
  if (world.is_written("DefaultBiome")) mentions.push_back(&world.value("DefaultBiome"));
  for (const Node* range : world.list("Biomes")) {
    if (range->is_written("Biome")) mentions.push_back(&range->value("Biome"));
  }
  return mentions;
}

}  // namespace wgc::frontend::hytale
