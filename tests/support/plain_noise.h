// The noises one sample at a time, written to be obviously right. The vector code is tested and timed against these.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
#include <vector>

#include "runtime/noise/noise.h"
#include "runtime/noise/tables.h"
#include "runtime/random.h"

namespace wgc::plain {

template <int N>
using Point = std::array<double, N>;

// Java's int arithmetic.
inline std::int32_t wrap(std::int64_t v) { return static_cast<std::int32_t>(v); }
inline std::int32_t to_int(double v) {
  if (std::abs(v) < 0x1p31) [[likely]]
    return static_cast<std::int32_t>(v);
  return v > 0 ? std::numeric_limits<std::int32_t>::max() : v < 0 ? std::numeric_limits<std::int32_t>::min() : 0;
}

template <int N>
double simplex_sample(const Point<N>& v) {
  constexpr double skew = N == 2 ? 0.3660254037844386 : 0.3333333333333333;
  constexpr double unskew = N == 2 ? 0.21132486540518713 : 0.16666666666666666;
  double sum = v[0];
  for (int i = 1; i < N; ++i) sum += v[i];
  std::array<std::int64_t, N> cell{};
  std::int64_t cell_sum = 0;
  for (int i = 0; i < N; ++i) {
    const double skewed = v[i] + sum * skew;
    const std::int64_t whole = to_int(skewed);
    cell[i] = wrap(skewed < static_cast<double>(whole) ? whole - 1 : whole);
    cell_sum += cell[i];
  }
  Point<N> r{};
  for (int i = 0; i < N; ++i) r[i] = v[i] - (static_cast<double>(cell[i]) - wrap(cell_sum) * unskew);

  std::array<int, N> rank{};
  for (int i = 0; i < N; ++i) {
    for (int j = i + 1; j < N; ++j) {
      const bool earlier_wins = N == 2 ? r[i] > r[j] : r[i] >= r[j];
      rank[i] += earlier_wins ? 0 : 1;
      rank[j] += earlier_wins ? 1 : 0;
    }
  }

  double total = 0;
  // Unrolled, as anyone would write it out by hand, to keep the benchmark fair.
#pragma clang loop unroll(full)
  for (int corner = 0; corner <= N; ++corner) {
    Point<N> d = r;
    double w = N == 2 ? 0.5 : 0.6;
    for (int i = 0; i < N; ++i) {
      if (corner > 0) d[i] = (r[i] - (rank[i] < corner ? 1 : 0)) + corner * unskew;
      w -= d[i] * d[i];
    }
    if (w < 0) continue;
    int hash = 0;
    for (int i = N - 1; i >= 0; --i) hash = simplex_permutation[(cell[i] + (rank[i] < corner ? 1 : 0) + hash) & 255];
    double slope = simplex_gradients[hash % 12][0] * d[0];
    for (int i = 1; i < N; ++i) slope += simplex_gradients[hash % 12][i] * d[i];
    total += ((w * w) * (w * w)) * slope;
  }
  return (N == 2 ? 70 : 32) * total;
}

template <int N>
class SimplexNoise {
 public:
  SimplexNoise(const SimplexSettings& settings, std::int32_t seed) : settings_(settings), offsets_(settings.octaves) {
    Random random(seed);
    double amplitude = 1;
    double total = 0;
    for (Point<4>& offset : offsets_) {
      for (double& component : offset) component = random.real() * 256;
      total += amplitude;
      amplitude *= settings.persistence;
    }
    normalizer_ = 1 / total;
  }

  double operator()(const Point<N>& p) const {
    double frequency = 1;
    double amplitude = 1;
    double total = 0;
    for (const Point<4>& offset : offsets_) {
      Point<N> v{};
      for (int i = 0; i < N; ++i) {
        v[i] = (p[i] / (N == 3 && i == 1 ? settings_.scale_y : settings_.scale_xz) + offset[i]) * frequency;
      }
      total += simplex_sample<N>(v) * amplitude;
      frequency *= settings_.lacunarity;
      amplitude *= settings_.persistence;
    }
    return total * normalizer_;
  }

