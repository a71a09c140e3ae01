// What passes between compiled code and the runtime. It may change in every release.
//
// No kernel can reach itself, so every value has a fixed place in the frame of its unit, and a thread needs one frame
// for each unit. Numbers live in slots of 64 lanes, truths in flags of 64 bits.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "runtime/geometry.h"
#include "runtime/lanes.h"
#include "runtime/program/index.h"

namespace wgc {

struct Frame {
  Mask (*call)(Frame& frame, Index site, Mask lanes) = nullptr;  // runs a primitive
  Lanes* slots = nullptr;
  Mask* flags = nullptr;
  const std::uint64_t* layer = nullptr;  // the current span's row of layer values: the bits of a number, or a mask
};

// A kernel as native code, which has no data, or as the interpreter with its steps.
struct KernelCode {
  void (*function)(Frame& frame, Mask lanes, const void* data) = nullptr;
  const void* data = nullptr;
};

// A tile kernel runs on the 64 columns of a tile, at one height or over one span of heights. Its inputs have the same
// places in every frame.
namespace tile_slot {
inline constexpr Index x = 0, z = 1;
// The run of solid or of empty voxels that the current voxel lies in; terrain/runs.h has the definitions.
inline constexpr Index run_top = 2, run_bottom = 3, above = 4, below = 5;
inline constexpr Index count = 6;
}  // namespace tile_slot

namespace tile_flag {
inline constexpr Index lanes = 0;  // the columns that any kernel may be asked about until the next tile
inline constexpr Index solid = 1;
inline constexpr Index count = 2;
}  // namespace tile_flag

// The heights are cut into spans of 64, those into spans of 16, and so on down to single layers.
struct Span {
  static constexpr int split = 4;
  static constexpr int tallest = 64;
  static constexpr int count = world_height + world_height / 4 + world_height / 16 + world_height / 64;

  int bottom = 0;
  int height = 1;

  constexpr int top() const { return bottom + height - 1; }
  constexpr Span part(int i) const { return {bottom + i * height / split, height / split}; }

  // Its row among the layer values: single layers first, then each taller kind.
  constexpr int row() const {
    int first = 0;
    for (int lower = 1; lower < height; lower *= split) first += world_height / lower;
    return first + bottom / height;
  }
};

// One use of a primitive, with the slots of its operands and results.
struct Site {
  Index primitive = none;
  std::vector<Index> operands, results;
};

struct Place {
  Index index = none;
  bool is_flag = false;
};

struct KernelLayout {
  std::vector<Index> arguments;  // of a point kernel: their slots, or none where one is not read
  std::vector<Place> results;
  Index summary = none;  // a kernel that says what this one gives over a whole span
  bool costly = false;   // the summary is worth running even on a single layer
};

// An entry of each span's row of layer values. Over a single layer both extremes are the value itself.
struct LayerValue {
  Index result = none;    // of the layer kernel
  bool greatest = false;  // otherwise the least
};

struct Layout {
  Index slot_count = 0;
  Index flag_count = 0;
  Index column_flag_count = 0;  // the first flags say which column values are known, and are cleared for each tile
  Index lattice_count = 0;
  Index layer_kernel = none;  // of y
  std::vector<LayerValue> layer_values;
  std::vector<KernelLayout> kernels;
  std::vector<Site> sites;
};

}  // namespace wgc

// What the C API calls a program. The compiler writes this struct into a world.so, or builds it in memory.
struct wgc_program {
  const char* data;  // a wgc::Program as bytes
  std::size_t size;
  // For the baseline, AVX2 and AVX-512: the kernels of one unit after the other, or null without that level.
  std::array<const wgc::KernelCode*, 3> code;
};
