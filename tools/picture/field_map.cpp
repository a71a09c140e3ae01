#include "tools/picture/field_map.h"

#include <array>
#include <cmath>
#include <limits>
#include <numbers>
#include <span>

namespace wgc::tools::picture {
namespace {

constexpr Pixel black{0, 0, 0}, white{255, 255, 255}, magenta{255, 0, 255};

// Steps of the golden angle keep near indices apart in hue.
Pixel colour_of_index(double index) {
  const double hue = index * 2 * std::numbers::pi / (std::numbers::phi * std::numbers::phi);
  const double light = 0.4 + 0.12 * std::fmod(index, 3);
  const auto channel = [&](int third) {
    return static_cast<float>(light + 0.3 * std::cos(hue + third * 2 * std::numbers::pi / 3));
  };
  return pixel_of({channel(0), channel(1), channel(2)});
}

Pixel colour_of_share(double share) {
  constexpr std::array stops{colour_of(0x10143a), colour_of(0x2a6a8c), colour_of(0x62b878), colour_of(0xfaf0b0)};
  const double along = share * (stops.size() - 1);
  const std::size_t below = std::min(static_cast<std::size_t>(along), stops.size() - 2);
  return pixel_of(mix(stops[below], stops[below + 1], static_cast<float>(along - static_cast<double>(below))));
}

}  // namespace

Image field_map(std::string_view field, const Raster<double>& values) {
  double least = std::numeric_limits<double>::max();
  double greatest = -least;
  for (const double value : std::span(values.data(), static_cast<std::size_t>(values.width()) * values.height())) {
    if (!std::isfinite(value)) continue;
    least = std::min(least, value);
    greatest = std::max(greatest, value);
  }
  const double half_range = greatest / 2 - least / 2;  // the whole could overflow
  return raster_like(values, [&](int u, int v) {
    const double value = values.at(u, v);
    if (!std::isfinite(value)) return magenta;
    if (field == "color") return pixel_of(colour_of(static_cast<std::uint32_t>(std::clamp(value, 0.0, 0x1p24 - 1))));
    if (field == "zone") return value == 0 ? black : colour_of_index(value);
    return colour_of_share(half_range > 0 ? (value / 2 - least / 2) / half_range : 0.5);
  });
}

void mark_place(Image& image, const Window& window, double x, double z) {
  constexpr int outer = 10;
  for (int dv = -outer; dv <= outer; ++dv) {
    for (int du = -outer; du <= outer; ++du) {
      const double u = std::round((x - window.x) / window.step) + du;
      const double v = std::round((z - window.z) / window.step) + dv;
      const double off_ring = std::abs(std::hypot(du, dv) - (outer - 2));
      if (off_ring > 2 || u < 0 || v < 0 || u >= image.width() || v >= image.height()) continue;
      image.at(static_cast<int>(u), static_cast<int>(v)) = off_ring < 1 ? white : black;
    }
  }
}

}  // namespace wgc::tools::picture
