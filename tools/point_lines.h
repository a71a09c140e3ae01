// Reads one point a line from standard input, for the commands that answer each with a line.
#pragma once

#include <functional>
#include <span>

#include <wgc.h>

namespace wgc::tools {

enum class PointLine : std::uint8_t {
  Position,  // x y z
  Column,    // x z, both whole and of 32 bits
};

// Hands on the points in batches, and flushes the results of each. A bad line fails after those before it are answered.
void answer_point_lines(PointLine form, const std::function<void(std::span<const wgc_point>)>& answer);

}  // namespace wgc::tools
