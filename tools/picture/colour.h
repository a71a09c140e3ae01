#pragma once

#include <algorithm>
#include <cstdint>

namespace wgc::tools::picture {

// sRGB, from 0 to 1. Light may take a channel past 1 until it is stored.
struct Colour {
  float red = 0, green = 0, blue = 0;
};

struct Pixel {
  std::uint8_t red = 0, green = 0, blue = 0;
};

// From 0xrrggbb; higher bits do not count.
constexpr Colour colour_of(std::uint32_t bits) {
  const auto channel = [&](int shift) { return static_cast<float>(bits >> shift & 255) / 255; };
  return {channel(16), channel(8), channel(0)};
}

constexpr Pixel pixel_of(Colour colour) {
  const auto channel = [](float value) { return static_cast<std::uint8_t>(std::clamp(value * 256, 0.0F, 255.0F)); };
  return {channel(colour.red), channel(colour.green), channel(colour.blue)};
}

constexpr Colour operator+(Colour a, Colour b) { return {a.red + b.red, a.green + b.green, a.blue + b.blue}; }
constexpr Colour operator*(Colour a, Colour b) { return {a.red * b.red, a.green * b.green, a.blue * b.blue}; }
constexpr Colour operator*(Colour a, float factor) { return a * Colour{factor, factor, factor}; }
constexpr Colour mix(Colour a, Colour b, float share_of_b) { return a * (1 - share_of_b) + b * share_of_b; }

}  // namespace wgc::tools::picture
