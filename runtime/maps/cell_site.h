#pragma once

#include "runtime/lanes.h"
#include "runtime/program/primitives.h"

namespace wgc {

void find_cell_sites(const primitive::CellSite& grid, std::int32_t seed, Mask lanes, const Lanes& x, const Lanes& y,
                     Lanes& site_x, Lanes& site_y, Lanes& draw);

}  // namespace wgc
