// All files of all packs, decoded, with what they export.
//
// Exports are global, and a name may be exported many times, so a world depends on files that it never mentions. The
// game decodes a pack's files concurrently, and any duplicate may win there. Here the order is fixed, and the last
// wins: pack by pack, then folder by folder, then by path, and within a file each node after its children.
#pragma once

#include <list>
#include <map>
#include <span>

#include "frontend/hytale/decoder.h"
#include "frontend/source/pack.h"

namespace wgc::frontend::hytale {

struct Asset {
  std::string id;
  std::string_view folder;  // empty for a file outside the packs
  std::size_t pack = 0;
  const Family* family = nullptr;
  const SourceFile* file = nullptr;
  std::optional<JsonDocument> json;
  DecodedFile decoded;
  bool rejected = false;
};

class Library {
 public:
  // Reads the packs, and the file that `sources.world` names, whose root is of the given family.
  Library(const Sources& sources, const Family& family, Dialect dialect, Reporter& reporter);

  // What `sources.world` names. For a biome, a world structure around it. Null if that is missing or rejected,
  // which is then an error.
  const Asset* subject() const { return subject_; }

  Dialect dialect() const { return dialect_; }
  std::span<const std::unique_ptr<Pack>> packs() const { return packs_; }

  const std::list<Asset>& assets() const { return assets_; }

  // The last file with this id, even if it is rejected.
  const Asset* biome(std::string_view id) const;
  // Gives the biome that a key of a world structure names. If none has loaded, that is an error at the key.
  const Asset* require_biome(const Value& id) const;

  const Node* exported(const Family& family, std::string_view name) const;
  std::vector<std::string_view> export_names(const Family& family) const;
  // A rejected file that seems to export the name.
  const SourceFile* lost_export(std::string_view name) const;

 private:
  struct Wanted;

  void read_pack(const Pack& pack, std::size_t index, const Wanted& wanted);
  Asset& add(const SourceFile& file, const Family& family, std::string_view folder, std::size_t pack);
  void load(Asset& asset, bool may_lack_biomes);
  std::vector<Json> parents_of(const Asset& asset) const;
  const Asset* find_parent(const Asset& child, std::string_view name) const;
  void find_world(const std::string& id);
  const Asset* world_of(const Asset& biome);

  Dialect dialect_;
  Reporter& reporter_;
  std::vector<std::unique_ptr<Pack>> packs_;
  std::list<Asset> assets_;
  const Asset* subject_ = nullptr;
  std::map<std::pair<std::string_view, std::string>, std::vector<const Asset*>> by_id_;  // folder, id in lower case
  std::map<const Family*, std::map<std::string_view, const Node*>> exports_;
  std::map<std::string, const SourceFile*, std::less<>> lost_exports_;
};

// The values of a world structure that name or hold a biome, the default first.
std::vector<const Value*> biome_mentions(const Node& world);

}  // namespace wgc::frontend::hytale