 private:
  SimplexSettings settings_;
  std::vector<Point<4>> offsets_;
  double normalizer_;
};

inline constexpr std::array<std::int64_t, 3> primes = {501125321, 1136930381, 1720413743};

inline std::int64_t nearest(double v) { return to_int(v >= 0 ? v + 0.5 : v - 0.5); }
inline std::int32_t scramble(std::int64_t key) { return wrap(std::int64_t{wrap(key)} * 668265261); }

inline float first_amplitude(float gain, int octaves) {
  float total = 0;
  float power = 1;
  for (int i = 0; i < octaves; ++i, power *= gain) total += power;
  return 1 / total;
}

template <int N>
float cell_sample(CellType type, float jitter, std::int64_t seed, Point<N> v) {
  std::array<std::int64_t, N> home{};
  for (int i = 0; i < N; ++i) {
    v[i] = std::clamp(v[i], CellNoise::lowest_position, CellNoise::highest_position);
    home[i] = nearest(v[i]);
  }
  float first = std::numeric_limits<float>::max();
  float second = first;
  std::int32_t first_hash = 0;
  for (int n = 0; n < (N == 2 ? 9 : 27); ++n) {
    const std::array<int, 3> step = {N == 2 ? n / 3 : n / 9, N == 2 ? n % 3 : n / 3 % 3, n % 3};
    std::int64_t key = seed;
    for (int i = 0; i < N; ++i) key ^= (home[i] + step[i] - 1) * primes[i];
    const std::int32_t hash = scramble(key);
    const float* vector = N == 2 ? &cell_vectors_2d[hash & 0x1FE] : &cell_vectors_3d[hash & 0x3FC];
    float square = 0;
    for (int i = 0; i < N; ++i) {
      const float d = static_cast<float>(static_cast<double>(home[i] + step[i] - 1) - v[i]) + vector[i] * jitter;
      square += d * d;
    }
    if (square < first) {
      second = first;
      first = square;
      first_hash = hash;
    } else if (square < second) {
      second = square;
    }
  }
  const float d1 = std::sqrt(first);
  const float d2 = std::sqrt(second);
  switch (type) {
    case CellType::CellValue:
      return static_cast<float>(first_hash) * 0x1p-31F;
    case CellType::Distance:
      return d1 - 1;
    case CellType::Distance2:
      return d2 - 1;
    case CellType::Distance2Add:
      return (d2 + d1) * 0.5F - 1;
    case CellType::Distance2Sub:
      return d2 - d1 - 1;
    case CellType::Distance2Mul:
      return d2 * d1 * 0.5F - 1;
    case CellType::Distance2Div:
      break;
  }
  return d1 / d2 - 1;
}

template <int N>
double cell_noise(const CellSettings& settings, std::int64_t seed, Point<N> v) {
  v[0] /= settings.scale_x;
  if (N == 3) v[1] /= settings.scale_y;
  v[N - 1] /= settings.scale_z;
  const float jitter = 0.5F * static_cast<float>(2 * settings.jitter);
  float amplitude = first_amplitude(0.5F, settings.octaves);
  float total = 0;
  for (int octave = 0; octave < settings.octaves; ++octave) {
    total += cell_sample<N>(settings.type, jitter, seed + octave, v) * amplitude;
    for (double& component : v) component *= 2;
    amplitude *= 0.5F;
  }
  return total;
}

inline std::array<float, 3> warp_sample(std::int64_t seed, const Point<3>& v) {
  std::array<std::int64_t, 3> primed{};
  std::array<std::int64_t, 3> sign{};
  std::array<float, 3> d{};
  std::array<float, 3> e{};
  for (int i = 0; i < 3; ++i) {
    primed[i] = wrap(nearest(v[i]) * primes[i]);
    d[i] = static_cast<float>(v[i]) - static_cast<float>(nearest(v[i]));
    sign[i] = to_int(-d[i] - 1) | 1;
    e[i] = static_cast<float>(sign[i]) * -d[i];
  }
  float w = (0.6F - d[0] * d[0]) - (d[1] * d[1] + d[2] * d[2]);

  std::array<float, 3> sum{};
  const auto push = [&](float weight, const std::array<std::int64_t, 3>& point, const std::array<float, 3>& offset) {
    const std::int32_t hash = scramble(seed ^ point[0] ^ point[1] ^ point[2]);
    const float* gradient = &warp_gradients[hash & 0xFC];
    const float slope = offset[0] * gradient[0] + offset[1] * gradient[1] + offset[2] * gradient[2];
    for (int i = 0; i < 3; ++i) {
      sum[i] += ((weight * weight) * (weight * weight)) * (slope * cell_vectors_3d[(hash >> 6 & 0x3FC) + i]);
    }
  };
  const auto contribute = [&] {
    if (w > 0) push(w, primed, d);
    const auto j = std::ranges::max_element(e) - e.begin();
    const float u = w + e[j] + e[j];
    if (!(u > 1)) return;
    auto neighbour = primed;
    auto offset = d;
    neighbour[j] -= sign[j] * primes[j];
    offset[j] += static_cast<float>(sign[j]);
    push(u - 1, neighbour, offset);
  };

  contribute();
  for (int i = 0; i < 3; ++i) {
    e[i] = 0.5F - e[i];
    d[i] = static_cast<float>(sign[i]) * e[i];
    primed[i] += (sign[i] >> 1) & primes[i];
    sign[i] = -sign[i];
  }
  w += (0.75F - e[0]) - (e[1] + e[2]);
  seed += 1293373;
  contribute();
  return sum;
}

inline Point<3> warp(const WarpSettings& settings, std::int64_t seed, Point<3> p) {
  float frequency = 1 / settings.scale;
  float amplitude = settings.factor * first_amplitude(settings.persistence, settings.octaves);
  for (int octave = 0; octave < settings.octaves; ++octave) {
    const double t = (p[0] + p[1] + p[2]) * 0.6666666666666666;
    const auto sum =
        warp_sample(seed + octave, {(t - p[0]) * frequency, (t - p[1]) * frequency, (t - p[2]) * frequency});
    for (int i = 0; i < 3; ++i) p[i] += sum[i] * (amplitude * 32.694283F);
    amplitude *= settings.persistence;
    frequency *= settings.lacunarity;
  }
  return p;
}

}  // namespace wgc::plain
