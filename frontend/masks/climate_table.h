// The two tables over temperature and intensity: which climate owns a cell, and how deep inside it the cell lies.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace wgc::frontend::masks {

struct ClimatePoint {
  double temperature = 0.5, intensity = 0.5, modifier = 1;
};

// A node of the tree. Number 0 is the root, which also stands for no climate.
struct ClimateClaim {
  std::vector<ClimatePoint> points;
  std::vector<std::uint16_t> children;
};

// Row by row, with temperature along a row.
struct ClimateTable {
  std::vector<std::uint16_t> top, final;
};

ClimateTable make_climate_table(std::span<const ClimateClaim> tree);

// The length of the shortest path to an edge of the cell's own label, as a share of the radius and at most 1.
std::vector<double> make_fade_table(const std::vector<std::uint16_t>& labels, double radius);

}  // namespace wgc::frontend::masks
