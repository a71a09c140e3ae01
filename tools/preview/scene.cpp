#include "tools/preview/scene.h"

namespace wgc::tools::preview {

Scene::Scene(std::shared_ptr<const Host> host, const WorldOptions& options, const picture::ChosenColours& colours)
    : host_(std::move(host)),
      world_(*host_, options),
      materials_(world_.materials()),
      looks_(picture::looks_of(materials_, colours)),
      biome_colours_(picture::biome_colours({world_.info().biomes, world_.info().biome_count}, colours)) {}

std::shared_ptr<const picture::Surface> Scene::surface_of(ChunkPosition position) {
  return surfaces_.get({position.x, position.z}, [&] {
    auto surface = std::make_shared<picture::Surface>(WGC_CHUNK_SIZE, WGC_CHUNK_SIZE);
    picture::add_chunk(*surface, 0, 0, *world_.generate(position), looks_);
    return surface;
  });
}

}  // namespace wgc::tools::preview
