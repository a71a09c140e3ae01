#include "runtime/noise/limits.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>

#include "runtime/noise/noise.h"
#include "runtime/noise/tables.h"

namespace wgc {
namespace {

constexpr NoiseLimits anything = {-infinity, infinity, true};

// Covers a few dozen roundings in f32.
constexpr double slack = 1 + 1e-5;

// Whether the points of two cells can both be at distance 0 from a sample.
//
// On each axis the distance is f32(cell - sample) + shift. The first term is at most 1.5 and off by at most 2^-24, so
// the shifts of two such points differ by a whole number, give or take 2^-23, on every axis.
bool points_may_coincide(float jitter, int dimensions) {
  // No component of a table's vectors exceeds 0.999998, which keeps each point well inside its own cell.
  if (std::abs(jitter) <= 0.5F) return false;

  // Fractions in units of 2^-32, so that whole numbers vanish by wrapping.
  constexpr std::uint32_t tolerance = 1U << 10;
  using Fractions = std::array<std::uint32_t, 3>;
  std::array<Fractions, 256> points{};
  const std::span<const float> vectors = dimensions == 2 ? std::span<const float>(cell_vectors_2d) : cell_vectors_3d;
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (int axis = 0; axis < dimensions; ++axis) {
      const float shift = vectors[i * vectors.size() / points.size() + axis] * jitter;
      points[i][axis] = static_cast<std::uint32_t>(static_cast<std::int64_t>(shift * 0x1p32));
    }
  }
  std::ranges::sort(points, {}, [](const Fractions& point) { return point[0]; });
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (std::size_t ahead = 1; ahead < points.size(); ++ahead) {
      const Fractions& other = points[(i + ahead) % points.size()];
      const auto close = [&](int axis) { return other[axis] - points[i][axis] + tolerance <= 2 * tolerance; };
      if (!close(0)) break;
      if (close(1) && close(2)) return true;
    }
  }
  return false;
}

float highest_cell_sample(const CellNoise& noise, int dimensions) {
  // A sample is within half a cell of one centre on every axis, and for a second centre one of the halves becomes 1.
  const double nearest = (std::sqrt(dimensions) / 2 + std::abs(noise.jitter)) * slack;
  const double second = (std::sqrt(dimensions + 3) / 2 + std::abs(noise.jitter)) * slack;
  switch (noise.settings.type) {
    case CellType::CellValue:
      return 1;
    case CellType::Distance:
      return static_cast<float>(nearest - 1);
    case CellType::Distance2:
    case CellType::Distance2Sub:
      return static_cast<float>(second - 1);
    case CellType::Distance2Add:
      return static_cast<float>((nearest + second) / 2 - 1);
    case CellType::Distance2Mul:
      return static_cast<float>(nearest * second / 2 - 1);
    case CellType::Distance2Div:
      break;
  }
  return 0;
}

// A bound on a component of the summed pushes of a warp octave, for positions up to `cells` from the origin.
//
// From 2^23 on, the offset d from the lattice point is a difference of two rounded numbers: up to one step of f32, D.
// The "sign" is then up to |d| + 1, and e = -sign * d lies in [0, d^2 + |d|]. A push is at most 2 w^4 max|offset|:
//   first lattice, nearest point   w <= 0.6                  offset below 1
//   first lattice, neighbour       w <= D^2 + 2 D - 0.4      offset <= D
//   second lattice, both           w <= 3 D - 0.15           offset <= (D + 1) (D^2 + D + 1)
// Past the int32 range the lattice point stays behind, and the pushes soon overflow.
double highest_push(double cells) {
  if (cells < 0x1p23) return warp_peak / Warp::gain;
  if (!(cells < 0x1p31)) return infinity;
  double step = 1;
  while (cells >= step * 0x1p24) step *= 2;
  const auto push = [](double w, double offset) { return 2 * (w * w) * (w * w) * offset; };
  return push(0.6, 1) + push(step * step + 2 * step, step) + 2 * push(3 * step, (step + 1) * (step * step + step + 1));
}

}  // namespace

// The peak holds for any offset from the cell, so cell numbers that saturate or wrap do no harm. An infinite position
// gives 0; only 0 times infinity gives NaN. Rounding is monotone, so summing the peaks as the noise sums its samples
// needs no margin.
NoiseLimits limits_of(const SimplexSettings& settings, int dimensions, double reach) {
  const auto stays_finite = [&](double scale) { return std::isfinite(reach / scale); };
  const bool finite = stays_finite(settings.scale_xz) && (dimensions == 2 || stays_finite(settings.scale_y));
  const Simplex noise(settings, 0);
  bool may_be_nan = !finite;
  double total = 0;
  for (const Simplex::Octave& octave : noise.octaves) {
    may_be_nan = may_be_nan || !std::isfinite(octave.frequency);
    total += simplex_peak * std::abs(octave.amplitude);
  }
  const double high = total * std::abs(noise.normalizer);
  return std::isfinite(high) ? NoiseLimits{-high, high, may_be_nan} : anything;
}

// Positions are clamped, so the reach matters only if dividing by the scale can give NaN.
NoiseLimits limits_of(const CellSettings& settings, int dimensions, double reach) {
  const auto divides = [&](double scale) { return scale != 0 && !std::isnan(reach / scale); };
  const bool sound =
      divides(settings.scale_x) && divides(settings.scale_z) && (dimensions == 2 || divides(settings.scale_y));
  const CellNoise noise(settings, 0);
  if (!sound || !(std::abs(noise.jitter) < 1e6F)) return anything;

  const float highest = highest_cell_sample(noise, dimensions);
  float low = 0;
  float high = 0;
  float amplitude = noise.first_amplitude;
  for (std::int32_t octave = 0; octave < settings.octaves && amplitude != 0; ++octave) {
    low -= amplitude;
    high += highest * amplitude;
    amplitude *= 0.5F;
  }
  return {low, high, settings.type == CellType::Distance2Div && points_may_coincide(noise.jitter, dimensions)};
}

double warp_displacement(const WarpSettings& settings, double reach) {
  const Warp warp(settings, 0);
  float frequency = warp.first_frequency;
  float amplitude = warp.first_amplitude;
  double moved = 0;
  for (std::int32_t octave = 0; octave < settings.octaves; ++octave) {
    // A lattice coordinate is (2 y + 2 z - x) / 3 times the frequency, by way of x + y + z, which may overflow.
    const double cells = (reach + moved) * 3 * slack * (5.0 / 9) * std::abs(frequency);
    const double shift = highest_push(cells) * std::abs(amplitude * Warp::gain) * slack;
    if (!(shift < std::numeric_limits<float>::max())) return infinity;
    // The shift may round up to a subnormal number, and the new position is rounded too.
    if (shift != 0) moved += shift + std::numeric_limits<float>::denorm_min() + (reach + moved) * 0x1p-52;
    frequency *= settings.lacunarity;
    amplitude *= settings.persistence;
  }
  return moved;
}

}  // namespace wgc
