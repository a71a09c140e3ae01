#include <catch2/catch.hpp>

#include "compiler/llvm/native.h"
#include "tests/world/test_world.h"

namespace wgc::test {
namespace {

// Rock below y = 40 + x / 4, with water up to 49.
ir::World slope() {
  return accept(load(R"({"Type": "NoiseRange",
    "SpawnPositions": {"Type": "List", "Positions": [{"X": 1, "Y": 2, "Z": 3}]},
    "DefaultBiome": {
      "Terrain": {"Type": "DAOTerrain", "Density": {"Type": "OffsetConstant", "Value": 40, "Inputs": [{"Type": "Sum", "Inputs": [
        {"Type": "AmplitudeConstant", "Value": 0.25, "Inputs": [{"Type": "XValue"}]},
        {"Type": "Inverter", "Inputs": [{"Type": "YValue"}]}]}]}},
      "MaterialProvider": {"Type": "Solidity", "Solid": {"Type": "Constant", "Material": {"Solid": "Rock"}},
        "Empty": {"Type": "SimpleHorizontal", "TopY": 50, "Material": {"Type": "Constant", "Material": {"Fluid": "Water"}}}},
      "EnvironmentProvider": {"Type": "Constant", "Environment": "Shore"},
      "TintProvider": {"Type": "Constant", "Color": "#123456"}}})"));
}

TEST_CASE("a chunk holds sorted palettes, and a uniform section one value") {
  const TestWorld world(slope());
  const TestWorld::Chunk chunk = world.chunk(0, -1);
  const wgc_info& info = *wgc_get_info(world.get());
  CHECK(chunk->z == -1);
  CHECK(chunk->blocks[0].indices == nullptr);
  CHECK(std::string(wgc_get_material(world.get(), chunk->blocks[0].palette[0])->block) == "Rock");
  const wgc_section& shore = chunk->blocks[4 * 2];
  CHECK(shore.palette_size == 2);
  CHECK(shore.palette[0] < shore.palette[1]);
  const wgc_material& water = *wgc_get_material(world.get(), cell(chunk->blocks, 8, 42, 5));
  CHECK(std::string(water.fluid) == "Water");
  CHECK(water.fluid_level == WGC_FLUID_FULL);
  CHECK(cell(chunk->blocks, 8, 50, 5) == 0);
  CHECK(std::string(info.environments[cell(chunk->environments, 3, 300, 3)]) == "Shore");
  CHECK(chunk->tints[1023] == 0xFF123456);
}

TEST_CASE("questions about single places") {
  const TestWorld world(slope());
  CHECK(world.block(-8, 37, 100) == "Rock");
  CHECK(world.block(-8, 38, 100) == "Empty|Water");
  std::int32_t height = 0;
  REQUIRE(wgc_height_at(world.get(), -8, 100, &height) == WGC_OK);
  CHECK(height == 38);
  std::uint32_t biome = 9;
  REQUIRE(wgc_biome_at(world.get(), 5, 5, &biome) == WGC_OK);
  CHECK(biome == 0);

  const wgc_grid grid{-6, 10, 3, 5, 2, 3, 3};
  std::vector<float> density(30);
  REQUIRE(wgc_density_grid(world.get(), &grid, density.data()) == WGC_OK);
  for (int i = 0; i < 30; ++i) {
    const int row = i / 15;
    CHECK(density[i] == 40 + 0.25 * (-6 + 3 * (i % 5)) - (10 + 3 * row));
  }

  const wgc_point* spawn = nullptr;
  std::size_t count = 0;
  REQUIRE(wgc_spawn_positions(world.get(), &spawn, &count) == WGC_OK);
  REQUIRE(count == 1);
  CHECK(spawn->z == 3);
}

TEST_CASE("bad arguments get a status") {
  const TestWorld world(slope());
  const wgc_chunk* chunk = nullptr;
  std::uint32_t index = 0;
  wgc_world* opened = nullptr;
  CHECK(wgc_open(nullptr, 0, nullptr, &opened) == WGC_ERROR_ARGUMENT);
  CHECK(wgc_generate_chunk(nullptr, 0, 0, &chunk) == WGC_ERROR_ARGUMENT);
  CHECK(wgc_generate_chunk(world.get(), 0, 0, nullptr) == WGC_ERROR_ARGUMENT);
  CHECK(wgc_generate_chunk(world.get(), WGC_LIMIT / 32, 0, &chunk) == WGC_ERROR_RANGE);
  CHECK(world.chunk(WGC_LIMIT / 32 - 1, -WGC_LIMIT / 32)->x == WGC_LIMIT / 32 - 1);
  CHECK(wgc_block_at(world.get(), 0, 320, 0, &index) == WGC_ERROR_RANGE);
  CHECK(wgc_get_material(world.get(), 1000) == nullptr);
  CHECK(wgc_sample_field(world.get(), 1000, nullptr, 0, nullptr) == WGC_ERROR_ARGUMENT);
  const wgc_area endless{0, 0, ~0U, 1};
  const wgc_area area{0, 0, 50, 50};
  const auto stop = [](void*, const wgc_chunk*) { return 1; };
  CHECK(wgc_generate_region(world.get(), &endless, 1, stop, nullptr) == WGC_ERROR_RANGE);
  CHECK(wgc_generate_region(world.get(), &area, 2, stop, nullptr) == WGC_STOPPED);
}

TEST_CASE("the CPU level can be capped, but not below the program's code") {
  const std::shared_ptr everywhere = compiler::interpret(compiler::prepare(slope(), {}));
  CHECK(wgc_get_info(TestWorld(everywhere, 1, {.max_cpu_level = WGC_CPU_BASELINE}).get())->cpu_level ==
        WGC_CPU_BASELINE);
  if (host_cpu_level() == CpuLevel::Baseline) return;
  const auto best = compiler::jit(compiler::prepare(slope(), {}), {{*host_cpu_level()}});
  const wgc_options capped{sizeof capped, WGC_CPU_BASELINE};
  wgc_world* opened = nullptr;
  CHECK(wgc_open(&best->program(), 0, &capped, &opened) == WGC_ERROR_CPU);
}

TEST_CASE("a Hytale world takes the low half of the seed, or its override") {
  const std::shared_ptr demo = compiler::interpret(compiler::prepare(accept(load_demo()), {}));
  const auto first_chunk = [&](std::int64_t seed, const char* text = nullptr) {
    return digest(*TestWorld(demo, seed, {.seed_override = text}).chunk(0, 0));
  };
  CHECK(first_chunk(5) == first_chunk(5 + (std::int64_t{9} << 32)));
  CHECK(first_chunk(5) != first_chunk(6));
  CHECK(first_chunk(5, "123") == first_chunk(48721));
}

}  // namespace
}  // namespace wgc::test
