// A map is lit by a warm sun and a cool sky. The sun's share depends on the slope and on cast shadows; the sky's is
// less in hollows. Slopes come from smoothed heights, because whole blocks would draw a contour line at every step.
#include "tools/picture/shading.h"

#include <cmath>

namespace wgc::tools::picture {
namespace {

using Heights = Raster<float>;

constexpr Colour sunlight{0.56F, 0.52F, 0.43F};
constexpr Colour skylight{0.50F, 0.54F, 0.63F};
constexpr float sun_rise = 1.0F;  // blocks up for each block towards the sun
constexpr float diagonal = 1.4142F;

Heights ground_of(const Surface& surface) {
  return raster_like(surface, [&](int x, int z) -> float { return surface.at(x, z).ground_height; });
}

// The mean over a square of 2 radius + 1 columns.
Heights blurred(const Heights& heights, int radius) {
  const auto along = [radius](const Heights& from, int dx, int dz) {
    return raster_like(from, [&](int x, int z) {
      float sum = 0;
      for (int i = -radius; i <= radius; ++i) sum += from.nearest(x + i * dx, z + i * dz);
      return sum / static_cast<float>(2 * radius + 1);
    });
  };
  return along(along(heights, 1, 0), 0, 1);
}

// The height below which each column lies in the shadow of others.
Heights shadow_heights(const Heights& heights) {
  Heights shadow(heights.width(), heights.height());
  for (int z = 1; z < heights.height(); ++z) {
    for (int x = 1; x < heights.width(); ++x) {
      shadow.at(x, z) = std::max(shadow.at(x - 1, z - 1), heights.at(x - 1, z - 1)) - sun_rise * diagonal;
    }
  }
  return shadow;
}

// The unit vector that stands on the ground.
struct Normal {
  float west, north, up;
};

Normal normal_at(const Heights& heights, int x, int z) {
  const float west = (heights.nearest(x + 1, z) - heights.nearest(x - 1, z)) / 2;
  const float north = (heights.nearest(x, z + 1) - heights.nearest(x, z - 1)) / 2;
  const float length = std::hypot(west, north, 1.0F);
  return {west / length, north / length, 1 / length};
}

// How much of the sun a slope catches; 1 on level ground.
float facing_sun(const Heights& heights, int x, int z) {
  const Normal normal = normal_at(heights, x, z);
  return std::max(0.0F, normal.up + (normal.west + normal.north) / (diagonal * sun_rise));
}

// The same for the sky. It is brightest across the sun's direction, so that slopes in shadow keep their relief.
float facing_sky(const Heights& heights, int x, int z) {
  const Normal normal = normal_at(heights, x, z);
  return 0.85F + 0.15F * normal.up + 0.16F * (normal.north - normal.west);
}

class Lighting {
 public:
  explicit Lighting(const Surface& surface)
      : ground_(ground_of(surface)),
        smooth_(blurred(ground_, 1)),
        surroundings_(blurred(smooth_, 7)),
        shadow_(shadow_heights(smooth_)) {}

  Colour on_ground(int x, int z) const {
    const float slope = std::lerp(facing_sun(smooth_, x, z), facing_sun(ground_, x, z), 0.2F);
    const float open_sky = std::clamp(1 + 0.04F * (smooth_.at(x, z) - surroundings_.at(x, z)), 0.7F, 1.1F);
    return sunlight * (slope * unshadowed(x, z, smooth_.at(x, z))) + skylight * (open_sky * facing_sky(smooth_, x, z));
  }

  Colour on_fluid(int x, int z, float height) const {
    return sunlight * std::lerp(unshadowed(x, z, height), 1.0F, 0.4F) + skylight;
  }

  float smooth_height(int x, int z) const { return smooth_.at(x, z); }

 private:
  float unshadowed(int x, int z, float height) const {
    constexpr float soft_edge = 6;
    return std::clamp(1 - (shadow_.at(x, z) - height) / soft_edge, 0.15F, 1.0F);
  }

  Heights ground_, smooth_, surroundings_, shadow_;
};

// Bright channels approach 1 without reaching it, or sunlit snow and sand would be flat.
Colour with_soft_highlights(Colour colour) {
  const auto soften = [](float value) {
    constexpr float knee = 0.7F;
    return value < knee ? value : 1 - (1 - knee) * std::exp((knee - value) / (1 - knee));
  };
  return {soften(colour.red), soften(colour.green), soften(colour.blue)};
}

}  // namespace

Image shaded_map(const Surface& surface, std::span<const Look> looks) {
  const Lighting lighting(surface);
  return raster_like(surface, [&](int x, int z) {
    const Column& column = surface.at(x, z);
    const std::optional<BlockLook>& block = looks[column.ground].block;
    const Colour ground =
        block ? with_soft_highlights(block->tinted(column.tint) * lighting.on_ground(x, z)) : backdrop;
    if (column.fluid_height == 0) return pixel_of(ground);
    const float level = column.fluid_height;
    const float depth = std::max(level - lighting.smooth_height(x, z), 0.5F);
    return pixel_of(looks[column.fluid].fluid->over(ground, depth, lighting.on_fluid(x, z, level)));
  });
}

Image height_map(const Surface& surface, Range range) {
  const Heights smooth = blurred(ground_of(surface), 1);
  return raster_like(surface, [&](int x, int z) {
    const int height = surface.at(x, z).ground_height;
    if (height == 0) return pixel_of(backdrop);
    return pixel_of(height_colour(height - 1, range) * std::lerp(1.0F, facing_sun(smooth, x, z), 0.25F));
  });
}

}  // namespace wgc::tools::picture
