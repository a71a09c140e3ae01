#include "tools/preview/tiles.h"

#include <cmath>
#include <future>

#include "tools/picture/field_map.h"
#include "tools/picture/shading.h"
#include "tools/preview/biome_field.h"

namespace wgc::tools::preview {
namespace {

using picture::Image;
using picture::Raster;

constexpr int chunk = WGC_CHUNK_SIZE;

ChunkPosition chunk_at(std::int32_t x, std::int32_t z) { return {x >> 5, z >> 5}; }

void for_each_part(int count, const Effort& effort, const std::function<void(int)>& draw) {
  std::atomic<int> next = 0;
  const auto work = [&] {
    for (int part = 0; (part = next++) < count;) {
      if (!effort.is_wanted()) throw Abandoned();
      draw(part);
    }
  };
  std::vector<std::future<void>> helpers;
  while (helpers.size() + 1 < effort.threads) helpers.push_back(std::async(std::launch::async, work));
  work();
  for (std::future<void>& helper : helpers) helper.get();
}

// The values of a field at point_of(u, v), a few rows at a time.
Raster<double> sampled(const OpenWorld& world, std::string_view field, int height, const Effort& effort,
                       const auto& point_of) {
  constexpr int rows = 16, side = 8;
  Raster<double> values(tile_width, height);
  for_each_part(height / rows, effort, [&](int part) {
    // Points are evaluated 64 at a time, and near ones share more work.
    const auto u_of = [](int i) { return i / (side * rows) * side + i % side; };
    const auto v_of = [&](int i) { return part * rows + i / side % rows; };
    std::vector<wgc_point> points(tile_width * rows);
    for (int i = 0; i < tile_width * rows; ++i) points[i] = point_of(u_of(i), v_of(i));
    const std::vector<double> found = world.sample(*world.find_field(field), points);
    for (int i = 0; i < tile_width * rows; ++i) values.at(u_of(i), v_of(i)) = found[i];
  });
  return values;
}

wgc_point point_in(Square square, int u, int v, std::int32_t y) {
  return {1.0 * square.x + u * square.step, 1.0 * y, 1.0 * square.z + v * square.step};
}

Image coloured(const View& view, const Raster<double>& values) {
  const bool is_mask = !view.scene->has_terrain();
  if (is_mask && (view.field == "color" || view.field == "zone")) return mask_colours(view.field, values);
  return raster_like(values, [&](int u, int v) {
    const double value = values.at(u, v);
    return pixel_of(view.layer == Layer::Height ? height_colour(value, view.range)
                    : is_mask                   ? quantity_colour(value, view.range)
                                                : density_colour(value, view.range));
  });
}

// A world.so has no biome field, and maps a whole chunk for any column. Far views of it are coarser.
Image biomes_by_chunks(const Scene& scene, Square square, const Effort& effort) {
  const int cell = square.step <= 4 ? 1 : square.step == 8 ? 4 : 8;
  constexpr int patch = 32, across = tile_width / patch;
  Image image(tile_width, tile_width);
  for_each_part(across * across, effort, [&](int part) {
    const int left = part % across * patch, top = part / across * patch;
    for (int v = top; v < top + patch; v += cell) {
      for (int u = left; u < left + patch; u += cell) {
        const std::uint32_t biome = scene.world().biome_at(square.x + u * square.step, square.z + v * square.step);
        for (int row = v; row < v + cell; ++row) std::fill_n(&image.at(u, row), cell, scene.biome_colours()[biome]);
      }
    }
  });
  return image;
}

Image biome_tile(const Scene& scene, Square square, const Effort& effort) {
  if (!scene.world().find_field(biome_field)) return biomes_by_chunks(scene, square, effort);
  const Raster<double> biomes =
      sampled(scene.world(), biome_field, tile_width, effort, [&](int u, int v) { return point_in(square, u, v, 0); });
  return raster_like(biomes,
                     [&](int u, int v) { return scene.biome_colours()[static_cast<std::size_t>(biomes.at(u, v))]; });
}

picture::Pixel mean_of(const Image& image, int left, int top, int side) {
  int red = 0, green = 0, blue = 0;
  for (int i = 0; i < side * side; ++i) {
    const picture::Pixel pixel = image.at(left + i % side, top + i / side);
    red += pixel.red, green += pixel.green, blue += pixel.blue;
  }
  const auto mean = [&](int sum) { return static_cast<std::uint8_t>(sum / (side * side)); };
  return {mean(red), mean(green), mean(blue)};
}

// Shading looks at the columns around, so a tile is drawn with a chunk of margin, which its neighbours use too.
Image terrain_tile(const View& view, Square square, const Effort& effort) {
  const int across = tile_width * square.step / chunk + 2;
  const ChunkPosition first = chunk_at(square.x - chunk, square.z - chunk);
  picture::Surface surface(across * chunk, across * chunk);
  for_each_part(across * across, effort, [&](int part) {
    const int i = part % across, k = part / across;
    surface.paste(i * chunk, k * chunk, *view.scene->surface_of({first.x + i, first.z + k}));
  });
  const Image whole =
      view.layer == Layer::Height ? height_map(surface, view.range) : shaded_map(surface, view.scene->looks());
  return raster_like(Image(tile_width, tile_width), [&](int u, int v) {
    return mean_of(whole, chunk + u * square.step, chunk + v * square.step, square.step);
  });
}

std::vector<double> some_heights(const View& view, Square square) {
  constexpr int across = 6, spacing = tile_width / across;
  std::vector<double> heights;
  for (int i = 0; i < across * across; ++i) {
    const auto surface = view.scene->surface_of(
        chunk_at(square.x + i % across * spacing * square.step, square.z + i / across * spacing * square.step));
    for (const picture::Column& column : surface->values()) heights.push_back(std::max(column.ground_height - 1, 0));
  }
  return heights;
}

std::vector<double> some_values(const View& view, Square square) {
  constexpr int across = 64, spacing = tile_width / across;
  std::vector<wgc_point> points(across * across);
  for (int i = 0; i < across * across; ++i) {
    points[i] = point_in(square, i % across * spacing, i / across * spacing, view.y);
  }
  return view.sample(points);
}

}  // namespace

Image mask_colours(std::string_view field, const Raster<double>& values) { return field_map(field, values); }

Image map_tile(const View& view, Square square, const Effort& effort) {
  if (view.layer == Layer::Field) {
    return coloured(view, sampled(view.field_scene->world(), view.field, tile_width, effort,
                                  [&](int u, int v) { return point_in(square, u, v, view.y); }));
  }
  if (view.layer == Layer::Biomes || square.step > widest_terrain_step) return biome_tile(*view.scene, square, effort);
  return terrain_tile(view, square, effort);
}

Image slice_tile(const View& view, picture::Plane plane, std::int32_t start, const Effort& effort) {
  const auto x_of = [&](int u) { return plane.axis == picture::Axis::X ? plane.at : start + u; };
  const auto z_of = [&](int u) { return plane.axis == picture::Axis::Z ? plane.at : start + u; };
  if (view.layer == Layer::Field) {
    return coloured(view, sampled(view.field_scene->world(), view.field, WGC_WORLD_HEIGHT, effort, [&](int u, int v) {
                      return wgc_point{1.0 * x_of(u), WGC_WORLD_HEIGHT - 1.0 - v, 1.0 * z_of(u)};
                    }));
  }
  Image image(tile_width, WGC_WORLD_HEIGHT);
  for_each_part(tile_width / chunk, effort, [&](int part) {
    const int u = part * chunk;
    image.paste(u, 0, slice_of(*view.scene->world().generate(chunk_at(x_of(u), z_of(u))), plane, view.scene->looks()));
  });
  return image;
}

Image ramp(const View& view) {
  return coloured(view, raster_like(Image(tile_width, 1), [&](int u, int) {
                    return std::lerp(view.range.low, view.range.high, u / (tile_width - 1.0));
                  }));
}

picture::Range fitting_range(const View& view, Square square) {
  std::vector<double> values = view.layer == Layer::Field ? some_values(view, square) : some_heights(view, square);
  std::erase_if(values, [](double value) { return !(std::abs(value) < 1e300); });
  if (values.empty()) return {-1, 1};
  const auto [low, high] = std::ranges::minmax(values);
  const double padding = low < high ? 0 : std::max(1.0, std::abs(low));
  return {low - padding, high + padding};
}

}  // namespace wgc::tools::preview
