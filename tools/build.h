// The compiler's steps as the commands take them: with diagnostics printed, and with times if --time-passes asks.
#pragma once

#include <map>

#include "tools/options.h"

namespace wgc::tools {

// Whether WORLD is a world.so, by its name or its first bytes.
bool is_library(const std::string& world);

// The frontend's answer, of which nothing has been printed.
frontend::Loaded read_world(const WorldOptions& options);

// These print the diagnostics, and throw if there are errors.
ir::World accept(frontend::Loaded loaded);
ir::World load_world(const WorldOptions& options);
ir::World load_masks(const WorldOptions& options);
ir::World load_field(const WorldOptions& options, const std::map<std::string, double>& constants);

void run_passes(ir::World& world, const WorldOptions& options);
compiler::ScheduledWorld schedule(ir::World world, const WorldOptions& options);

// With the back end of the options, for this machine.
std::unique_ptr<compiler::Executable> build_executable(ir::World world, const WorldOptions& options);

// The bytes of a world.so.
std::string build_library(ir::World world, const WorldOptions& options);

}  // namespace wgc::tools
