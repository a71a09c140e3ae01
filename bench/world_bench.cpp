// The cost of a chunk and of compiling, for each back end and with each pass switched off in turn.
//
//   world_bench [benchmark flags] [WORLD [PACK...]]      the demo world by default
#include <cstdio>
#include <stdexcept>

#include <benchmark/benchmark.h>

#include "tools/build.h"
#include "tools/open_world.h"
#include "tools/output.h"

namespace wgc::tools {
namespace {

using Build = Host (*)(const ir::World&, WorldOptions);

Host jit(const ir::World& world, WorldOptions options) {
  options.backend = Backend::Jit;
  return Host(build_executable(world, options));
}

Host interpreter(const ir::World& world, WorldOptions options) {
  options.backend = Backend::Interpreter;
  return Host(build_executable(world, options));
}

Host library(const ir::World& world, WorldOptions options) {
  options.cpu = Cpu::Native;
  TemporaryFile file(std::filesystem::temp_directory_path(), "a temporary world.so");
  file.write(build_library(world, options));
  return Host(file.path());
}

// Each iteration opens the world afresh and generates a square of chunks on one thread.
void add_chunks(const std::string& name, const ir::World& world, const WorldOptions& options, Build build,
                std::uint32_t side) {
  benchmark::RegisterBenchmark(("chunks/" + name).c_str(),
                               [=, &world](benchmark::State& state) {
                                 const Host host = build(world, options);
                                 while (state.KeepRunningBatch(side * side)) {
                                   OpenWorld(host, options).generate({{0, 0, side, side}, 1}, [](const wgc_chunk&) {});
                                 }
                               })
      ->Unit(benchmark::kMillisecond)
      ->Iterations(side * side * (side > 2 ? 3 : 1));
}

void add_compiling(const std::string& name, const ir::World& world, const WorldOptions& options, Build build) {
  benchmark::RegisterBenchmark(("compile/" + name).c_str(),
                               [=, &world](benchmark::State& state) {
                                 while (state.KeepRunning()) build(world, options);
                               })
      ->Unit(benchmark::kMillisecond)
      ->MeasureProcessCPUTime();
}

void run(const WorldOptions& options) {
  constexpr std::uint32_t side = 12;
  const ir::World world = load_world(options);
  for (const auto& [name, build] :
       std::map<std::string, Build>{{"aot", library}, {"interpreter", interpreter}, {"jit", jit}}) {
    add_chunks(name, world, options, build, side);
    add_compiling(name, world, options, build);
  }
  WorldOptions plain = options;
  plain.passes.optimise = false;
  add_chunks("interpreter-O0", world, plain, interpreter, 2);
  for (const compiler::PassInfo& pass : compiler::pass_list()) {
    WorldOptions without = options;
    without.passes.disabled.emplace(pass.name);
    add_chunks("jit-without/" + std::string(pass.name), world, without, jit, side);
  }
  benchmark::RunSpecifiedBenchmarks();
}

}  // namespace
}  // namespace wgc::tools

int main(int count, char** words) {
  benchmark::Initialize(&count, words);
  wgc::tools::WorldOptions options{.sources = {"Demo", {WGC_ASSETS}}, .seed = 123};
  if (count > 1) options.sources = {words[1], {words + 2, words + count}};
  try {
    wgc::tools::run(options);
  } catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 1;
  }
}
