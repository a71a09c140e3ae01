#include "tools/host.h"

#include <fmt/core.h>

#include "tools/build.h"
#include "tools/errors.h"
#include "tools/output.h"

namespace wgc::tools {
namespace {

bool has_build_options(const WorldOptions& options) {
  const frontend::Sources& sources = options.sources;
  return !sources.packs.empty() || sources.dialect || !sources.props || !options.passes.optimise ||
         !options.passes.disabled.empty() || options.backend != Backend::Jit;
}

}  // namespace

Host::Host(std::unique_ptr<compiler::Executable> executable)
    : executable_(std::move(executable)), program_(&executable_->program()) {}

Host::Host(const std::filesystem::path& library) : library_(library) {
  const auto find = [&](const char* name) {
    void* function = library_->find(name);
    if (function == nullptr) throw Failure(fmt::format("{} lacks {}; compile the world again", library.string(), name));
    return function;
  };
#define WGC_FIND(name) api_.name = reinterpret_cast<decltype(api_.name)>(find("wgc_" #name));
  WGC_API_FUNCTIONS(WGC_FIND)
#undef WGC_FIND
  if (api_.api_version() < WGC_API_VERSION) {
    throw Failure(fmt::format("{} has version {} of the C API, and this wgc needs {}; compile the world again",
                              library.string(), api_.api_version(), WGC_API_VERSION));
  }
  program_ = reinterpret_cast<decltype(&wgc_compiled_program)>(find("wgc_compiled_program"))();
}

Host host_world(const WorldOptions& options) {
  const std::string& world = options.sources.world;
  if (!is_library(world)) return Host(build_executable(load_world(options), options));
  if (has_build_options(options)) {
    print_message(fmt::format(
        "wgc: warning: {} is already compiled, so options for sources, passes and the back end do nothing\n", world));
  }
  return Host(world);
}

}  // namespace wgc::tools
