// Lakes, veins and clay.
#include <bit>
#include <numbers>

#include "runtime/decoration/beta/features.h"
#include "runtime/math/exact.h"

namespace wgc::beta {
namespace {

constexpr CellBox lake_box{{}, {16, 8, 16}};
constexpr int lake_surface = 4;

class Hollow {
 public:
  explicit Hollow(Random& random) {
    for (int count = random.below(4) + 4; count > 0; --count) {
      const Point size{random.real() * 6 + 3, random.real() * 4 + 2, random.real() * 6 + 3};
      const Point centre{random.real() * (16 - size.x - 2) + 1 + size.x / 2,
                         random.real() * (8 - size.y - 4) + 2 + size.y / 2,
                         random.real() * (16 - size.z - 2) + 1 + size.z / 2};
      each_cell({unit_cell, lake_box.max - unit_cell}, [&](const Cell& c) {
        const Point d{(c.x - centre.x) / (size.x / 2), (c.y - centre.y) / (size.y / 2),
                      (c.z - centre.z) / (size.z / 2)};
        if (dot(d, d) < 1) columns_[c.x][c.z] |= 1 << c.y;
      });
    }
  }

  bool holds(const Cell& c) const { return lake_box.holds(c) && (columns_[c.x][c.z] >> c.y & 1) != 0; }
  bool has_in_shell(const Cell& c) const {
    return !holds(c) && (holds(c + up) || holds(c - up) ||
                         std::ranges::any_of(sides, [&](const Cell& side) { return holds(c + side); }));
  }

 private:
  std::array<std::array<std::uint8_t, 16>, 16> columns_{};
};

// The union of a blob's balls. They overlap so much that it pays to visit the area only once, at the end.
class Blob {
 public:
  Blob(Spot corner, std::int32_t y) : origin_{corner.x, y - most_across / 2, corner.z} {}

  void add_ball(const Point& centre, double radius) {
    // All cells whose middle lies within the radius, with some slack for rounding.
    const Cell first = cell_of(centre - Point{1, 1, 1} * (radius - 0.499));
    const int across = truncate(2 * radius + 0.002) + 1;
    std::array<Point, most_across> squares;
    for (int i = 0; i < across; ++i) {
      for (int axis = 0; axis < 3; ++axis) {
        const double d = (first[axis] + i + 0.5 - centre[axis]) / radius;
        squares[i][axis] = d * d;
      }
    }
    const Cell at = first - origin_;
    if (at.z <= -across || at.z >= side) return;
    for (int i = std::max(0, -at.x); i < std::min(across, side - at.x); ++i) {
      slices_ |= 1U << (at.x + i);
      for (int j = 0; j < across; ++j) {
        const double along_xy = squares[i].x + squares[j].y;
        std::uint64_t row = 0;
        for (int k = 0; k < across; ++k) row |= std::uint64_t{along_xy + squares[k].z < 1} << k;
        rows_[at.x + i][at.y + j] |= static_cast<std::uint32_t>(row << (at.z + most_across) >> most_across);
      }
    }
  }

  void replace(Area& area, Kind host, Block block) const {
    for (std::uint32_t slices = slices_; slices != 0; slices &= slices - 1) {
      const int x = std::countr_zero(slices);
      for (int y = 0; y < height; ++y) {
        for (std::uint32_t row = rows_[x][y]; row != 0; row &= row - 1) {
          const Cell cell = origin_ + Cell{x, y, std::countr_zero(row)};
          if (area[cell] == host) area.set(cell, block);
        }
      }
    }
  }

 private:
  static constexpr int most_across = largest_blob / 8 + 2;
  static constexpr int height = most_across + 6;  // the centres lie up to 4 above y
  static constexpr int side = 2 * patch_size;

  Cell origin_;
  std::uint32_t slices_ = 0;                                    // a bit for each x that is in use
  std::array<std::array<std::uint32_t, height>, side> rows_{};  // by x and y, a bit for each z
};

}  // namespace

float SineTable::entry(float place) const {
  const int index = truncate(place) & 65535;
  float value = entries_[index].load(std::memory_order_relaxed);
  if (value != 0) return value;
  value = static_cast<float>(exact_sin(index * std::numbers::pi * 2 / 65536));
  entries_[index].store(value, std::memory_order_relaxed);
  return value;
}

void dig_lake(const Attempt& attempt, Kind fluid) {
  Area& area = attempt.area;
  Cell corner = attempt.at - Cell{8, 0, 8};
  while (corner.y > 0 && area[corner] == Kind::Air) --corner.y;
  corner.y -= lake_surface;

  const Hollow hollow(attempt.random);
  bool leaks = false;
  each_cell(lake_box, [&](const Cell& c) {
    const Kind kind = area[corner + c];
    leaks =
        leaks || ((c.y >= lake_surface ? is_liquid(kind) : !is_solid(kind) && kind != fluid) && hollow.has_in_shell(c));
  });
  if (leaks) return;

  each_cell(lake_box, [&](const Cell& c) {
    if (hollow.holds(c)) area.set(corner + c, c.y < lake_surface ? fluid : Kind::Air);
  });
  each_cell(lake_box, [&](const Cell& c) {
    const bool is_bank = c.y >= lake_surface && hollow.holds(c) && area[corner + c - up] == Kind::Dirt;
    if (is_bank && area.light(corner + c) > 0) area.set(corner + c - up, Kind::Grass);
  });
  if (fluid != Kind::Lava) return;
  each_cell(lake_box, [&](const Cell& c) {
    const bool is_chosen = hollow.has_in_shell(c) && (c.y < lake_surface || attempt.random.below(2) == 1);
    if (is_chosen && is_solid(area[corner + c])) area.set(corner + c, Kind::Stone);
  });
}

void grow_blob(const Attempt& attempt, const SineTable& sines, std::int32_t size, Kind host, Block block) {
  constexpr float pi = std::numbers::pi_v<float>;
  Random& random = attempt.random;
  const auto n = static_cast<float>(size);
  const float angle = random.real32() * pi;
  const auto end = [&](float direction) {
    return Point{static_cast<float>(attempt.at.x + 8) + direction * (sines.sin(angle) * n / 8),
                 attempt.at.y + random.below(3) + 2.0,
                 static_cast<float>(attempt.at.z + 8) + direction * (sines.cos(angle) * n / 8)};
  };
  const Point from = end(1);
  const Point way = end(-1) - from;
  Blob blob(attempt.area.corner, attempt.at.y);
  for (std::int32_t t = 0; t <= size; ++t) {
    const Point centre = from + Point{way.x * t / size, way.y * t / size, way.z * t / size};
    const double swell = sines.sin(static_cast<float>(t) * pi / n) + 1;
    blob.add_ball(centre, (swell * (random.real() * size / 16) + 1) / 2);
  }
  blob.replace(attempt.area, host, block);
}

}  // namespace wgc::beta
