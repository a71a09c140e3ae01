// A world opened with a seed, which remembers what has been seen of it from above.
#pragma once

#include "tools/open_world.h"
#include "tools/picture/biome_colours.h"
#include "tools/picture/surface.h"
#include "tools/preview/recent.h"

namespace wgc::tools::preview {

class Scene {
 public:
  Scene(std::shared_ptr<const Host> host, const WorldOptions& options, const picture::ChosenColours& colours);

  const OpenWorld& world() const { return world_; }
  bool has_terrain() const { return world_.info().biome_count != 0; }
  std::span<const wgc_material> materials() const { return materials_; }
  std::span<const picture::Look> looks() const { return looks_; }
  std::span<const picture::Pixel> biome_colours() const { return biome_colours_; }

  // The 32 x 32 columns of a chunk.
  std::shared_ptr<const picture::Surface> surface_of(ChunkPosition position);

 private:
  static constexpr std::size_t most_surfaces = 8192;  // 96 MiB

  std::shared_ptr<const Host> host_;
  OpenWorld world_;
  std::vector<wgc_material> materials_;
  std::vector<picture::Look> looks_;
  std::vector<picture::Pixel> biome_colours_;
  Recent<std::pair<std::int32_t, std::int32_t>, const picture::Surface> surfaces_{most_surfaces};
};

}  // namespace wgc::tools::preview
