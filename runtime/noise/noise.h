// Simplex noise, cell noise and the gradient warp. A noise is prepared once for a seed; after that it is constant, and
// any number of threads may sample it.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "runtime/cpu.h"
#include "runtime/lanes.h"
#include "runtime/noise/settings.h"
#include "runtime/program/primitives.h"

namespace wgc {

struct Simplex {
  struct Octave {
    std::array<double, 3> offset;  // 2D noise takes the first two
    double frequency;
    double amplitude;
  };

  Simplex(const SimplexSettings& settings, std::int32_t seed);

  double scale_xz;
  double scale_y;
  std::vector<Octave> octaves;
  double normalizer;
};

struct CellNoise {
  // Hytale hangs or visits no cell at the ends of the int32 range. We stop positions short of them, counted in cells.
  static constexpr double lowest_position = -0x1p31 + 1;
  static constexpr double highest_position = 0x1p31 - 2;

  CellNoise(const CellSettings& from, std::int32_t seed);

  CellSettings settings;
  std::uint32_t first_seed;
  float first_amplitude;
  float jitter;
};

struct Warp {
  // Scales the pushes of an octave so that together they move a coordinate by at most about 1.
  static constexpr float gain = 32.694283F;

  Warp(const WarpSettings& from, std::int32_t seed);

  WarpSettings settings;
  std::uint32_t first_seed;
  float first_frequency;
  float first_amplitude;
};

// Each call sums all octaves. Outputs must not alias inputs, and their lanes outside the mask may be overwritten.
struct NoiseRoutines {
  void (*simplex2)(const Simplex&, Mask, const Lanes& x, const Lanes& z, Lanes& out);
  void (*simplex3)(const Simplex&, Mask, const Lanes& x, const Lanes& y, const Lanes& z, Lanes& out);
  void (*cell2)(const CellNoise&, Mask, const Lanes& x, const Lanes& z, Lanes& out);
  void (*cell3)(const CellNoise&, Mask, const Lanes& x, const Lanes& y, const Lanes& z, Lanes& out);
  void (*warp)(const Warp&, Mask, const Lanes& x, const Lanes& y, const Lanes& z, Lanes& out_x, Lanes& out_y,
               Lanes& out_z);
  void (*mask)(const primitive::MaskNoise&, std::int32_t seed, Mask, const Lanes& x, const Lanes& y, Lanes& out);
};

template <CpuLevel>
const NoiseRoutines& noise_routines();

}  // namespace wgc
