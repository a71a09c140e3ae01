#include "runtime/noise/noise.h"

#include "runtime/random.h"

namespace wgc {
namespace {

// The first amplitude of a series of octaves whose amplitudes add up to 1.
float leading_share(float persistence, std::int32_t octaves) {
  float total = 1;
  float amplitude = persistence;
  for (std::int32_t octave = 1; octave < octaves; ++octave) {
    total += amplitude;
    amplitude *= persistence;
  }
  return 1 / total;
}

}  // namespace

Simplex::Simplex(const SimplexSettings& settings, std::int32_t seed)
    : scale_xz(settings.scale_xz), scale_y(settings.scale_y) {
  Random random(seed);
  double frequency = 1;
  double amplitude = 1;
  double total = 0;
  for (std::int32_t octave = 0; octave < settings.octaves; ++octave) {
    octaves.push_back({{random.real() * 256, random.real() * 256, random.real() * 256}, frequency, amplitude});
    random.real();  // Hytale draws an offset for a fourth axis.
    total += amplitude;
    frequency *= settings.lacunarity;
    amplitude *= settings.persistence;
  }
  normalizer = 1 / total;
}

CellNoise::CellNoise(const CellSettings& from, std::int32_t seed)
    : settings(from),
      first_seed(static_cast<std::uint32_t>(seed)),
      first_amplitude(leading_share(0.5F, from.octaves)),
      jitter(0.5F * static_cast<float>(2 * from.jitter)) {}

Warp::Warp(const WarpSettings& from, std::int32_t seed)
    : settings(from),
      first_seed(static_cast<std::uint32_t>(seed)),
      first_frequency(1 / from.scale),
      first_amplitude(from.factor * leading_share(from.persistence, from.octaves)) {}

}  // namespace wgc
