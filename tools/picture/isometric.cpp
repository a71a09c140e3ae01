// Seen along (-1, -1, -1), the corner (x, y, z) of a cell lies at u = x - z, v = x + z - 2 y, and the edges of all
// cells cut the picture into one grid of triangles. Triangle (c, r) spans u from c to c + 1 and v from r to r + 2. A
// cell covers two columns of three:
//
//     top     top
//     south   east
//     south   east
//
// Each triangle keeps the nearest face that covers it, so the order of drawing does not matter.
#include "tools/picture/isometric.h"

#include <array>
#include <cmath>

#include "tools/sections.h"

namespace wgc::tools::picture {
namespace {

constexpr int size = WGC_CHUNK_SIZE;

// By side.
constexpr std::array<Colour, 3> lights{{{1.04F, 1.02F, 0.98F}, {0.76F, 0.76F, 0.78F}, {0.54F, 0.56F, 0.63F}}};

int columns_of(const wgc_area& area) { return static_cast<int>(area.width + area.depth) * size; }
int rows_of(const wgc_area& area, Levels levels) { return columns_of(area) + 2 * (levels.high - levels.low + 1); }

}  // namespace

Isometric::Isometric(const wgc_area& area, Levels levels, std::span<const Look> looks)
    : area_(area), levels_(levels), looks_(looks), triangles_(columns_of(area), rows_of(area, levels)) {}

std::uint64_t Isometric::pixels(const wgc_area& area, Levels levels) {
  return std::uint64_t{2} * columns_of(area) * rows_of(area, levels);
}

void Isometric::add(const wgc_chunk& chunk) {
  // Faces at the chunk's border count as bare. The next chunk draws over them.
  const auto add_cell = [&](int x, int y, int z, std::uint16_t material) {
    const Look& look = looks_[material];
    const std::array<std::array<int, 3>, 3> neighbours{{{x, y + 1, z}, {x, y, z + 1}, {x + 1, y, z}}};
    for (const Side side : {Side::Top, Side::South, Side::East}) {
      const auto [nx, ny, nz] = neighbours[static_cast<int>(side)];
      const Look* next =
          nx < size && nz < size && ny <= levels_.high ? &looks_[cell_at(chunk.blocks, nx, ny, nz)] : nullptr;
      if (next != nullptr && (next->block || (next->fluid && !look.block))) continue;
      draw(look.block ? &Sight::block : &Sight::fluid, (chunk.x - area_.x) * size + x, y,
           (chunk.z - area_.z) * size + z, {.tint = chunk.tints[x + size * z], .material = material, .side = side});
    }
  };
  const std::lock_guard lock(mutex_);
  for (int z = 0; z < size; ++z) {
    for (int x = 0; x < size; ++x) {
      for (int y = levels_.low; y <= levels_.high; ++y) {
        const wgc_section& section = section_at(chunk.blocks, x, y, z);
        const std::uint16_t material = cell_at(section, x, y, z);
        if (looks_[material].block || looks_[material].fluid) {
          add_cell(x, y, z, material);
        } else if (section.indices == nullptr) {
          y |= WGC_SECTION_SIZE - 1;
        }
      }
    }
  }
}

void Isometric::draw(Face Sight::* kind, int x, int y, int z, Face face) {
  face.nearness = x + y + z;
  face.behind = static_cast<std::uint8_t>(std::min({x, y - levels_.low, z, 255}));
  const int right = x - z + static_cast<int>(area_.depth) * size;
  const int top = x + z + 2 * (levels_.high - y);
  const auto cover = [&](int column, int row) {
    Face& nearest = triangles_.at(column, row).*kind;
    if (face.nearness > nearest.nearness) nearest = face;
  };
  for (const int half : {0, 1}) {
    if (face.side == Side::Top) {
      cover(right - half, top);
    } else {
      cover(face.side == Side::East ? right : right - 1, top + 1 + half);
    }
  }
}

// Less than 1 behind something nearer, which outlines hills and trees. Opposite points cancel out on any plane.
float Isometric::openness(int column, int row) const {
  constexpr std::array<std::array<int, 2>, 6> offsets{{{2, 0}, {0, 2}, {0, 6}, {4, 4}, {4, -4}, {8, 0}}};
  constexpr int most_counted = 8;
  const int own = triangles_.at(column, row).block.nearness;
  const auto nearness = [&](int c, int r) {
    return c < 0 || r < 0 || c >= triangles_.width() || r >= triangles_.height() ? -1
                                                                                 : triangles_.at(c, r).block.nearness;
  };
  const auto lead = [&](int other) { return std::clamp(other - own, -most_counted, most_counted); };
  int sum = 0;
  for (const auto [du, dv] : offsets) {
    const int one = nearness(column + du, row + dv), opposite = nearness(column - du, row - dv);
    if (one >= 0 && opposite >= 0) sum += lead(one) + lead(opposite);
  }
  return std::clamp(1 - 0.008F * static_cast<float>(sum), 0.6F, 1.1F);
}

Colour Isometric::shade(int column, int row) const {
  const auto& [block, fluid] = triangles_.at(column, row);
  const auto light = [](const Face& face) { return lights[static_cast<int>(face.side)]; };
  const bool has_block = block.nearness >= 0;
  const Colour ground =
      has_block ? looks_[block.material].block->tinted(block.tint) * light(block) * openness(column, row) : backdrop;
  if (fluid.nearness <= block.nearness) return ground;
  const FluidLook& look = *looks_[fluid.material].fluid;
  if (!has_block) return look.over(look.shallow * light(fluid), fluid.behind, light(fluid));
  return look.over(ground, static_cast<float>(fluid.nearness - block.nearness) / 3, light(fluid));
}

Image Isometric::image(int zoom) const {
  int first = triangles_.height(), last = 0;
  const Image shaded = raster_like(triangles_, [&](int column, int row) {
    const Sight& sight = triangles_.at(column, row);
    if (sight.block.nearness >= 0 || sight.fluid.nearness >= 0) first = std::min(first, row), last = row;
    return pixel_of(shade(column, row));
  });
  first = std::min(first, last);
  Image image(2 * zoom * shaded.width(), zoom * (last + 2 - first));
  for (int y = 0; y < image.height(); ++y) {
    for (int x = 0; x < image.width(); ++x) {
      const double u = (x + 0.5) / (2 * zoom), v = first + (y + 0.5) / zoom;
      const auto row = static_cast<int>(std::floor((v + u) / 2) + std::floor((v - u) / 2));
      image.at(x, y) = row < 0 || row > last ? pixel_of(backdrop) : shaded.at(x / (2 * zoom), row);
    }
  }
  return image;
}

}  // namespace wgc::tools::picture
