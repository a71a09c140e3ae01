// A chunk is a function of world, seed and position, and of nothing else.
#include <mutex>

#include <catch2/catch.hpp>

#include "compiler/analysis/cost.h"
#include "compiler/llvm/native.h"
#include "runtime/random.h"
#include "tests/support/seeds.h"
#include "tests/world/random_json.h"
#include "tests/world/test_world.h"

namespace wgc::test {
namespace {

using frontend::Dialect;
using Digests = std::map<std::pair<int, int>, std::size_t>;

Digests region(const TestWorld& world, const wgc_area& area, std::uint32_t threads) {
  struct Collected {
    std::mutex mutex;
    Digests digests;
    std::size_t calls = 0;
  } collected;
  const auto collect = [](void* user, const wgc_chunk* chunk) {
    auto& [mutex, digests, calls] = *static_cast<Collected*>(user);
    const std::size_t value = digest(*chunk);
    const std::lock_guard lock(mutex);
    digests[{chunk->x, chunk->z}] = value;
    ++calls;
    return 0;
  };
  REQUIRE(wgc_generate_region(world.get(), &area, threads, collect, &collected) == WGC_OK);
  REQUIRE(collected.calls == area.width * area.depth);
  REQUIRE(collected.digests.size() == collected.calls);
  return collected.digests;
}

// Without passes, every voxel pays for the whole graph.
bool is_affordable(const ir::World& world) {
  int cost = 0;
  for (const ir::Unit& unit : world.units) {
    for (const ir::Node& node : unit.nodes) cost += compiler::own_cost(unit, node);
  }
  return cost < 8000;
}

TEST_CASE("random worlds have the same chunks pruned and unpruned, interpreted and native") {
  std::set<std::size_t> distinct;
  for (const int seed : seeds(70)) {
    const Dialect dialect = seed % 5 == 0 ? Dialect::Later : Dialect::Baseline;
    const std::string json = random_world_json(seed, dialect, false);
    const frontend::Loaded loaded = load(json, dialect);
    if (!loaded.world || !is_affordable(*loaded.world)) continue;
    CAPTURE(seed, json);
    Random random(seed);
    compiler::PassOptions some;
    for (const compiler::PassInfo& pass : compiler::pass_list()) {
      if (random.below(4) == 0) some.disabled.emplace(pass.name);
    }
    const auto level = static_cast<CpuLevel>(seed % (static_cast<int>(*host_cpu_level()) + 1));
    const TestWorld native(compiler::jit(compiler::prepare(*loaded.world, {}), {{level}}), 1,
                           {.max_cpu_level = WGC_CPU_BASELINE + static_cast<wgc_cpu_level>(level)});
    const int x = random.below(3) - 1;
    const std::size_t expected = digest(*TestWorld(*loaded.world, {.optimise = false}).chunk(x, -1));
    REQUIRE(digest(*TestWorld(*loaded.world, some).chunk(x, -1)) == expected);
    REQUIRE(digest(*native.chunk(x, -1)) == expected);
    distinct.insert(expected);
  }
  CHECK(distinct.size() >= 20);
}

// With the same material ids, so that digests compare.
ir::World without_props(ir::World world) {
  world.model.stages.clear();
  return world;
}

TEST_CASE("random props are the same whatever the passes, back end, threads, order and store") {
  const Dialect dialect = GENERATE(Dialect::Baseline, Dialect::Later);
  const wgc_area area{-1, -1, 2, 2};
  const std::vector<int> all = seeds(24);
  std::size_t changed = 0;
  for (const int seed : all) {
    const std::string json = random_world_json(seed, dialect, true);
    const frontend::Loaded loaded = load(json, dialect, random_world_prefabs());
    if (!loaded.world) continue;
    CAPTURE(dialect, seed, json);
    const ir::World& world = *loaded.world;
    const Digests expected = region(TestWorld(world, {.disabled = {"props", "tiles"}}), area, 1);

    const std::shared_ptr optimised = compiler::interpret(compiler::prepare(world, {}));
    REQUIRE(region(TestWorld(optimised, 1, {.store_bytes = 1}), area, 3) == expected);
    const TestWorld backwards(world, {.disabled = {seed % 2 == 0 ? "props" : "tiles"}});
    for (auto each = expected.rbegin(); each != expected.rend(); ++each) {
      REQUIRE(digest(*backwards.chunk(each->first.first, each->first.second)) == each->second);
    }
    REQUIRE(digest(*TestWorld(world, {.optimise = false}).chunk(-1, 0)) == expected.at({-1, 0}));
    // Native code takes the longest, so only some worlds get it.
    if (seed % 4 == 0) {
      REQUIRE(region(TestWorld(compiler::jit(compiler::prepare(world, {}), {{*host_cpu_level()}})), area, 2) ==
              expected);
    }
    changed += digest(*TestWorld(without_props(world)).chunk(-1, 0)) != expected.at({-1, 0}) ? 1 : 0;
  }
  CHECK(changed >= all.size() / 2);
}

TEST_CASE("a region gives each chunk once, however it is shared out") {
  const std::shared_ptr executable =
      compiler::jit(compiler::prepare(without_props(accept(load_demo())), {}), {{*host_cpu_level()}});
  for (const wgc_area& area : {wgc_area{-1, 0, 2, 27}, wgc_area{0, -4, 33, 9}}) {
    const Digests expected = region(TestWorld(executable), area, 1);
    for (const std::uint32_t threads : {2, 7}) CHECK(region(TestWorld(executable), area, threads) == expected);
  }
}

TEST_CASE("request order, threads and the size of the store do not show") {
  const std::shared_ptr executable = compiler::jit(compiler::prepare(accept(load_demo()), {}), {{*host_cpu_level()}});
  const wgc_area area{-3, -2, 6, 5};
  const Digests expected = region(TestWorld(executable), area, 1);
  REQUIRE(expected.size() == 30);
  CHECK(region(TestWorld(executable), area, 5) == expected);
  CHECK(region(TestWorld(executable, 1, {.store_bytes = 1}), area, 3) == expected);
  CHECK(region(TestWorld(executable, 2), area, 2) != expected);

  const TestWorld world(executable, 1, {.store_bytes = 1 << 20});
  Random random(1);
  for (int request = 0; request < 40; ++request) {
    const auto& [place, value] = *std::next(expected.begin(), random.below(30));
    CHECK(digest(*world.chunk(place.first, place.second)) == value);
  }
}

}  // namespace
}  // namespace wgc::test
