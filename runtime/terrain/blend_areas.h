// A biome's weight at a column is the area of the strip of a quarter disc that lies beyond the biome's distance.
#pragma once

#include <cstdint>
#include <vector>

namespace wgc {

// From the square of the plain distance: a column and its direct neighbours are all at 0.
double biome_distance(std::int32_t squared);

// Both tables go by squared distance, and end where a biome no longer blends.
struct BlendAreas {
  explicit BlendAreas(std::int32_t radius);

  std::vector<float> beyond;
  std::vector<double> before;  // added for the column's own biome, by the distance to the nearest other one
};

}  // namespace wgc
