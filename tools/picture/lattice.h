// The points that the pixels of a flat picture show, and what a world has at them.
#pragma once

#include "tools/chunk_source.h"
#include "tools/open_world.h"
#include "tools/picture/slice.h"

namespace wgc::tools::picture {

// Runs as a slice does. Of the area, an upright plane takes only the axis that it runs along.
struct Lattice {
  std::uint64_t width() const;
  std::uint64_t height() const;
  wgc_point point(int u, int v) const;

  wgc_area area;
  Plane plane;
  std::uint32_t step;
};

// With 0 threads, there is one a core.
Raster<double> sample_field(const OpenWorld& world, std::uint32_t field, const Lattice& lattice, std::uint32_t threads);

// The points must lie in the world.
Raster<double> sample_density(const OpenWorld& world, const Lattice& lattice, std::uint32_t threads);

// Indices of biomes, on a level plane. Asking a world is much faster than reading chunks, since it makes no terrain.
inline constexpr int no_biome = -1;
Raster<int> sample_biomes(const OpenWorld& world, const Lattice& lattice, std::uint32_t threads);
Raster<int> sample_biomes(const ChunkSource& source, const Lattice& lattice, std::uint32_t threads);

}  // namespace wgc::tools::picture
