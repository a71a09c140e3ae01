#include "runtime/terrain/blend_areas.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "runtime/math/exact.h"

namespace wgc {

double biome_distance(std::int32_t squared) { return std::max(std::sqrt(static_cast<double>(squared)) - 1, 0.0); }

BlendAreas::BlendAreas(std::int32_t radius) {
  const double r = radius + 0.5;
  const auto integral = [](double u) {
    return u > 1 ? std::numbers::pi / 4 : 0.5 * (u * std::sqrt(1 - u * u) + exact_asin(u));
  };
  const auto strip = [&](double from, double to) { return r * r * (integral(to / r) - integral(from / r)); };
  for (std::int32_t squared = 0; biome_distance(squared) < radius; ++squared) {
    beyond.push_back(static_cast<float>(strip(biome_distance(squared), r)));
    before.push_back(strip(0, 0.5 + biome_distance(squared)));
  }
}

}  // namespace wgc
