#include "tools/picture/ramps.h"

#include <cmath>
#include <initializer_list>

namespace wgc::tools::picture {
namespace {

constexpr Colour magenta = colour_of(0xff00ff);

double share_of(double value, Range range) {
  const double half_width = range.high / 2 - range.low / 2;  // the whole could overflow
  return half_width > 0 ? std::clamp((value / 2 - range.low / 2) / half_width, 0.0, 1.0) : 0.5;
}

Colour along(std::initializer_list<std::uint32_t> stops, double share) {
  const double place = share * static_cast<double>(stops.size() - 1);
  const std::size_t below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
  return mix(colour_of(stops.begin()[below]), colour_of(stops.begin()[below + 1]),
             static_cast<float>(place - static_cast<double>(below)));
}

}  // namespace

Colour height_colour(double height, Range range) {
  return along({0x14403C, 0x2C7850, 0x7CB060, 0xDCD484, 0xC08C50, 0x94644C, 0xB8A8A4, 0xFFFFFF},
               share_of(height, range));
}

Colour quantity_colour(double value, Range range) {
  return std::isfinite(value) ? along({0x10143a, 0x2a6a8c, 0x62b878, 0xfaf0b0}, share_of(value, range)) : magenta;
}

// The root spends more of each ramp near zero, where the surface is.
Colour density_colour(double value, Range range) {
  if (!std::isfinite(value)) return magenta;
  if (value > 0) return along({0xFCD8A0, 0xD87830, 0x5C2008}, std::sqrt(share_of(value, {0, range.high})));
  return along({0xB8DCF4, 0x4884C0, 0x102850}, value == 0 ? 0 : std::sqrt(share_of(-value, {0, -range.low})));
}

}  // namespace wgc::tools::picture
