#include "tests/compiler/random_graph.h"

#include <catch2/catch.hpp>
#include <wgc.h>

#include "compiler/analysis/range.h"
#include "compiler/llvm/native.h"
#include "ir/print.h"
#include "runtime/world.h"
#include "tests/support/seeds.h"

namespace wgc::test {
namespace {

using compiler::Executable;
using compiler::PassOptions;

// Kernel 0 gives a number and kernel 1 a truth.
ir::World random_world(int seed) {
  ir::World world;
  ir::Unit& unit = world.units.emplace_back();
  const RandomGraph graph(unit, seed);
  for (const ir::Expr result : {graph.last_number(), graph.last_truth() || graph.last_number() > 0}) {
    unit.kernels.push_back({"result", ir::Kernel::Domain::Tile, {result.value}, ir::Summary::Bounds});
  }
  return world;
}

// Runs the kernels of a world's only unit.
class Tiles {
 public:
  Tiles(std::unique_ptr<Executable> executable, CpuLevel level)
      : executable_(std::move(executable)), world_(executable_->program(), {7, 7, level, 0}), worker_(world_) {}
  Tiles(const ir::World& world, const PassOptions& options)
      : Tiles(compiler::interpret(compiler::prepare(world, options)), CpuLevel::Baseline) {}

  Instance& instance() { return worker_.instance(0); }

  // With 0 and 1 for truths.
  Lanes run(Index kernel, Span span, Mask lanes, Index result = 0) {
    instance().enter_span(span);
    instance().run(kernel, lanes);
    return read(kernel, result);
  }
  Lanes read(Index kernel, Index result) {
    if (!instance().layout_of(kernel).results[result].is_flag) return instance().numbers(kernel, result);
    Lanes values{};
    for (const int lane : each_lane(instance().truths(kernel, result))) values[lane] = 1;
    return values;
  }

