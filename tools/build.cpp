#include "tools/build.h"

#include <fstream>
#include <mutex>

#include <fmt/core.h>

#include "compiler/llvm/native.h"
#include "frontend/masks/masks.h"
#include "tools/diagnostics.h"
#include "tools/errors.h"
#include "tools/output.h"
#include "tools/stopwatch.h"

namespace wgc::tools {
namespace {

void print_time(std::string_view step, double seconds, std::string_view remark = "") {
  print_message(fmt::format("{:9.1f} ms  {}{}\n", 1000 * seconds, step, remark));
}

template <typename Step>
auto timed(const WorldOptions& options, std::string_view name, Step step) {
  const Stopwatch watch;
  auto result = step();
  if (options.time_passes) print_time(name, watch.seconds());
  return result;
}

// Adds up the time of each pass over all units, and so over all threads.
class PassTimes {
 public:
  compiler::PassOptions observing(const WorldOptions& options) {
    compiler::PassOptions passes = options.passes;
    if (options.time_passes) passes.observer = [this](const compiler::PassReport& report) { add(report); };
    return passes;
  }

  void print() const {
    for (const Total& total : totals_) {
      print_time(fmt::format("  {}", total.pass), total.seconds, total.changed ? "" : " (changed nothing)");
    }
  }

 private:
  struct Total {
    std::string pass;
    double seconds = 0;
    bool changed = false;
  };

  void add(const compiler::PassReport& report) {
    const std::lock_guard lock(mutex_);
    auto total = std::find_if(totals_.begin(), totals_.end(), [&](const Total& t) { return t.pass == report.pass; });
    if (total == totals_.end()) total = totals_.insert(total, {std::string(report.pass)});
    total->seconds += report.seconds;
    total->changed |= report.changed;
  }

  std::mutex mutex_;
  std::vector<Total> totals_;
};

void require_source(const std::string& world) {
  if (is_library(world)) throw Failure(fmt::format("{} is a library, and this command needs a world's source", world));
}

}  // namespace

bool is_library(const std::string& world) {
  if (world.ends_with(".so")) return true;
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(world, ignored)) return false;  // a look into a pipe would use it up
  std::string magic(4, '\0');
  std::ifstream(world, std::ios::binary).read(magic.data(), 4);
  return magic == "\177ELF";
}

frontend::Loaded read_world(const WorldOptions& options) {
  require_source(options.sources.world);
  return timed(options, "frontend", [&] { return frontend::load_world(options.sources); });
}

ir::World accept(frontend::Loaded loaded) {
  print_brief_diagnostics(loaded.diagnostics);
  if (!loaded.world) throw ReportedFailure();
  return std::move(*loaded.world);
}

ir::World load_world(const WorldOptions& options) { return accept(read_world(options)); }

ir::World load_masks(const WorldOptions& options) {
  return accept(timed(options, "frontend", [&] { return frontend::masks::load_masks(options.sources); }));
}

ir::World load_field(const WorldOptions& options, const std::map<std::string, double>& constants) {
  require_source(options.sources.world);
  return accept(timed(options, "frontend", [&] { return frontend::load_field(options.sources, constants); }));
}

void run_passes(ir::World& world, const WorldOptions& options) {
  PassTimes times;
  compiler::optimise(world, times.observing(options));
  times.print();
}

compiler::ScheduledWorld schedule(ir::World world, const WorldOptions& options) {
  PassTimes times;
  compiler::ScheduledWorld scheduled = timed(
      options, "passes and scheduling", [&] { return compiler::prepare(std::move(world), times.observing(options)); });
  times.print();
  return scheduled;
}

std::unique_ptr<compiler::Executable> build_executable(ir::World world, const WorldOptions& options) {
  compiler::ScheduledWorld scheduled = schedule(std::move(world), options);
  if (options.backend == Backend::Interpreter) return compiler::interpret(std::move(scheduled));
  return timed(options, "code generation",
               [&] { return compiler::jit(scheduled, {{level_to_run(options.cpu)}, options.cache}); });
}

std::string build_library(ir::World world, const WorldOptions& options) {
  const compiler::ScheduledWorld scheduled = schedule(std::move(world), options);
  return timed(options, "code generation and linking", [&] {
    return compiler::link_library(
        scheduled, {levels_to_compile(options.cpu), options.cache, options.aarch64_runtime, options.aarch64_libraries});
  });
}

}  // namespace wgc::tools
