#include "frontend/masks/climate_table.h"

#include <numbers>
#include <queue>

#include "runtime/maps/mask_plans.h"

namespace wgc::frontend::masks {
namespace {

constexpr int size = climate_table_size;

// 0 if no child wins.
std::uint16_t winning_child(std::span<const ClimateClaim> tree, std::uint16_t parent, int a, int b) {
  std::uint16_t winner = 0;
  double least = infinity;
  for (const std::uint16_t child : tree[parent].children) {
    for (const ClimatePoint& point : tree[child].points) {
      const double da = a - point.temperature * climate_table_scale;
      const double db = b - point.intensity * climate_table_scale;
      if (const double cost = (da * da + db * db) / point.modifier; cost < least) {
        least = cost;
        winner = child;
      }
    }
  }
  return winner;
}

void each_neighbour(int cell, const auto& visit) {
  const int a = cell % size;
  const int b = cell / size;
  for (int j = std::max(b - 1, 0); j <= std::min(b + 1, size - 1); ++j) {
    for (int i = std::max(a - 1, 0); i <= std::min(a + 1, size - 1); ++i) {
      if (i != a || j != b) visit(i + size * j, i != a && j != b);
    }
  }
}

}  // namespace

ClimateTable make_climate_table(std::span<const ClimateClaim> tree) {
  ClimateTable table;
  for (int b = 0; b < size; ++b) {
    for (int a = 0; a < size; ++a) {
      std::uint16_t climate = winning_child(tree, 0, a, b);
      table.top.push_back(climate);
      for (std::uint16_t tier = climate; tier != 0; tier = winning_child(tree, tier, a, b)) climate = tier;
      table.final.push_back(climate);
    }
  }
  return table;
}

// Dijkstra's method, from all edges at once.
std::vector<double> make_fade_table(const std::vector<std::uint16_t>& labels, double radius) {
  using Reached = std::pair<double, int>;
  std::priority_queue<Reached, std::vector<Reached>, std::greater<>> queue;
  std::vector<double> depths(labels.size(), radius);
  const auto reach = [&](int cell, double depth) {
    if (depth < depths[cell]) queue.emplace(depths[cell] = depth, cell);
  };
  for (int cell = 0; cell < size * size; ++cell) {
    each_neighbour(cell, [&](int other, bool is_diagonal) {
      if (!is_diagonal && labels[other] != labels[cell]) reach(cell, 0);
    });
  }
  while (!queue.empty()) {
    const auto [depth, cell] = queue.top();
    queue.pop();
    if (depth > depths[cell]) continue;
    each_neighbour(cell, [&](int other, bool is_diagonal) {
      if (labels[other] == labels[cell]) reach(other, depth + (is_diagonal ? std::numbers::sqrt2 : 1));
    });
  }
  for (double& depth : depths) depth /= radius;
  return depths;
}

}  // namespace wgc::frontend::masks
