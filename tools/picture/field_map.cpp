#include "tools/picture/field_map.h"

#include <cmath>
#include <limits>
#include <numbers>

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

Map ramp_map(const Raster<double>& values, Range range, Colour (*colour)(double, Range)) {
  return {raster_like(values, [&](int u, int v) { return pixel_of(colour(values.at(u, v), range)); }),
          ramp_legend(range, colour)};
}

}  // namespace

Range range_of(const Raster<double>& values) {
  Range range{std::numeric_limits<double>::max(), std::numeric_limits<double>::lowest()};
  for (const double value : values.values()) {
    if (std::isfinite(value)) range = {std::min(range.low, value), std::max(range.high, value)};
  }
  return range.low <= range.high ? range : Range{0, 0};
}

Map density_map(const Raster<double>& values, Range range) { return ramp_map(values, range, density_colour); }

Map field_map(std::string_view field, const Raster<double>& values, Range range) {
  if (field != "color" && field != "zone")
    return ramp_map(values, range, range.low < 0 && range.high > 0 ? density_colour : quantity_colour);
  return {raster_like(values, [&](int u, int v) {
    const double value = values.at(u, v);
    if (!std::isfinite(value)) return magenta;
    if (field == "color") return pixel_of(colour_of(static_cast<std::uint32_t>(std::clamp(value, 0.0, 0x1p24 - 1))));
    return value == 0 ? black : colour_of_index(value);
  })};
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
