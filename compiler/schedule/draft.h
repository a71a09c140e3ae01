// A unit's schedule while it is being written. Each number has a slot of its own until allocate_slots has run.
#pragma once

#include <deque>
#include <map>
#include <utility>

#include "compiler/schedule/graph.h"
#include "compiler/schedule/steps.h"
#include "ir/builder.h"

namespace wgc::compiler {

class Draft {
 public:
  // Tile kernels never interrupt one another, and share their slots. A point kernel can be called from the middle of
  // any other, and is a region to itself.
  static constexpr Index tile_region = 0;

  // The routine that fills column caches, and the flag that says it has run on this tile.
  struct Column {
    Index routine = none;
    Index known = none;
    Operand value;
  };

  Draft(ir::Unit& unit, Layout& unit_layout);

  Index new_slots(Index count = 1) { return std::exchange(layout.slot_count, layout.slot_count + count); }
  Index new_flag() { return layout.flag_count++; }
  Index new_routine(Index region);
  Index new_site(const Primitive& primitive, Site site);
  Index lattice_cache(Index sample);

  Operand layer_value(ir::Value value, bool greatest);
  Column column(ir::Value cache);

  // The layer kernel comes last, once all that the others need from it is known.
  void write_kernels();

  ir::Unit& source;
  Layout& layout;
  std::deque<Routine> routines;
  std::vector<Index> regions;  // by routine

 private:
  void write_kernel(Index kernel, const std::vector<ir::Value>& results, ir::Kernel::Domain domain);

  ir::Builder builder_;
  Costs costs_;
  Index next_known_flag_ = tile_flag::count;
  std::map<ir::Value, Column> columns_;
  std::map<Index, Index> lattices_;
  std::map<std::pair<ir::Value, bool>, Index> layer_values_;
  std::map<ir::Value, Index> layer_results_;
};

// Writes the steps of a routine, and says where its results are. A tuple is the first of a row of slots.
std::vector<Operand> emit_routine(Draft& draft, Index routine, Graph graph, std::vector<Index>* arguments,
                                  bool results_in_frame);

// Lets numbers that are never needed at the same time share a slot, which keeps a kernel's work in the L1 cache.
void allocate_slots(Draft& draft);

}  // namespace wgc::compiler
