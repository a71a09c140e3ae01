// Decides for which lanes each value is computed.
//
// Every guard opens a scope, whose lanes are those of its parent for which the condition holds. A value belongs in the
// innermost scope around all its uses. That is wasteful in one case: a costly value that two branches need and their
// common scope does not, such as a noise behind both `near the surface` and `in a cave`. Such a value is lazy. It gets
// a routine of its own and a mask of the lanes that are done, and each branch asks for the lanes that it still lacks.
#pragma once

#include "compiler/schedule/graph.h"

namespace wgc::compiler {

struct Placement {
  static constexpr Index root = 0;

  struct Scope {
    Index parent = none;
    Index depth = 0;
    std::vector<Index> guarded;  // the items whose last operand it computes; they have one condition
  };

  struct Seat {
    Index home = none;    // the innermost scope around its uses, or none if it has no use
    bool direct = false;  // one of them is in that scope itself
    bool lazy = false;
    Index site = none;   // where its op runs: at home, or in a scope of its own if it is lazy
    Index inner = none;  // of a guard or a lattice cache
    Index uses = 0;
  };

  std::vector<Scope> scopes;
  std::vector<Seat> seats;  // by item
};

// Takes the guards that would save less than they cost out of the graph.
Placement place(Graph& graph);

}  // namespace wgc::compiler
