// What a request is about: one layer of one seed of a revision.
#pragma once

#include "tools/picture/ramps.h"
#include "tools/preview/revision.h"

namespace wgc::tools::preview {

enum class Layer : std::uint8_t { Surface, Biomes, Height, Field };

// Of a tile, in pixels. A slice is as high as the world.
inline constexpr int tile_width = 256;

// In blocks a pixel. Terrain costs its area, so farther views show the biomes instead.
inline constexpr int widest_terrain_step = 2;
inline constexpr int widest_step = 256;

// Requests start within this, so what they reach is inside the world.
inline constexpr std::int32_t farthest = WGC_LIMIT / 2 + tile_width * widest_step;

struct View {
  std::shared_ptr<Revision> revision;
  std::shared_ptr<Scene> scene;
  Layer layer = Layer::Surface;
  picture::Range range{};  // of heights or of a field's values

  // These three are for Layer::Field.
  std::string field;
  std::shared_ptr<Scene> field_scene;
  std::int32_t y = 0;

  std::vector<double> sample(std::span<const wgc_point> points) const {
    return field_scene->world().sample(*field_scene->world().find_field(field), points);
  }
};

// Pixel (u, v) starts at the column (x + u step, z + v step).
struct Square {
  std::int32_t x, z, step;
};

}  // namespace wgc::tools::preview
