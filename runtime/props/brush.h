// Collects cells for a material kernel, and writes its answers, 64 at a time and in order.
#pragma once

#include "runtime/props/site.h"

namespace wgc {

struct Counters {
  std::int32_t floor_depth = 0, ceiling_depth = 0, space_above = 0, space_below = 0;
};

class Brush {
 public:
  Brush(const PropSite& site, Index kernel, const Cell& anchor) : site_(site), kernel_(kernel), anchor_(anchor) {}

  void add(const Cell& cell, const Counters& counters = {}) {
    cells_[count_] = cell;
    counters_[count_] = counters;
    if (++count_ == lane_count) flush();
  }

  void flush() {
    if (count_ == 0) return;
    Instance& instance = site_.shop.instance;
    for (int axis = 0; axis < 3; ++axis) load(material_argument::cell + axis, [&](int i) { return cells_[i][axis]; });
    load(material_argument::floor_depth, [&](int i) { return counters_[i].floor_depth; });
    load(material_argument::ceiling_depth, [&](int i) { return counters_[i].ceiling_depth; });
    load(material_argument::space_above, [&](int i) { return counters_[i].space_above; });
    load(material_argument::space_below, [&](int i) { return counters_[i].space_below; });
    site_.shop.set_anchor(kernel_, anchor_);
    instance.run(kernel_, first_lanes(count_));
    const Lanes& symbols = instance.numbers(kernel_);
    for (int i = 0; i < count_; ++i) {
      if (symbols[i] >= 0) site_.put(cells_[i], instance.tables().symbols[static_cast<Index>(symbols[i])]);
    }
    count_ = 0;
  }

 private:
  void load(Index position, auto value) const {
    if (!site_.shop.instance.reads(kernel_, position)) return;
    Lanes& argument = site_.shop.instance.argument(kernel_, position);
    for (int i = 0; i < count_; ++i) argument[i] = value(i);
  }

  const PropSite& site_;
  Index kernel_;
  Cell anchor_;
  int count_ = 0;
  std::array<Cell, lane_count> cells_;
  std::array<Counters, lane_count> counters_;
};

}  // namespace wgc
