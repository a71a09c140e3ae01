// A big tree plans clusters of leaves around its trunk where there is room for them and their branches, and then
// builds.
#include "runtime/decoration/beta/features.h"
#include "runtime/math/exact.h"

namespace wgc::beta {
namespace {

constexpr double probing = 0, drawing = 0.5;

struct Cluster {
  Cell at;
  std::int32_t fork;  // the height at which its branch leaves the trunk
};

// Beta rounds down when it probes a line, and to the nearest when it draws one.
std::vector<Cell> line(const Cell& from, const Cell& to, double rounding) {
  const Cell way = to - from;
  int main = 0;
  for (const int axis : {1, 2}) main = std::abs(way[axis]) > std::abs(way[main]) ? axis : main;
  std::vector<Cell> cells;
  for (int step = 0; way[main] != 0 && step <= std::abs(way[main]); ++step) {
    const int s = way[main] < 0 ? -step : step;
    Cell& cell = cells.emplace_back();
    for (int axis = 0; axis < 3; ++axis)
      cell[axis] = floor_to_int(from[axis] + s * (static_cast<double>(way[axis]) / way[main]) + rounding);
  }
  return cells;
}

bool is_clear(const Area& area, const Cell& from, const Cell& to) {
  return std::ranges::all_of(line(from, to, probing), [&](const Cell& cell) { return is_open(area[cell]); });
}

std::vector<Cluster> plan_clusters(const Area& area, Random& random, const Cell& foot, int height,
                                   std::int32_t trunk_top) {
  std::vector<Cluster> clusters{{foot + up * (height - 5), trunk_top}};
  const double half = height / 2.0;
  for (int level = height - 5; level >= 0 && level >= height * 0.3; --level) {
    const double reach = 0.5 * static_cast<float>(std::sqrt(half * half - (half - level) * (half - level)));
    for (int tries = height <= 10 ? 1 : 2; tries > 0; --tries) {
      const double distance = reach * (random.real32() + 0.328);
      const double angle = static_cast<double>(random.real32()) * 2 * 3.14159;
      const Cell at{floor_to_int(distance * exact_sin(angle) + foot.x + 0.5), foot.y + level - 1,
                    floor_to_int(distance * exact_cos(angle) + foot.z + 0.5)};
      const double slope = length(point_of({at.x - foot.x, 0, at.z - foot.z})) * 0.381;
      const std::int32_t fork = truncate(std::min<double>(at.y - slope, trunk_top));
      if (is_clear(area, at, at + up * 5) && is_clear(area, {foot.x, fork, foot.z}, at)) clusters.push_back({at, fork});
    }
  }
  return clusters;
}

void lay_leaves(Area& area, const Cell& bottom) {
  each_cell({{-2, 0, -2}, {3, 5, 3}}, [&](const Cell& d) {
    const double radius = d.y == 0 || d.y == 4 ? 2 : 3;
    const Point far_corner{std::abs(d.x) + 0.5, 0, std::abs(d.z) + 0.5};
    if (dot(far_corner, far_corner) <= radius * radius && area[bottom + d] == Kind::Air)
      area.set(bottom + d, Kind::Leaves);
  });
}

}  // namespace

void grow_big_tree(const Attempt& attempt) {
  Area& area = attempt.area;
  const Cell& foot = attempt.at;
  Random random(draw_long(attempt.random));
  const int wanted = 5 + random.below(12);
  int height = 0;
  while (height < wanted && is_open(area[foot + up * height])) ++height;
  if (!is_soil(area[foot - up]) || (height < wanted && height < 6)) return;

  const std::int32_t trunk_top = foot.y + truncate(height * 0.618);
  const std::vector<Cluster> clusters = plan_clusters(area, random, foot, height, trunk_top);
  const auto lay_logs = [&](std::int32_t from_y, const Cell& to) {
    for (const Cell& cell : line({foot.x, from_y, foot.z}, to, drawing)) area.set(cell, Kind::Log);
  };
  for (const Cluster& cluster : clusters) lay_leaves(area, cluster.at);
  lay_logs(foot.y, {foot.x, trunk_top, foot.z});
  for (const Cluster& cluster : clusters) {
    if (cluster.fork - foot.y >= height * 0.2) lay_logs(cluster.fork, cluster.at);
  }
}

}  // namespace wgc::beta
