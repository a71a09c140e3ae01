// Reads a .prefab.json file.
#pragma once

#include <optional>

#include "frontend/hytale/palette.h"
#include "frontend/source/json.h"

namespace wgc::frontend::hytale {

// A block that names more prefabs to stamp.
struct Spawner {
  Cell offset;
  Rotation yaw = 0;
  std::string path;
};

struct PrefabFile {
  Prefab prefab;
  std::vector<Spawner> spawners;
};

// Nothing after an error, which leaves the palette as it was unless that is full.
std::optional<PrefabFile> read_prefab(const SourceFile& file, Palette& palette, Reporter& reporter);

}  // namespace wgc::frontend::hytale
