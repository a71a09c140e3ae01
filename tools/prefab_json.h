// A box of a world as a Hytale prefab file.
#pragma once

#include <array>

#include "tools/chunk_source.h"

namespace wgc::tools {

using Coordinates = std::array<std::int32_t, 3>;  // x, y and z

struct PrefabBox {
  Coordinates corner, size;
  Coordinates anchor;  // in the world; it becomes the file's origin
  bool keeps_air = false;
};

struct PrefabJson {
  std::string text;
  std::size_t blocks = 0, fluids = 0, entities = 0;
  std::size_t lost_contents = 0;  // chests and spawners of Beta population, whose contents are no components
};

// The box must lie in the world. Fails if the source lacks a chunk of it.
PrefabJson prefab_json(const ChunkSource& source, const PrefabBox& box);

}  // namespace wgc::tools
