// What a noise can return, for any seed and any finite coordinates of magnitude at most `reach`.
#pragma once

#include "runtime/noise/settings.h"

namespace wgc {

struct NoiseLimits {
  double low, high;
  bool may_be_nan;
};

NoiseLimits limits_of(const SimplexSettings& settings, int dimensions, double reach);
NoiseLimits limits_of(const CellSettings& settings, int dimensions, double reach);

// How far the warp can move one coordinate, or infinity if the result may not be finite.
double warp_displacement(const WarpSettings& settings, double reach);

// Bounds on one octave of amplitude 1; for the warp, within 2^23 cells of the origin. Both noises add up bumps whose
// slope is limited, so a finite search proves them, and the tests carry it out. The true peaks are 0.998 (2D simplex),
// 0.979 (3D simplex) and 1.000 (warp).
inline constexpr double simplex_peak = 1;
inline constexpr double warp_peak = 1.02;

}  // namespace wgc
