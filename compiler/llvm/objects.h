// A world as object files, which jit.cpp loads and link.cpp links.
//
//   unit_object   the routines of one unit for one target; loop and groups write the vector code in them
//   objects       the units in parallel, and one more object with the program's data and the tables of kernels
//   emit          LLVM's code generator
#pragma once

#include <string>
#include <vector>

#include "compiler/llvm/native.h"
#include "compiler/llvm/target.h"

namespace wgc::compiler::native {

// The only symbol that the objects export.
inline constexpr const char* program_getter = "wgc_compiled_program";

inline const Architecture& architecture_of(const NativeOptions& options) {
  return options.aarch64_runtime.empty() ? host_architecture : aarch64;
}

std::vector<std::string> compile_objects(const ScheduledWorld& world, const NativeOptions& options);

}  // namespace wgc::compiler::native
