// Finds the folder that holds World.json, and takes each of its other files from the pack of the highest priority.
#pragma once

#include "frontend/masks/value.h"
#include "frontend/source/pack.h"

namespace wgc::frontend::masks {

// Where the game keeps its worlds, in a pack.
inline constexpr std::string_view worlds_folder = "Server/World";

// A server's three settings for its generator. Each comes with the place to blame.
struct WorldChoice {
  struct Setting {
    std::optional<std::string> text;
    Origin origin;
  };
  Setting name, version, path;
};

class WorldFolder {
 public:
  // The lowest pack that has World.json is the base, and those after it lie over it.
  WorldFolder(std::span<const Pack* const> packs, const WorldChoice& choice, Reporter& reporter);
  // Of a World.json that the user named. `folder` is its place in the first pack.
  WorldFolder(std::span<const Pack* const> packs, std::string folder, const SourceFile& world_file, Reporter& reporter);
  WorldFolder(const WorldFolder&) = delete;
  WorldFolder& operator=(const WorldFolder&) = delete;
  ~WorldFolder() = default;

  Value world() { return documents_.root_of(*world_file_); }

  // Paths are from the world folder.
  Value read_json(const std::string& path, const Value& named_by) { return documents_.root_of(read(path, named_by)); }
  std::string read_bytes(const std::string& path, const Value& named_by);

  void warn_of_unread_keys() { documents_.warn_of_unread_keys(); }

 private:
  // A pack, or a version pack within one.
  struct Layer {
    const Pack* pack;
    std::string root;
  };

  [[noreturn]] void refuse(Origin origin, std::string_view code, std::string message);
  std::string folder_inside(const std::string& outer, const WorldChoice::Setting& setting, std::string_view fallback,
                            std::string_view outer_name);
  std::string data_folder(const Pack& base, bool is_lone);
  std::vector<Layer> version_packs(const Pack& base, const WorldChoice::Setting& wanted, bool takes_highest);
  void stack_layers(std::span<const Pack* const> packs, std::vector<Layer> versions, bool is_lone);
  std::pair<const Pack*, std::string> locate(const std::string& path, const Value& named_by);
  const SourceFile& read(const std::string& path, const Value& named_by);

  Reporter& reporter_;
  Documents documents_{reporter_, [this](const std::string& path, const Value& named_by) -> const SourceFile& {
                         return read(path, named_by);
                       }};
  std::string folder_;
  const SourceFile* world_file_ = nullptr;
  std::vector<Layer> layers_;  // the highest priority first
  std::map<std::pair<const Pack*, std::string>, const SourceFile*> files_;
};

}  // namespace wgc::frontend::masks
