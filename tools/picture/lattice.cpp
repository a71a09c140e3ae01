#include "tools/picture/lattice.h"

#include <atomic>
#include <future>

#include "tools/regions/launch.h"

namespace wgc::tools::picture {
namespace {

constexpr int size = WGC_CHUNK_SIZE;

std::uint64_t points_in(std::uint64_t blocks, std::uint32_t step) { return (blocks + step - 1) / step; }

struct Tile {
  int left, top, width, height;
};

// Tiles keep the points of a chunk together, and upright ones whole columns.
void for_each_tile(const Lattice& lattice, std::uint32_t threads, const std::function<void(Tile)>& job) {
  const auto width = static_cast<int>(lattice.width()), height = static_cast<int>(lattice.height());
  const int tile_height = lattice.plane.axis == Axis::Y ? size : height;
  const int across = (width + size - 1) / size;
  const int count = across * ((height + tile_height - 1) / tile_height);
  std::atomic<int> next = 0;
  const auto work = [&] {
    for (int i = next++; i < count; i = next++) {
      const int left = i % across * size, top = i / across * tile_height;
      job({left, top, std::min(size, width - left), std::min(tile_height, height - top)});
    }
  };
  std::vector<std::future<void>> workers(
      std::min<std::size_t>(threads != 0 ? threads : regions::default_thread_count(), count));
  for (std::future<void>& worker : workers) worker = std::async(std::launch::async, work);
  for (std::future<void>& worker : workers) worker.get();
}

template <typename Value>
Raster<Value> raster_for(const Lattice& lattice, Value fill = {}) {
  return {static_cast<int>(lattice.width()), static_cast<int>(lattice.height()), fill};
}

std::int32_t whole(double coordinate) { return static_cast<std::int32_t>(coordinate); }

}  // namespace

std::uint64_t Lattice::width() const {
  return points_in(std::uint64_t{plane.axis == Axis::X ? area.depth : area.width} * size, step);
}

std::uint64_t Lattice::height() const {
  return points_in(plane.axis == Axis::Y ? std::uint64_t{area.depth} * size : WGC_WORLD_HEIGHT, step);
}

wgc_point Lattice::point(int u, int v) const {
  const double x = 1.0 * area.x * size, z = 1.0 * area.z * size, at = plane.at, right = 1.0 * u * step;
  if (plane.axis == Axis::Y) return {x + right, at, z + 1.0 * v * step};
  const auto y = static_cast<double>((height() - 1 - v) * step);
  return plane.axis == Axis::X ? wgc_point{at, y, z + right} : wgc_point{x + right, y, at};
}

Raster<double> sample_field(const OpenWorld& world, std::uint32_t field, const Lattice& lattice,
                            std::uint32_t threads) {
  Raster<double> values = raster_for<double>(lattice);
  for_each_tile(lattice, threads, [&](Tile tile) {
    std::vector<wgc_point> row(tile.width);
    for (int v = tile.top; v < tile.top + tile.height; ++v) {
      for (int i = 0; i < tile.width; ++i) row[i] = lattice.point(tile.left + i, v);
      std::ranges::copy(world.sample(field, row), &values.at(tile.left, v));
    }
  });
  return values;
}

Raster<double> sample_density(const OpenWorld& world, const Lattice& lattice, std::uint32_t threads) {
  Raster<double> values = raster_for<double>(lattice);
  const Axis axis = lattice.plane.axis;
  for_each_tile(lattice, threads, [&](Tile tile) {
    const auto v_of = [&](int row) { return tile.top + (axis == Axis::Y ? row : tile.height - 1 - row); };
    const wgc_point first = lattice.point(tile.left, v_of(0));
    const std::uint32_t width = tile.width, height = tile.height;
    const std::vector<float> grid = world.densities({.x = whole(first.x),
                                                     .y = whole(first.y),
                                                     .z = whole(first.z),
                                                     .count_x = axis == Axis::X ? 1 : width,
                                                     .count_y = axis == Axis::Y ? 1 : height,
                                                     .count_z = axis == Axis::X   ? width
                                                                : axis == Axis::Y ? height
                                                                                  : 1,
                                                     .step = lattice.step});
    for (int row = 0; row < tile.height; ++row)
      std::copy_n(&grid[std::size_t{width} * row], width, &values.at(tile.left, v_of(row)));
  });
  return values;
}

Raster<int> sample_biomes(const OpenWorld& world, const Lattice& lattice, std::uint32_t threads) {
  Raster<int> biomes = raster_for<int>(lattice);
  for_each_tile(lattice, threads, [&](Tile tile) {
    for (int v = tile.top; v < tile.top + tile.height; ++v) {
      for (int u = tile.left; u < tile.left + tile.width; ++u) {
        const wgc_point point = lattice.point(u, v);
        biomes.at(u, v) = static_cast<int>(world.biome_at(whole(point.x), whole(point.z)));
      }
    }
  });
  return biomes;
}

Raster<int> sample_biomes(const ChunkSource& source, const Lattice& lattice, std::uint32_t threads) {
  Raster<int> biomes = raster_for(lattice, no_biome);
  const auto step = static_cast<int>(lattice.step);
  source.visit({lattice.area, threads}, [&](const wgc_chunk& chunk) {
    for (int column = 0; column < size * size; ++column) {
      const int x = (chunk.x - lattice.area.x) * size + column % size;
      const int z = (chunk.z - lattice.area.z) * size + column / size;
      if (x % step == 0 && z % step == 0) biomes.at(x / step, z / step) = chunk.biomes[column];
    }
  });
  return biomes;
}

}  // namespace wgc::tools::picture
