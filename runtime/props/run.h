// Runs a prop. The ops that choose and search are in run.cpp, and those that write much in files of their own.
#pragma once

#include "runtime/props/site.h"

namespace wgc {

// Says whether the prop found a place.
bool run_prop(const PropSite& site, Index prop, const Cell& cell, Rotation yaw = 0);

void paint(const PropSite& site, const prop::Paint& paint, const Cell& anchor);
void raise_terrain(const PropSite& site, const prop::Terrain& terrain, const Cell& anchor);
bool fill_pond(const PropSite& site, const prop::Pond& pond, const Cell& anchor);
void stamp(const PropSite& site, const prop::Stamp& stamp, const Cell& anchor, Rotation yaw);

}  // namespace wgc
