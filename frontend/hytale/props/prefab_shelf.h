// Finds the prefabs that a path names, and reads each file once. A path is only ever compared with the list of a pack's
// files, so it cannot lead anywhere else.
#pragma once

#include <map>
#include <memory>
#include <span>

#include "frontend/hytale/lowering.h"
#include "frontend/hytale/props/prefab_file.h"
#include "frontend/source/pack.h"

namespace wgc::frontend::hytale {

class PrefabShelf {
 public:
  struct Item {
    Index index;  // among the world's prefabs
    std::vector<Spawner> spawners;
  };
  using List = std::vector<const Item*>;

  PrefabShelf(std::span<const std::unique_ptr<Pack>> packs, WorldLowering& shared, std::vector<Prefab>& prefabs)
      : packs_(packs), shared_(shared), prefabs_(prefabs) {}

  // What is missing or damaged is left out, with one warning at its first user, a node with the key Path.
  const List& find(const std::string& path, bool is_legacy, const Node& user);
  const Prefab& operator[](const Item* item) const { return prefabs_[item->index]; }

 private:
  const std::vector<std::string>& files_of(std::size_t pack, std::string_view folder);
  const Item* load(std::size_t pack, const std::string& file, const Node& user);
  std::string why_missing(const std::string& wanted, std::string_view folder);

  std::span<const std::unique_ptr<Pack>> packs_;
  WorldLowering& shared_;
  std::vector<Prefab>& prefabs_;
  std::map<std::pair<std::size_t, std::string_view>, std::vector<std::string>> files_;
  std::map<std::pair<std::size_t, std::string>, std::optional<Item>> items_;
  std::map<std::pair<std::string, bool>, List> lists_;
};

}  // namespace wgc::frontend::hytale
