#include "tools/regions/launch.h"

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <thread>

#include <dlfcn.h>
#include <fmt/core.h>
#include <sched.h>

#include "tools/errors.h"

namespace wgc::tools::regions {
namespace {

namespace fs = std::filesystem;

std::uint32_t rank_count(const char* variable) {
  const char* text = std::getenv(variable);
  return text == nullptr ? 1 : static_cast<std::uint32_t>(std::max(std::strtol(text, nullptr, 10), 1L));
}

fs::path find_module() {
  const fs::path programs = fs::read_symlink("/proc/self/exe").parent_path();
  for (const fs::path& folder : {programs, programs.parent_path() / "lib/wgc"}) {
    if (fs::exists(folder / mpi_module_file)) return folder / mpi_module_file;
  }
  throw Failure(fmt::format("this wgc was built without MPI ({} is missing); use --shard instead", mpi_module_file));
}

}  // namespace

const MpiModule* load_mpi_if_launched() {
  if (rank_count("OMPI_COMM_WORLD_SIZE") == 1) return nullptr;
  void* library = ::dlopen(find_module().c_str(), RTLD_NOW | RTLD_GLOBAL);  // Open MPI's own plugins need its symbols
  const void* module = library != nullptr ? ::dlsym(library, mpi_module_symbol) : nullptr;
  if (module == nullptr) throw Failure(fmt::format("cannot load MPI: {}", ::dlerror()));
  return static_cast<const MpiModule*>(module);
}

std::uint32_t default_thread_count() {
  const std::uint32_t ranks = rank_count("OMPI_COMM_WORLD_LOCAL_SIZE");
  const std::uint32_t share = (std::max(std::thread::hardware_concurrency(), 1U) + ranks - 1) / ranks;
  cpu_set_t allowed;
  if (::sched_getaffinity(0, sizeof allowed, &allowed) != 0) return share;
  return std::min<std::uint32_t>(share, CPU_COUNT(&allowed));
}

}  // namespace wgc::tools::regions
