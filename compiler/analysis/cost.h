// What it takes to compute a value from nothing. Shared operands count once for each use, so it is an upper estimate,
// good for comparing two values and for telling the cheap from the costly.
#pragma once

#include "ir/unit.h"

namespace wgc::compiler {

// In the unit of ir::OpInfo::cost.
struct Cost {
  float each_voxel = 0;
  float each_column = 0;
  // It needs, in each voxel, a primitive whose range is far cheaper to know than its value.
  bool opaque = false;

  float total() const { return each_voxel + each_column; }
  // A column's values serve some dozens of layers.
  float amortised() const { return each_voxel + each_column / 32; }
};

// Of the node alone.
int own_cost(const ir::Unit& unit, const ir::Node& node);

// Follows a unit as it grows.
class Costs {
 public:
  explicit Costs(const ir::Unit& unit) : unit_(unit) {}

  Cost operator[](ir::Value value);

 private:
  const ir::Unit& unit_;
  std::vector<Cost> known_;
};

}  // namespace wgc::compiler
