// A box of the world as seen from above its south-east corner.
#pragma once

#include <mutex>

#include "tools/picture/looks.h"
#include "tools/picture/raster.h"

namespace wgc::tools::picture {

// Both ends count.
struct Levels {
  int low = 0, high = WGC_WORLD_HEIGHT - 1;
};

class Isometric {
 public:
  // Borrows the looks.
  Isometric(const wgc_area& area, Levels levels, std::span<const Look> looks);

  // The most that `image(1)` can have. They grow with the square of the zoom.
  static std::uint64_t pixels(const wgc_area& area, Levels levels);

  // In any order, and from several threads at once.
  void add(const wgc_chunk& chunk);

  // A block is 4 zoom pixels wide. Empty rows at the top and the bottom are cut off.
  Image image(int zoom) const;

 private:
  enum class Side : std::uint8_t { Top, South, East };

  struct Face {
    std::int32_t nearness = -1;  // x + y + z in the box; negative for no face
    std::uint32_t tint = 0;
    std::uint16_t material = 0;
    Side side = Side::Top;
    std::uint8_t behind = 0;  // how many blocks of the box are behind it, as far as a byte holds
  };

  // The nearest of each kind on one line of sight.
  struct Sight {
    Face block, fluid;
  };

  void draw(Face Sight::* kind, int x, int y, int z, Face face);
  float openness(int column, int row) const;
  Colour shade(int column, int row) const;

  wgc_area area_;
  Levels levels_;
  std::span<const Look> looks_;
  std::mutex mutex_;
  Raster<Sight> triangles_;
};

}  // namespace wgc::tools::picture
