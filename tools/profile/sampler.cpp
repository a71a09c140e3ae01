#include "tools/profile/sampler.h"

#include <chrono>
#include <ctime>
#include <thread>
#include <utility>

#include <pthread.h>

#include "runtime/region.h"
#include "tools/errors.h"

namespace wgc::tools {
namespace {

constexpr std::chrono::microseconds interval{100};
constexpr std::uint64_t enough_samples = 2000;
constexpr double enough_seconds = 1;

double seconds_on(clockid_t clock) {
  timespec now{};
  clock_gettime(clock, &now);
  return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

void sample_once_over(World& world, const wgc_area& area, Samples& samples) {
  // A world lends the same worker again, for as long as only one thread asks.
  const Activity* activity = nullptr;
  world.with_worker([&](Worker& worker) { activity = &worker.activity; });

  clockid_t clock{};
  pthread_getcpuclockid(pthread_self(), &clock);
  const double start = seconds_on(clock);
  const std::jthread watcher([&](const std::stop_token& stop) {
    for (double seen = start; std::this_thread::sleep_for(interval), !stop.stop_requested();) {
      // On a busy machine the thread waits for a core, and more often at some places than at others.
      const double now = seconds_on(clock);
      if (now == std::exchange(seen, now)) continue;
      ++samples
            .counts[{activity->task.load(std::memory_order_relaxed), activity->code.load(std::memory_order_relaxed)}];
      ++samples.total;
    }
  });
  generate_region(world, area, 1, [](void*, const wgc_chunk*) { return 0; }, nullptr);
  samples.cpu_seconds += seconds_on(clock) - start;
  samples.chunks += std::uint64_t{area.width} * area.depth;
}

}  // namespace

Samples sample_generation(const wgc_program& program, const WorldOptions& options, const wgc_area& area) {
  const auto is_inside = [](std::int64_t first, std::int64_t count) {
    return first >= -WGC_LIMIT / WGC_CHUNK_SIZE && first + count <= WGC_LIMIT / WGC_CHUNK_SIZE;
  };
  if (!is_inside(area.x, area.width) || !is_inside(area.z, area.depth)) throw Failure("the area leaves the world");

  const char* seed_override = options.seed_override ? options.seed_override->c_str() : nullptr;
  const OpenOptions opening = open_options(options.seed, seed_override, level_to_run(options.cpu), 0);
  Samples samples;
  while (samples.total == 0 || (samples.total < enough_samples && samples.cpu_seconds < enough_seconds)) {
    World world(program, opening);
    sample_once_over(world, area, samples);
  }
  return samples;
}

}  // namespace wgc::tools
