// A unit as a list of things to do: all that a back end needs to know.
//
// A step works on the lanes of a mask. What it leaves in the other lanes of its results is arbitrary, so a back end may
// compute more lanes than were asked for, except where a store merges.
#pragma once

#include <variant>
#include <vector>

#include "ir/op.h"
#include "runtime/program/program.h"

namespace wgc::compiler {

struct Operand {
  enum class Kind : std::uint8_t {
    None,
    Constant,  // the same in all lanes; a truth is 0 or 1
    Layer,     // frame.layer[index], the same in all lanes: the bits of a number, or a mask
    Frame,     // frame.slots[index] for a number, frame.flags[index] for a truth
    Result,    // of the instruction with this index in the same loop
  };

  Kind kind = Kind::None;
  bool is_truth = false;
  Index index = 0;
  double constant = 0;
};

// A lanewise op.
struct Instruction {
  ir::Op op = ir::Op::Add;
  std::array<Operand, 3> operands;
};

namespace step {

// Runs the instructions and then the stores, on one group of lanes after the other. No store goes to a place that the
// loop reads.
struct Loop {
  struct Store {
    Operand value;
    Index to = none;      // a slot or a flag, by the value's type
    bool merges = false;  // the lanes outside the mask keep what they hold
  };

  Index lanes = none;  // a flag, which is not 0
  std::vector<Instruction> instructions;
  std::vector<Store> stores;
};

// Not, And, Or or Select on whole masks.
struct Logic {
  Instruction instruction;
  Index to = none;  // a flag, which may also be an operand
};

// frame.call(frame, site, lanes)
struct Primitive {
  Index site = none;
  Index lanes = none;  // a flag, which is not 0
  Index to = none;     // the flag for its answer, if that is wanted
};

struct Invoke {
  Index routine = none;
  Index lanes = none;  // a flag, which is not 0
};

// If the flag is 0, the next steps are left out. Such stretches nest.
struct SkipIfEmpty {
  Index flag = none;
  Index count = 0;
};

}  // namespace step

using Step = std::variant<step::Loop, step::Logic, step::Primitive, step::Invoke, step::SkipIfEmpty>;

// A function of (frame, lanes). It puts the lanes into a flag, and then takes its steps.
struct Routine {
  Index lanes = none;
  std::vector<Step> steps;
};

struct Schedule {
  // The kernels of the unit's layout, in order, and then the routines that only they invoke.
  std::vector<Routine> routines;
  Index kernel_count = 0;
};

struct ScheduledWorld {
  std::string program;  // a Program as bytes
  std::vector<Schedule> units;
};

}  // namespace wgc::compiler
