#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "tools/picture/colour.h"

namespace wgc::tools::picture {

// A rectangle of values, row by row from the top.
template <typename Value>
class Raster {
 public:
  Raster(int width, int height, Value fill = {})
      : width_(width), height_(height), values_(static_cast<std::size_t>(width) * height, fill) {}

  int width() const { return width_; }
  int height() const { return height_; }
  const Value* data() const { return values_.data(); }
  std::span<const Value> values() const { return values_; }

  Value& at(int x, int y) { return values_[x + static_cast<std::size_t>(width_) * y]; }
  const Value& at(int x, int y) const { return values_[x + static_cast<std::size_t>(width_) * y]; }

  // The edges go on for ever.
  const Value& nearest(int x, int y) const { return at(std::clamp(x, 0, width_ - 1), std::clamp(y, 0, height_ - 1)); }

  // The part must fit. Threads may paste to different places at once.
  void paste(int left, int top, const Raster& part) {
    for (int y = 0; y < part.height(); ++y) std::copy_n(&part.at(0, y), part.width(), &at(left, top + y));
  }

 private:
  int width_, height_;
  std::vector<Value> values_;
};

using Image = Raster<Pixel>;

// The raster of function(x, y), of the same size as another.
template <typename Function>
auto raster_like(const auto& other, Function function) {
  Raster<decltype(function(0, 0))> result(other.width(), other.height());
  for (int y = 0; y < result.height(); ++y) {
    for (int x = 0; x < result.width(); ++x) result.at(x, y) = function(x, y);
  }
  return result;
}

inline Image enlarged(const Image& image, int factor) {
  Image large(image.width() * factor, image.height() * factor);
  for (int y = 0; y < large.height(); ++y) {
    for (int x = 0; x < large.width(); ++x) large.at(x, y) = image.at(x / factor, y / factor);
  }
  return large;
}

}  // namespace wgc::tools::picture
