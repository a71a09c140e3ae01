#include "tools/picture/layout_map.h"

#include <cmath>

namespace wgc::tools::picture {
namespace {

constexpr int wanted_width = 800;
constexpr Colour sea = colour_of(0x1d3f66);
constexpr Colour white = colour_of(0xffffff);
constexpr Colour ink = colour_of(0x181818);

class Canvas {
 public:
  explicit Canvas(layout::Grid grid)
      : grid_(grid),
        zoom_(std::max(3, wanted_width / grid.width())),
        image_(grid.width() * zoom_, grid.width() * zoom_) {}

  void fill(Index pixel, Colour colour) {
    const layout::Pixel p = grid_.pixel(pixel);
    square((p.i + grid_.radius) * zoom_, (p.j + grid_.radius) * zoom_, zoom_, colour);
  }

  void dot(double x, double z, int size, Colour colour) {
    square(to_image(x) - size / 2, to_image(z) - size / 2, size, colour);
  }

  void line(const layout::Placed& a, const layout::Placed& b, Colour colour) {
    const int length = std::max(std::abs(to_image(a.x) - to_image(b.x)), std::abs(to_image(a.z) - to_image(b.z)));
    const int steps = std::min(length, 2 * image_.width());  // an end may lie far off the grid
    for (int step = 0; step < steps; ++step) {
      const double share = static_cast<double>(step) / steps;
      dot(std::lerp(a.x, b.x, share), std::lerp(a.z, b.z, share), 1, colour);
    }
  }

  Image finish() && { return std::move(image_); }

 private:
  int to_image(double block) const { return floor_to_int((block / layout::pixel_blocks + 0.5 + grid_.radius) * zoom_); }

  void square(int left, int top, int size, Colour colour) {
    if (left >= image_.width() || top >= image_.height()) return;
    for (int y = std::max(top, 0); y < std::min(top + size, image_.height()); ++y) {
      for (int x = std::max(left, 0); x < std::min(left + size, image_.width()); ++x)
        image_.at(x, y) = pixel_of(colour);
    }
  }

  layout::Grid grid_;
  int zoom_;
  Image image_;
};

// Light enough to stand out from the sea and to carry dark marks.
Colour colour_of_biome(const std::string& name) {
  return mix(colour_of(static_cast<std::uint32_t>(Random(text_hash(name)).int32())), colour_of(0xd8e0a0), 0.35F);
}

}  // namespace

Image layout_map(const layout::Plan& plan, const layout::Layout& layout) {
  Canvas canvas(layout.grid);
  for (Index n = 0; n < layout.grid.size(); ++n) {
    canvas.fill(n, layout.biomes[n] == layout::ocean ? sea : colour_of_biome(plan.biomes[layout.biomes[n]]));
  }
  for (const auto& [a, b] : layout.edges) canvas.line(layout.instances[a], layout.instances[b], white);
  for (const layout::Placed& instance : layout.instances) {
    const layout::Card& card = plan.cards[instance.card];
    if (std::holds_alternative<layout::Saturate>(card.rule)) {
      canvas.dot(instance.x, instance.z, 1, ink);
    } else {
      canvas.dot(instance.x, instance.z, 7, ink);
      canvas.dot(instance.x, instance.z, 5, card.in_graph ? colour_of(0xe03020) : white);
    }
  }
  return std::move(canvas).finish();
}

Image score_map(layout::Grid grid, const layout::Scores& scores) {
  Canvas canvas(grid);
  for (Index n = 0; n < grid.size(); ++n) {
    const double total = scores.totals[n];
    canvas.fill(n,
                total == layout::Scores::unavailable ? sea : mix(ink, colour_of(0xf0b020), static_cast<float>(total)));
  }
  for (const Index n : scores.best) canvas.fill(n, white);
  return std::move(canvas).finish();
}

}  // namespace wgc::tools::picture
