// Worlds in one process share nothing.
#include <future>
#include <latch>

#include <catch2/catch.hpp>

#include "tests/library/hosting.h"

namespace wgc::test {
namespace {

using Digests = std::vector<std::size_t>;

Digests row_of_chunks(const Host& host, wgc_world* world, bool backwards) {
  constexpr int count = 24;
  Digests digests(count);
  for (int i = 0; i < count; ++i) {
    const int x = backwards ? count - 1 - i : i;
    digests[x] = host.digest(world, x, 0);
  }
  return digests;
}

TEST_CASE("two worlds, and one of them under two seeds, run at once") {
  const Scratch scratch;
  const char* const pack = WGC_ROOT "/assets";
  const std::string paths[] = {
      scratch.compile("hills.so", hills),
      scratch.compile("demo.so", {.size = sizeof hills, .pack_count = 1, .packs = &pack, .world = "Demo"})};
  struct Run {
    int library;
    std::int64_t seed;
    Digests alone;
  };
  Run runs[] = {{0, 1}, {1, 1}, {1, 2}};
  for (Run& run : runs) {
    const Host host(paths[run.library]);
    run.alone = row_of_chunks(host, host.open(run.seed).get(), false);
  }
  REQUIRE(runs[0].alone != runs[1].alone);
  REQUIRE(runs[1].alone != runs[2].alone);

  const Host hosts[] = {Host(paths[0]), Host(paths[1])};
  std::latch start(2 * std::size(runs));
  std::vector<std::future<Digests>> results;
  for (const Run& run : runs) {
    const Host& host = hosts[run.library];
    const std::shared_ptr<wgc_world> world = host.open(run.seed);
    for (const bool backwards : {false, true}) {
      results.push_back(std::async(std::launch::async, [&start, &host, world, backwards] {
        start.arrive_and_wait();
        return row_of_chunks(host, world.get(), backwards);
      }));
    }
  }
  for (std::size_t i = 0; i < results.size(); ++i) CHECK(results[i].get() == runs[i / 2].alone);
}

}  // namespace
}  // namespace wgc::test
