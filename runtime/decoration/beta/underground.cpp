// Lakes, veins and clay.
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

void fill_ball(Area& area, const Point& centre, double radius, Kind host, Block block) {
  const Cell first = cell_of(centre - Point{radius, radius, radius});
  const Cell last = cell_of(centre + Point{radius, radius, radius});
  const auto square = [&](std::int32_t i, int axis) {
    const double d = (i + 0.5 - centre[axis]) / radius;
    return d * d;
  };
  for (Cell c = first; c.x <= last.x; ++c.x) {
    const double along_x = square(c.x, 0);
    for (c.y = first.y; c.y <= last.y && along_x < 1; ++c.y) {
      const double along_xy = along_x + square(c.y, 1);
      for (c.z = first.z; c.z <= last.z && along_xy < 1; ++c.z) {
        if (area[c] == host && along_xy + square(c.z, 2) < 1) area.set(c, block);
      }
    }
  }
}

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
  for (std::int32_t t = 0; t <= size; ++t) {
    const Point centre = from + Point{way.x * t / size, way.y * t / size, way.z * t / size};
    const double swell = sines.sin(static_cast<float>(t) * pi / n) + 1;
    fill_ball(attempt.area, centre, (swell * (random.real() * size / 16) + 1) / 2, host, block);
  }
}

}  // namespace wgc::beta
