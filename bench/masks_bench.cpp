// The cost of world masks: of sampling each field, and of opening them for a seed.
//
//   masks_bench [benchmark flags] [World.json]      the example by default
#include <cstdio>

#include <benchmark/benchmark.h>

#include "runtime/random.h"
#include "tools/build.h"
#include "tools/open_world.h"

namespace wgc::tools {
namespace {

constexpr int side = 1000;
constexpr int spacing = 16;
constexpr std::size_t batch = 8000;
static_assert(side * side % batch == 0);

// A million columns of one square, row by row or at random. In rows, neighbours mostly skip the same noises.
std::vector<wgc_point> columns(bool scattered) {
  Random random(1);
  std::vector<wgc_point> points;
  for (int i = 0; i < side * side; ++i) {
    const int cell = scattered ? random.below(side * side) : i;
    const int x = (cell % side - side / 2) * spacing;
    const int z = (cell / side - side / 2) * spacing;
    points.push_back({static_cast<double>(x), 0, static_cast<double>(z)});
  }
  return points;
}

void run(const WorldOptions& options) {
  const Host host(build_executable(load_masks(options), options));
  const OpenWorld world(host, options);
  for (const bool scattered : {false, true}) {
    for (std::uint32_t field = 0; field < world.info().field_count; ++field) {
      const std::string name = std::string(scattered ? "scattered/" : "rows/") + world.info().fields[field];
      benchmark::RegisterBenchmark(name.c_str(), [&world, field, scattered](benchmark::State& state) {
        const std::vector<wgc_point> points = columns(scattered);
        while (state.KeepRunning()) {
          for (std::size_t first = 0; first < points.size(); first += batch) {
            benchmark::DoNotOptimize(world.sample(field, std::span(points).subspan(first, batch)));
          }
        }
      })->Unit(benchmark::kMillisecond);
    }
  }
  benchmark::RegisterBenchmark("open", [&](benchmark::State& state) {
    for (WorldOptions seeded = options; state.KeepRunning(); ++seeded.seed) {
      benchmark::DoNotOptimize(OpenWorld(host, seeded).places());
    }
  })->Unit(benchmark::kMillisecond);
  benchmark::RunSpecifiedBenchmarks();
}

}  // namespace
}  // namespace wgc::tools

int main(int count, char** words) {
  benchmark::Initialize(&count, words);
  try {
    wgc::tools::run({.sources = {count > 1 ? words[1] : WGC_EXAMPLE}, .seed = 123});
  } catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 1;
  }
}