 private:
  std::unique_ptr<Executable> executable_;
  World world_;
  Worker worker_;
};

void enter_random_tile(Random& random, std::initializer_list<Tiles*> all) {
  const int reach = random.below(3) == 0 ? WGC_LIMIT / tile_size : 20;
  const int x = (random.below(2 * reach) - reach) * tile_size;
  const int z = (random.below(2 * reach) - reach) * tile_size;
  for (Tiles* tiles : all) tiles->instance().enter_tile(x, z, all_lanes);
}

Mask random_lanes(Random& random) {
  const auto bits = [&] {
    return Mask{static_cast<std::uint32_t>(random.int32())} << 32 | static_cast<std::uint32_t>(random.int32());
  };
  const int kind = random.below(3);
  const int thinnings = kind == 2 ? 3 : kind;  // each keeps about half of the lanes
  Mask lanes = all_lanes;
  for (int i = 0; i < thinnings; ++i) lanes &= bits();
  return lanes | lane_bit(random.below(lane_count));
}

bool same_bits(double a, double b) {
  return std::isnan(a) ? std::isnan(b) : a == b && std::signbit(a) == std::signbit(b);
}

void require_same_bits(Tiles& plain, Tiles& other, Random& random) {
  for (int round = 0; round < 24; ++round) {
    if (round % 8 == 0) enter_random_tile(random, {&plain, &other});
    const Span layer{random.below(world_height), 1};
    const Mask lanes = random_lanes(random);
    const Index kernel = random.below(2);
    const Lanes expected = plain.run(kernel, layer, lanes);
    const Lanes actual = other.run(kernel, layer, lanes);
    for (const int lane : each_lane(lanes)) {
      if (!same_bits(expected[lane], actual[lane]))
        FAIL("kernel " << kernel << ": " << actual[lane] << ", not " << expected[lane]);
    }
  }
  SUCCEED();
}

TEST_CASE("every choice of passes gives the bits of the plain interpreter") {
  for (const int seed : seeds(1500)) {
    const ir::World world = random_world(seed);
    Random random(seed);
    PassOptions options;
    for (const compiler::PassInfo& pass : compiler::pass_list()) {
      if (seed % 2 == 1 && random.below(4) == 0) options.disabled.emplace(pass.name);
    }
    CAPTURE(seed, options.disabled);
    Tiles plain(world, {.optimise = false});
    Tiles optimised(world, options);
    require_same_bits(plain, optimised, random);
  }
}

TEST_CASE("native code gives the bits of the plain interpreter at every CPU level") {
  for (const int seed : seeds(60)) {
    const ir::World world = random_world(seed);
    const compiler::ScheduledWorld scheduled = compiler::prepare(world, {.optimise = seed % 4 != 0});
    Random random(seed);
    Tiles plain(world, {.optimise = false});
    for (int number = 0; number <= static_cast<int>(*host_cpu_level()); ++number) {
      const auto level = static_cast<CpuLevel>(number);
      CAPTURE(seed, name_of(level));
      Tiles native(compiler::jit(scheduled, {{level}}), level);
      require_same_bits(plain, native, random);
    }
  }
}

TEST_CASE("every value lies in its static range") {
  for (const int seed : seeds(1000)) {
    ir::World world = random_world(seed);
    ir::Unit& unit = world.units[0];
    std::vector<ir::Value>& watched = unit.kernels[0].results;
    for (ir::Value value = 0; value < unit.nodes.size(); ++value) {
      if (unit[value].type != ir::Type::Tuple) watched.push_back(value);
    }
    compiler::Ranges ranges(unit);
    Tiles tiles(world, {.optimise = false});
    Random random(seed);
    for (int round = 0; round < 6; ++round) {
      enter_random_tile(random, {&tiles});
      tiles.run(0, {random.below(world_height), 1}, all_lanes);
      for (Index i = 0; i < watched.size(); ++i) {
        const compiler::Range range = ranges[watched[i]];
        for (const double value : tiles.read(0, i)) {
          if (std::isnan(value) ? range.may_be_nan : range.holds(value)) continue;
          FAIL("seed " << seed << ": " << value << " is outside " << range.low << " to " << range.high << " at a "
                       << info(unit[watched[i]].op).text << " of\n"
                       << to_text(unit));
        }
      }
    }
  }
}

TEST_CASE("every value of a span lies in the bounds that its summary predicts") {
  std::size_t settled = 0;
  for (const int seed : seeds(1000)) {
    const ir::World world = random_world(seed);
    Tiles plain(world, {.optimise = false});
    Tiles tiles(world, {});
    Random random(seed);
    for (const int height : {1, 4, 16, 64}) {
      enter_random_tile(random, {&plain, &tiles});
      const Span span{random.below(world_height / height) * height, height};
      const Index of_number = tiles.instance().layout_of(0).summary;
      const Index of_truth = tiles.instance().layout_of(1).summary;
      const std::array bounds{tiles.run(of_number, span, all_lanes), tiles.read(of_number, 1),
                              tiles.read(of_number, 2)};
      const std::array verdict{tiles.run(of_truth, span, all_lanes), tiles.read(of_truth, 1)};
      for (const int y : {span.bottom, span.bottom + random.below(height), span.top()}) {
        const Lanes numbers = plain.run(0, {y, 1}, all_lanes);
        const Lanes truths = plain.run(1, {y, 1}, all_lanes);
        for (int lane = 0; lane < lane_count; ++lane) {
          const double value = numbers[lane];
          const bool inside =
              std::isnan(value) ? bounds[2][lane] != 0 : bounds[0][lane] <= value && value <= bounds[1][lane];
          if (!inside)
            FAIL("seed " << seed << ": " << value << " is outside " << bounds[0][lane] << " to " << bounds[1][lane]);
          if (verdict[truths[lane] != 0 ? 1 : 0][lane] != 0) FAIL("seed " << seed << ": a wrong verdict at y = " << y);
          settled += verdict[0][lane] != 0 || verdict[1][lane] != 0 ? 1 : 0;
        }
      }
    }
  }
  CHECK(settled > 0);
}

}  // namespace
}  // namespace wgc::test
