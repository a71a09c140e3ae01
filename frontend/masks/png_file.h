// Decodes a PNG to its stored colours, without regard to alpha or gamma.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace wgc::frontend::masks {

struct DecodedPng {
  std::string problem;  // empty on success
  std::int32_t width = 0, height = 0;
  std::vector<std::uint8_t> rgb;  // row by row
};

DecodedPng decode_png(std::string_view bytes);

}  // namespace wgc::frontend::masks
