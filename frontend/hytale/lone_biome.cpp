#include "frontend/hytale/lone_biome.h"

#include <fmt/format.h>

#include "frontend/hytale/nodes/families.h"
#include "frontend/source/spelling.h"

namespace wgc::frontend::hytale {
namespace {

// The entries are the heights of most of the game's worlds. Those that are added later win.
constexpr std::string_view frameworks_text = R"([{"Type": "Positions"}, {"Type": "DecimalConstants", "Entries": [
    {"Name": "Base", "Value": 100}, {"Name": "Water", "Value": 100}, {"Name": "Bedrock", "Value": 0}]}])";
constexpr std::string_view constants = "DecimalConstants", positions = "Positions";

using Name = std::pair<std::string_view, std::string_view>;  // the Type of a framework, and an entry of it

struct Definition {
  const Asset* structure;
  const Node* entry;
};
using Definitions = std::map<Name, std::vector<Definition>>;

std::map<Name, const Node*> entries_of(const Node& structure) {
  std::map<std::string_view, const Node*> last_of_type;
  for (const Node* framework : structure.list("Framework")) last_of_type[framework->entry->name] = framework;
  std::map<Name, const Node*> entries;
  for (const auto& [type, framework] : last_of_type) {
    for (const Node* entry : framework->list("Entries")) entries[{type, entry->text("Name")}] = entry;
  }
  return entries;
}

bool lists(const Asset& structure, const Asset& biome) {
  return std::ranges::any_of(biome_mentions(*structure.decoded.root), [&](const Value* mention) {
    const auto* id = std::get_if<std::string>(&mention->data);
    return id != nullptr && lower_case(*id) == lower_case(biome.id);
  });
}

Definitions definitions_for(const Asset& biome, std::span<const Asset* const> structures) {
  Definitions own, foreign;
  for (const Asset* structure : structures) {
    Definitions& into = lists(*structure, biome) ? own : foreign;
    for (const auto& [name, entry] : entries_of(*structure->decoded.root)) into[name].push_back({structure, entry});
  }
  own.merge(foreign);
  return own;
}

// With a place where each is asked for.
std::map<Name, Origin> names_asked_by(const Node& biome, const Definitions& definitions, const Library& library) {
  std::map<Name, Origin> asked;
  std::set<const Node*> seen{nullptr};
  for (Nodes pending{&biome}; !pending.empty();) {
    const Node* node = pending.back();
    pending.pop_back();
    if (!seen.insert(node).second || (node->carries_skip() && !node->entry->rules.ignores_skip)) continue;
    const Entry& entry = *node->entry;
    if (entry.name == "Imported") pending.push_back(library.exported(*entry.family, node->text("Name")));
    if (entry.name == "Framework") {
      const Name name{positions, node->text("Name")};
      asked.try_emplace(name, node->origin_of("Name"));
      if (definitions.contains(name)) pending.push_back(definitions.at(name).front().entry->child("Positions"));
    }
    for (const Key& key : entry.keys) {
      if (key.kind == Kind::ConstantName)
        asked.try_emplace({constants, node->text(key.name)}, node->origin_of(key.name));
      const auto* children = std::get_if<Nodes>(&node->value(key.name).data);
      if (children != nullptr && key.is_built) pending.insert(pending.end(), children->begin(), children->end());
    }
  }
  return asked;
}

std::string describe(const Name& name, const Node& entry) {
  return name.first == constants ? fmt::format("{} is {}", quote(name.second), entry.number("Value"))
                                 : fmt::format("the positions {} are", quote(name.second));
}

// Null after an error.
const Definition* agreed(const Name& name, const std::vector<Definition>& all, Origin asker, Reporter& reporter) {
  const auto rival = std::find_if(all.begin() + 1, all.end(), [&](const Definition& each) {
    return name.first != constants || each.entry->number("Value") != all.front().entry->number("Value");
  });
  if (rival == all.end()) return &all.front();
  reporter.need(asker.file);
  reporter.error(
      asker, "ambiguous-constant",
      fmt::format("the biome is given as the world, but the world structures differ on {}", quote(name.second)),
      {{all.front().entry->origin.locate(), describe(name, *all.front().entry) + " here"},
       {rival->entry->origin.locate(), describe(name, *rival->entry) + " here"},
       {{}, "give a world structure that lists the biome as the world"}});
  return nullptr;
}

}  // namespace

bool is_biome_file(const std::filesystem::path& path) {
  if (!path.has_extension() || !is_stored_file(path)) return false;
  std::error_code ignored;
  const std::string whole = std::filesystem::absolute(path, ignored).lexically_normal().generic_string();
  if (whole.find("/Server/HytaleGenerator/WorldStructures/") != std::string::npos) return false;
  if (whole.find("/Server/HytaleGenerator/Biomes/") != std::string::npos) return true;
  Reporter unheard;
  const std::optional<JsonDocument> json = parse_json(read_file(path, unheard), unheard);
  if (!json || json->root().first("Type") || json->root().first("DefaultBiome")) return false;
  return std::ranges::any_of(biomes().entries.front().keys,
                             [&](const Key& key) { return key.name != "Name" && json->root().first(key.name); });
}

DecodedFile structure_around(const Asset& biome, std::span<const Asset* const> structures, const Library& library,
                             Reporter& reporter) {
  const std::string text = fmt::format(R"({{"Type": "NoiseRange", "DefaultBiome": {}, "Framework": {}}})",
                                       json_string(biome.id), frameworks_text);
  const SourceFile& file = reporter.add_file(SourceFile(*biome.file, text, {}));
  reporter.need(&file);
  const std::optional<JsonDocument> json = parse_json(file, reporter);
  if (!json) return {};
  DecodedFile around = decode(json->root(), {}, world_structures(), library.dialect(), reporter);
  if (reporter.has_errors(&file)) return {};

  const std::map<Name, const Node*> usual = entries_of(*around.root);
  const Definitions definitions = definitions_for(biome, structures);
  std::vector<Note> notes;
  for (const auto& [name, asker] : names_asked_by(*biome.decoded.root, definitions, library)) {
    if (!definitions.contains(name)) {
      if (usual.contains(name))
        notes.push_back({{}, describe(name, *usual.at(name)) + ", as is usual; no world structure defines it"});
    } else if (const Definition* taken = agreed(name, definitions.at(name), asker, reporter)) {
      notes.push_back({{}, fmt::format("{} as in {}", describe(name, *taken->entry), taken->structure->file->name())});
      Node& framework = *std::ranges::find(around.nodes, name.first, [](const Node& each) { return each.entry->name; });
      std::get<Nodes>(framework.value("Entries").data).push_back(taken->entry);
    }
  }
  reporter.warn({biome.file}, "lone-biome", "this is a biome, so the world has it everywhere", std::move(notes));
  return around;
}

}  // namespace wgc::frontend::hytale
