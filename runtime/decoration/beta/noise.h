// Beta's noises, as far as population needs them: the density of trees, and the climate.
#pragma once

#include <vector>

#include "runtime/decoration/beta/blocks.h"
#include "runtime/random.h"
#include "runtime/terrain/places.h"

namespace wgc::beta {

class NoiseLayer {
 public:
  explicit NoiseLayer(Random& random);

  double gradient(Point p) const;
  double simplex(double x, double y) const;

 private:
  int at(int index) const { return order_[index & 255]; }

  Point offset_;
  std::array<std::uint8_t, 256> order_{};
};

class TreeNoise {
 public:
  explicit TreeNoise(std::int64_t seed);

  double at(Spot corner) const;

 private:
  std::vector<NoiseLayer> octaves_;
};

class Climate {
 public:
  explicit Climate(std::int64_t seed);

  double temperature(Spot column) const;
  double humidity(Spot column) const;
  Biome biome(Spot column) const;

 private:
  struct Field {
    Field(std::int64_t seed, int count, double its_scale, double its_ratio);
    double at(Spot column) const;

    std::vector<NoiseLayer> layers;
    double scale, ratio;
  };

  double detail_at(Spot column) const { return detail_.at(column) * 1.1 + 0.5; }

  Field heat_, wet_, detail_;
};

}  // namespace wgc::beta
