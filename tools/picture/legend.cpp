#include "tools/picture/legend.h"

#include <cmath>
#include <numeric>

#include <fmt/core.h>

#include "tools/printable.h"

namespace wgc::tools::picture {

Legend ramp_legend(Range range, Colour (*colour_of_value)(double, Range)) {
  constexpr int steps = 3;  // on each side of the middle
  const double middle = range.low < 0 && range.high > 0 ? 0 : std::midpoint(range.low, range.high);
  Legend legend;
  for (int step = steps; step >= -steps; --step) {
    if (step != 0 && range.low == range.high) continue;
    const double value = std::lerp(middle, step > 0 ? range.high : range.low, std::abs(1.0 * step) / steps);
    legend.push_back({pixel_of(colour_of_value(value, range)), fmt::format("{:.5g}", value)});
  }
  return legend;
}

Legend share_legend(const Raster<int>& indices, std::span<const char* const> names, std::span<const Pixel> colours) {
  std::vector<double> counts(names.size());
  for (const int index : indices.values()) {
    if (index >= 0) ++counts[index];
  }
  const double total = std::accumulate(counts.begin(), counts.end(), 0.0);
  std::vector<std::size_t> order(names.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](std::size_t i) { return std::pair(-counts[i], std::string_view(names[i])); });
  Legend legend;
  for (const std::size_t i : order) {
    if (counts[i] > 0)
      legend.push_back({colours[i], fmt::format("{:5.1f}%  {}", 100 * counts[i] / total, printable(names[i]))});
  }
  return legend;
}

std::string to_text(const Legend& legend, bool with_patches) {
  std::string text;
  for (const auto& [colour, meaning] : legend) {
    if (with_patches) text += fmt::format("\x1b[48;2;{};{};{}m    \x1b[0m ", colour.red, colour.green, colour.blue);
    text += fmt::format("#{:02x}{:02x}{:02x}  {}\n", colour.red, colour.green, colour.blue, meaning);
  }
  return text;
}

}  // namespace wgc::tools::picture
