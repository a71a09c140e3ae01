#include "runtime/decoration/beta/noise.h"

#include <numbers>
#include <numeric>

namespace wgc::beta {
namespace {

// The edges of a cube, and four of them again. Simplex noise takes x and y of the first twelve.
constexpr std::array<Point, 16> directions{{{1, 1, 0},
                                            {-1, 1, 0},
                                            {1, -1, 0},
                                            {-1, -1, 0},
                                            {1, 0, 1},
                                            {-1, 0, 1},
                                            {1, 0, -1},
                                            {-1, 0, -1},
                                            {0, 1, 1},
                                            {0, -1, 1},
                                            {0, 1, -1},
                                            {0, -1, -1},
                                            {1, 1, 0},
                                            {0, -1, 1},
                                            {-1, 1, 0},
                                            {0, -1, -1}}};

double blend(double fraction, double from, double to) {
  const double t = fraction;
  return from + t * t * t * (t * (t * 6 - 15) + 10) * (to - from);
}

}  // namespace

NoiseLayer::NoiseLayer(Random& random) : offset_{random.real() * 256, random.real() * 256, random.real() * 256} {
  std::iota(order_.begin(), order_.end(), 0);
  for (int i = 0; i < 256; ++i) std::swap(order_[i], order_[i + random.below(256 - i)]);
}

double NoiseLayer::gradient(Point p) const {
  p = p + offset_;
  const Cell cell = cell_of(p);
  const Point within = p - point_of(cell);
  const auto corner = [&](int a, int b, int c) {
    return dot(directions[at(at(at(cell.x + a) + cell.y + b) + cell.z + c) & 15], within - point_of({a, b, c}));
  };
  const auto edge = [&](int b, int c) { return blend(within.x, corner(0, b, c), corner(1, b, c)); };
  return blend(within.z, blend(within.y, edge(0, 0), edge(1, 0)), blend(within.y, edge(0, 1), edge(1, 1)));
}

double NoiseLayer::simplex(double x, double y) const {
  constexpr double skew = 0.5 * (std::numbers::sqrt3 - 1);
  constexpr double unskew = (3 - std::numbers::sqrt3) / 6;
  x += offset_.x;
  y += offset_.y;
  const auto low = [](double v) { return truncate(v) - (v > 0 ? 0 : 1); };
  const int i = low(x + (x + y) * skew);
  const int j = low(y + (x + y) * skew);
  const double u = x - (i - (i + j) * unskew);
  const double v = y - (j - (i + j) * unskew);
  const auto corner = [&](int a, int b) {
    const double dx = u - a + (a + b) * unskew;
    const double dy = v - b + (a + b) * unskew;
    const double e = 0.5 - dx * dx - dy * dy;
    const Point& direction = directions[at(i + a + at(j + b)) % 12];
    return e < 0 ? 0 : (e * e) * (e * e) * (direction.x * dx + direction.y * dy);
  };
  return corner(0, 0) + (u > v ? corner(1, 0) : corner(0, 1)) + corner(1, 1);
}

TreeNoise::TreeNoise(std::int64_t seed) {
  constexpr int terrain_layers = 74;
  Random random(seed);
  for (int i = 0; i < terrain_layers + 8; ++i) {
    const NoiseLayer layer(random);
    if (i >= terrain_layers) octaves_.push_back(layer);
  }
}

double TreeNoise::at(Spot corner) const {
  double sum = 0;
  double frequency = 1;
  for (const NoiseLayer& octave : octaves_) {
    sum += octave.gradient({corner.x * 0.5 * frequency, corner.z * 0.5 * frequency, 0}) / frequency;
    frequency /= 2;
  }
  return sum;
}

Climate::Field::Field(std::int64_t seed, int count, double its_scale, double its_ratio)
    : scale(its_scale), ratio(its_ratio) {
  for (Random random(seed); std::ssize(layers) < count;) layers.emplace_back(random);
}

double Climate::Field::at(Spot column) const {
  double sum = 0;
  double share = 1;
  double weight = 0.55;
  for (const NoiseLayer& layer : layers) {
    const double frequency = scale / 1.5 * share;
    sum += 70 * layer.simplex(column.x * frequency, column.z * frequency) * weight;
    share *= ratio;
    weight *= 2;
  }
  return sum;
}

Climate::Climate(std::int64_t seed)
    : heat_(seed * 9871, 4, 0.025F, 0.25),
      wet_(seed * 39811, 4, 0.05F, 1.0 / 3),
      detail_(seed * 543321, 2, 0.25, 0.5882352941176471) {}

double Climate::temperature(Spot column) const {
  const double t = (heat_.at(column) * 0.15 + 0.7) * (1 - 0.01) + detail_at(column) * 0.01;
  return std::clamp(1 - (1 - t) * (1 - t), 0.0, 1.0);
}

double Climate::humidity(Spot column) const {
  return std::clamp((wet_.at(column) * 0.15 + 0.5) * (1 - 0.002) + detail_at(column) * 0.002, 0.0, 1.0);
}

Biome Climate::biome(Spot column) const {
  const auto stepped = [](double value) { return static_cast<float>(truncate(value * 63)) / 63; };
  const float heat = stepped(temperature(column));
  const float rain = stepped(humidity(column)) * heat;
  if (heat < 0.1F || (rain < 0.2F && heat < 0.5F)) return Biome::Tundra;
  if (rain < 0.2F) return heat < 0.95F ? Biome::Savanna : Biome::Desert;
  if (rain > 0.5F && heat < 0.7F) return Biome::Swampland;
  if (heat < 0.5F) return Biome::Taiga;
  if (heat < 0.97F) return rain < 0.35F ? Biome::Shrubland : Biome::Forest;
  return rain < 0.45F ? Biome::Plains : rain < 0.9F ? Biome::SeasonalForest : Biome::Rainforest;
}

}  // namespace wgc::beta
