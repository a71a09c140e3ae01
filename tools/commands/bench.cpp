#include <atomic>

#include <fmt/core.h>
#include <sys/resource.h>

#include "tools/build.h"
#include "tools/commands/commands.h"
#include "tools/open_world.h"
#include "tools/output.h"
#include "tools/stopwatch.h"

namespace wgc::tools {
namespace {

struct BenchOptions : WorldOptions {
  AreaOptions region{.area = {0, 0, 16, 16}};
  std::uint32_t repeat = 1;
  bool compare = false;
};

struct Timing {
  double wall_ms() const { return 1000 * seconds / static_cast<double>(chunks); }
  double cpu_ms() const { return 1000 * cpu_seconds / static_cast<double>(chunks); }
  double chunks_per_second() const { return static_cast<double>(chunks) / seconds; }

  std::uint64_t chunks;
  double seconds, cpu_seconds;
  CpuLevel level;
};

// Opening and closing count too, and nothing is kept from one repeat to the next.
Timing measure(const Host& host, const BenchOptions& options) {
  std::atomic<std::uint64_t> chunks = 0;
  wgc_cpu_level level = WGC_CPU_BASELINE;
  const Stopwatch watch;
  for (std::uint32_t i = 0; i < options.repeat; ++i) {
    const OpenWorld world(host, options);
    world.generate(options.region, [&](const wgc_chunk&) { ++chunks; });
    level = world.info().cpu_level;
  }
  return {chunks, watch.seconds(), watch.cpu_seconds(), static_cast<CpuLevel>(level - WGC_CPU_BASELINE)};
}

double peak_mebibytes() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<double>(usage.ru_maxrss) / 1024;
}

void bench(const BenchOptions& options) {
  const Timing timing = measure(host_world(options), options);
  print_result(fmt::format("chunks           {}\n", timing.chunks));
  print_result(fmt::format("CPU level        {}\n", name_of(timing.level)));
  print_result(fmt::format("ms/chunk, wall   {:.3f}\n", timing.wall_ms()));
  print_result(fmt::format("ms/chunk, CPU    {:.3f}\n", timing.cpu_ms()));
  print_result(fmt::format("chunks/s         {:.1f}\n", timing.chunks_per_second()));
  print_result(fmt::format("peak memory      {:.1f} MiB\n", peak_mebibytes()));
}

Host host_in_process(const ir::World& world, WorldOptions options, Backend backend) {
  options.backend = backend;
  return Host(build_executable(world, options));
}

Host host_library(const ir::World& world, const WorldOptions& options) {
  TemporaryFile file(std::filesystem::temp_directory_path(), "a temporary world.so");
  file.write(build_library(world, options));
  return Host(file.path());
}

// Without passes a chunk can take a second, so a corner of the area has to do.
BenchOptions unoptimised_sample(BenchOptions options) {
  options.passes.optimise = false;
  options.repeat = 1;
  options.region.area.width = std::min(options.region.area.width, 2U);
  options.region.area.depth = std::min(options.region.area.depth, 2U);
  return options;
}

void compare(BenchOptions options) {
  options.cache.clear();
  const Stopwatch frontend_watch;
  const ir::World world = load_world(options);
  const double frontend_seconds = frontend_watch.seconds();

  const auto row = [&](std::string_view name, const BenchOptions& run, const auto& build) {
    const Stopwatch watch;
    const Host host = build();
    const double compile_seconds = frontend_seconds + watch.seconds();
    const Timing timing = measure(host, run);
    print_result(fmt::format("{:<16}{:>10.2f}{:>8}{:>15.3f}{:>14.3f}{:>10.1f}\n", name, compile_seconds, timing.chunks,
                             timing.wall_ms(), timing.cpu_ms(), timing.chunks_per_second()));
    flush_results();
  };
  print_result("back end         compile s  chunks  wall ms/chunk  CPU ms/chunk  chunks/s\n");
  const BenchOptions plain = unoptimised_sample(options);
  row("interpreter -O0", plain, [&] { return host_in_process(world, plain, Backend::Interpreter); });
  row("interpreter", options, [&] { return host_in_process(world, options, Backend::Interpreter); });
  row("JIT", options, [&] { return host_in_process(world, options, Backend::Jit); });
  row("AOT", options, [&] { return host_library(world, options); });
}

}  // namespace

Action bench_command(Arguments& arguments) {
  const auto options = std::make_shared<BenchOptions>();
  add_area_options(arguments, options->region);
  arguments.add({"--repeat", "R", "How often to open the world afresh and generate the area (default 1)"},
                [options](const std::string& text) { options->repeat = parse_count(text, 1, 1'000'000); });
  arguments.add_flag("--compare", "Time every back end, and how long each takes to compile",
                     [options] { options->compare = true; });
  add_world_options(arguments, *options);
  return [options] { options->compare ? compare(*options) : bench(*options); };
}

}  // namespace wgc::tools
