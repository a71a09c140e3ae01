// A pattern is a kernel whose lanes are a row of cells, mostly 64 heights of one column. Its block tests take their
// cells from the probe and not from operands, and so can treat a uniform section as one cell.
#pragma once

#include "runtime/props/site.h"

namespace wgc {

// Lane i is the cell first + i * step.
struct Probe {
  Probe(const PropSite& site, const Cell& own_first, const Cell& own_direction = {0, 1, 0})
      : materials(&site.shop.materials),
        space(&site.read),
        turn(site.coordinates.turn),
        own(own_first),
        own_step(own_direction),
        first(site.coordinates.to_world(own_first)),
        step(turn(own_direction)) {}

  Probe moved(const Cell& offset) const {
    Probe probe = *this;
    probe.own = own + offset;
    probe.first = first + turn(offset);
    return probe;
  }
  // Each lane about its own cell.
  Probe turned(Rotation rotation) const {
    Probe probe = *this;
    probe.turn = turn(Orientation::of(rotation));
    return probe;
  }

  const MaterialTable* materials;
  const ReadSpace* space;
  Orientation turn;
  Cell own, own_step;  // as densities see it
  Cell first, step;    // in the world
};

// The lanes at which the pattern matches.
Mask matches(Instance& instance, Index pattern, const Probe& probe, Mask lanes = 1);

// The primitives, at the instance's current probe.
Mask test_blocks(Instance& instance, const primitive::BlockTest& test, Mask lanes);
Mask test_all_around(Instance& instance, const primitive::AllAround& around, Mask lanes);

}  // namespace wgc
