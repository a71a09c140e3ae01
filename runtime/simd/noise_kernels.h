// The members of one level's NoiseRoutines.
#pragma once

#include "runtime/noise/noise.h"
#include "runtime/simd/target.h"

WGC_TARGET_BEGIN

void simplex2(const Simplex& noise, Mask mask, const Lanes& x, const Lanes& z, Lanes& out);
void simplex3(const Simplex& noise, Mask mask, const Lanes& x, const Lanes& y, const Lanes& z, Lanes& out);
void cell2(const CellNoise& noise, Mask mask, const Lanes& x, const Lanes& z, Lanes& out);
void cell3(const CellNoise& noise, Mask mask, const Lanes& x, const Lanes& y, const Lanes& z, Lanes& out);
void gradient_warp(const Warp& warp, Mask mask, const Lanes& x, const Lanes& y, const Lanes& z, Lanes& out_x,
                   Lanes& out_y, Lanes& out_z);

void mask_noise(const primitive::MaskNoise& noise, std::int32_t seed, Mask mask, const Lanes& x, const Lanes& y,
                Lanes& out);

WGC_TARGET_END
