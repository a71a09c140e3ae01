// A unit is one graph of values and the kernels that are read off it. Units are optimised and compiled separately.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

#include "ir/op.h"
#include "runtime/program/program.h"

namespace wgc::ir {

// The index of a node. Operands always come before their users.
using Value = Index;

// What a value can change with.
using Axes = std::uint8_t;
namespace axis {
inline constexpr Axes layer = 1;
inline constexpr Axes column = 2;
inline constexpr Axes run = 4;    // of solid or empty voxels
inline constexpr Axes point = 8;  // an argument of a point kernel
inline constexpr Axes span = 16;  // of heights, in a summary
}  // namespace axis

// The outermost loop that a value can be computed in.
enum class Level : std::uint8_t { Layer, Column, Voxel };

constexpr Level level_of(Axes axes) {
  return (axes & ~axis::layer) == 0 ? Level::Layer : axes == axis::column ? Level::Column : Level::Voxel;
}

class Operands {
 public:
  static constexpr std::size_t capacity = 11;

  Operands() = default;
  Operands(std::initializer_list<Value> values) {
    for (const Value value : values) push_back(value);
  }

  void push_back(Value value) { values_.at(size_++) = value; }
  std::size_t size() const { return size_; }
  Value operator[](std::size_t i) const { return values_[i]; }
  Value& operator[](std::size_t i) { return values_[i]; }
  Value back() const { return values_[size_ - 1]; }
  const Value* begin() const { return values_.data(); }
  const Value* end() const { return values_.data() + size_; }
  Value* begin() { return values_.data(); }
  Value* end() { return values_.data() + size_; }
  bool operator==(const Operands&) const = default;

 private:
  std::array<Value, capacity> values_{};
  std::uint32_t size_ = 0;
};

struct Node {
  Op op = Op::Constant;
  Operands operands;
  Index detail = 0;
  double constant = 0;
  // The builder derives these two, except for the type of a constant.
  Type type = Type::Number;
  Axes axes = 0;
};

// What the runtime would like to know of a kernel's result over a whole span of heights.
enum class Summary : std::uint8_t {
  None,
  Bounds,  // of a number: (low, high, may be NaN). Of a truth: (holds throughout, fails throughout)
  Choice,  // of a whole number that is not negative: that number if it stays the same, else -1
};

struct Kernel {
  enum class Domain : std::uint8_t { Tile, Points };

  std::string name;
  Domain domain = Domain::Points;
  std::vector<Value> results;
  Summary wanted_summary = Summary::None;
  Index summary = none;  // the kernel that a pass has made for it
  bool costly = false;
};

// For entries of a unit's tables, the frontend's numbers for where they were written. Empty unless it was asked.
struct Sources {
  std::map<Index, Index> primitives, kernels, prop_fields;
};

struct Unit {
  const Node& operator[](Value value) const { return nodes[value]; }

  std::string name;
  std::vector<Node> nodes;
  UnitTables tables;
  std::vector<Kernel> kernels;
  double reach = column_reach;  // its tile kernels never see a larger |x| or |z|
  Sources sources;
};

struct World {
  WorldModel model;
  std::vector<Unit> units;
};

// Which nodes the roots depend on, themselves included.
std::vector<bool> reachable(const Unit& unit, const std::vector<Value>& roots);

// Drops the nodes that no kernel needs, and renumbers the rest.
void remove_dead_nodes(Unit& unit);

}  // namespace wgc::ir
