// Questions about single places. The callers have checked that those lie in the world.
#pragma once

#include <span>

#include <wgc.h>

#include "runtime/terrain/places.h"
#include "runtime/world.h"

namespace wgc {

std::int32_t height_at(Worker& worker, Spot column);
void density_grid(Worker& worker, const wgc_grid& grid, float* density);
void sample_field(Worker& worker, UnitMember kernel, std::span<const wgc_point> points, double* values);

}  // namespace wgc
