// The two back ends that give machine code. Both run the same objects.
#pragma once

#include <filesystem>

#include "compiler/compiler.h"

namespace wgc::compiler {

struct NativeOptions {
  std::vector<CpuLevel> levels;  // at least one; the two AVX-512 levels share their kernels
  std::filesystem::path cache;   // the folder that keeps compiled units, if any
  // For a world.so that is to run on AArch64: the runtime as built for it, and the folder of its system libraries.
  std::filesystem::path aarch64_runtime, aarch64_libraries;
};

// $WGC_CACHE_DIR, or else wgc in $XDG_CACHE_HOME or ~/.cache.
std::filesystem::path default_cache_folder();

std::unique_ptr<Executable> jit(const ScheduledWorld& world, const NativeOptions& options);

// The bytes of a world.so.
std::string link_library(const ScheduledWorld& world, const NativeOptions& options);

}  // namespace wgc::compiler
