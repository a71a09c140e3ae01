// From IR to something that the C API can open.
//
//   passes/      rewrite each unit into one that gives the same bits with less work; pipeline.cpp has their order
//   analysis/    what the passes know of a value: its range, its cost, whether the sign of its zero shows
//   schedule/    decides what is computed for which lanes, in which loop and in which place of the frame
//   interpreter  walks the schedule
//   llvm/        turns the schedule into object code, and loads that or links it with the runtime
#pragma once

#include <functional>
#include <memory>
#include <set>
#include <span>
#include <string>

#include "compiler/schedule/steps.h"
#include "ir/unit.h"
#include "runtime/cpu.h"

namespace wgc::compiler {

struct PassInfo {
  std::string_view name;
  std::string_view purpose;
};

// In the order in which they run.
std::span<const PassInfo> pass_list();

struct PassReport {
  std::string_view pass;
  const ir::Unit& unit;
  double seconds;
  bool changed;
};

struct PassOptions {
  bool optimise = true;
  std::set<std::string, std::less<>> disabled;
  std::string stop_after;  // a pass, or empty to run all
  // Called after each pass on each unit, possibly from several threads at once.
  std::function<void(const PassReport&)> observer;
};

void optimise(ir::World& world, const PassOptions& options);

// Optimises and schedules. The program's fingerprint comes from the IR as given, so it does not depend on the options.
ScheduledWorld prepare(ir::World world, const PassOptions& options);

// Code and data in this process. Every world that was opened from it must be closed before it goes.
class Executable {
 public:
  virtual ~Executable() = default;
  virtual const wgc_program& program() const = 0;
};

// Runs at every CPU level.
std::unique_ptr<Executable> interpret(ScheduledWorld world);

}  // namespace wgc::compiler
