// The functions of wgc_compiler.h: they check arguments, and let no exception, signal or output reach the host.
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <mutex>
#include <span>

#include <wgc_compiler.h>

#include "compiler/llvm/native.h"
#include "compiler/llvm/signals.h"
#include "compiler/parallel.h"
#include "frontend/frontend.h"
#include "runtime/program/layout.h"
#include "tools/output.h"

using namespace wgc;

namespace {

// The host holds the base, and wgc_free_program finds the rest from it.
struct OwnedProgram : wgc_program {
  explicit OwnedProgram(std::unique_ptr<compiler::Executable> built)
      : wgc_program(built->program()), executable(std::move(built)) {}

  std::unique_ptr<compiler::Executable> executable;
};

struct Refusal {
  wgc_status status;
  const char* reason;  // null if the frontend has given it
};

void require(bool condition, const char* reason) {
  if (!condition) throw Refusal{WGC_ERROR_ARGUMENT, reason};
}

void check_options(const wgc_compiler_options* options) {
  require(options != nullptr, "the options are NULL");
  require(options->size >= sizeof(wgc_compiler_options), "the size of the options is too small");
  require(options->world != nullptr, "the world is NULL");
  require(options->pack_count == 0 || options->packs != nullptr, "the packs are NULL");
  for (const char* pack : std::span(options->packs, options->pack_count)) require(pack != nullptr, "a pack is NULL");
  require(options->dialect <= WGC_DIALECT_2026_03, "the dialect is unknown");
  require(options->backend <= WGC_BACKEND_INTERPRETER, "the back end is unknown");
  require(options->cpu_level <= WGC_CPU_AVX512_VBMI, "the CPU level is unknown");
}

frontend::Sources sources_of(const wgc_compiler_options& options) {
  frontend::Sources sources{.world = options.world,
                            .packs = {options.packs, options.packs + options.pack_count},
                            .props = options.no_props == 0};
  if (options.dialect != WGC_DIALECT_RECOGNISED) {
    sources.dialect = static_cast<frontend::Dialect>(options.dialect - WGC_DIALECT_2026_02);
  }
  return sources;
}

compiler::ScheduledWorld schedule(const wgc_compiler_options& options, std::string& messages) {
  frontend::Loaded loaded = frontend::load_world(sources_of(options));
  std::string errors;
  for (const frontend::Diagnostic& diagnostic : loaded.diagnostics) {
    if (diagnostic.severity == frontend::Diagnostic::Severity::Error) {
      errors += to_text(diagnostic);
    } else if (diagnostic.needed) {
      messages += to_text(diagnostic);
    }
  }
  messages += errors;
  if (!loaded.world) throw Refusal{WGC_ERROR_SOURCE, nullptr};
  return compiler::prepare(std::move(*loaded.world), {});
}

compiler::NativeOptions native_options(const wgc_compiler_options& options, std::vector<CpuLevel> default_levels) {
  compiler::NativeOptions native{std::move(default_levels)};
  if (options.cpu_level != WGC_CPU_BEST) native.levels = {static_cast<CpuLevel>(options.cpu_level - WGC_CPU_BASELINE)};
  if (options.cache_folder != nullptr) native.cache = options.cache_folder;
  return native;
}

std::unique_ptr<compiler::Executable> build(const wgc_compiler_options& options, std::string& messages) {
  compiler::ScheduledWorld world = schedule(options, messages);
  if (options.backend == WGC_BACKEND_INTERPRETER) return compiler::interpret(std::move(world));
  const std::optional<CpuLevel> host = host_cpu_level();
  if (!host) throw Refusal{WGC_ERROR_CPU, "this processor is too old"};
  return compiler::jit(world, native_options(options, {*host}));
}

// The frontend needs more stack than a host's thread may have. A thread of our own can also block the signals of a
// failed write, without a change that the host could see.
void run_on_own_thread(const std::function<void()>& job) {
  static std::mutex turn;  // lld resets LLVM's global options, which another compilation would be reading
  const std::lock_guard lock(turn);
  compiler::in_parallel(1, [&](std::size_t) {
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGPIPE);
    sigaddset(&signals, SIGXFSZ);
    pthread_sigmask(SIG_BLOCK, &signals, nullptr);
    compiler::keep_signal_handlers();
    job();
  });
}

wgc_status status_of(const std::function<void()>& job, std::string& messages) {
  const auto failed = [&](wgc_status status, const char* reason) {
    if (reason != nullptr) messages += std::string("error: ") + reason + '\n';
    return status;
  };
  try {
    run_on_own_thread(job);
    return WGC_OK;
  } catch (const Refusal& refusal) {
    return failed(refusal.status, refusal.reason);
  } catch (const std::bad_alloc&) {
    return failed(WGC_ERROR_MEMORY, "out of memory");
  } catch (const std::runtime_error& error) {
    return failed(WGC_ERROR_SYSTEM, error.what());
  } catch (const std::exception& error) {
    return failed(WGC_ERROR_INTERNAL, error.what());
  }
}

template <typename Job>
wgc_status guarded(char** diagnostics, Job job) noexcept {
  if (diagnostics != nullptr) *diagnostics = nullptr;
  try {
    std::string messages;
    const wgc_status status = status_of([&] { job(messages); }, messages);
    if (diagnostics != nullptr) *diagnostics = strdup(messages.c_str());
    return status;
  } catch (...) {
    return WGC_ERROR_MEMORY;  // not even a message could be made
  }
}

}  // namespace

wgc_status wgc_compile(const wgc_compiler_options* options, const wgc_program** program, char** diagnostics) {
  if (program != nullptr) *program = nullptr;
  return guarded(diagnostics, [&](std::string& messages) {
    require(program != nullptr, "the place for the program is NULL");
    check_options(options);
    *program = std::make_unique<OwnedProgram>(build(*options, messages)).release();
  });
}

wgc_status wgc_compile_library(const wgc_compiler_options* options, const char* path, char** diagnostics) {
  return guarded(diagnostics, [&](std::string& messages) {
    require(path != nullptr, "the path is NULL");
    check_options(options);
    tools::check_output_path(path, options->world);
    const auto native = native_options(*options, {CpuLevel::Baseline, CpuLevel::Avx2, CpuLevel::Avx512});
    tools::replace_file(path, compiler::link_library(schedule(*options, messages), native));
  });
}

void wgc_free_program(const wgc_program* program) { delete static_cast<const OwnedProgram*>(program); }

void wgc_free_diagnostics(char* diagnostics) { std::free(diagnostics); }
