// What a server gets of a prefab besides block names.
#include <cmath>
#include <set>

#include <catch2/catch.hpp>
#include <fmt/format.h>

#include "tests/world/test_world.h"

namespace wgc::test {
namespace {

using frontend::Dialect;
using Place = std::array<double, 3>;

constexpr std::string_view chest = R"({"Components":{"container":{"Capacity":18}}})";

// Relative to the anchor. A turn is about a corner of the anchor cell, so it takes the last one out of the turned
// extent.
constexpr std::array<Place, 3> entity_offsets{{{3, 0, -2}, {-0.5, 1, -11.5}, {12.25, 2.5, 12.75}}};

std::string entity_json(const Place& offset) {
  return fmt::format(R"({{"Components":{{"Transform":{{"Position":{{"X":{},"Y":{},"Z":{}}}}}}}}})", offset[0] + 10,
                     offset[1] + 20, offset[2] + 30);
}

Files hut() {
  return {
      {"Server/Prefabs/Hut.prefab.json", fmt::format(R"({{"version": 8, "anchorX": 10, "anchorY": 20, "anchorZ": 30,
    "blocks": [{{"x": 10, "y": 20, "z": 30, "name": "Beam", "rotation": 23, "support": 7}},
               {{"x": 10, "y": 21, "z": 30, "name": "Beam", "rotation": 23}},
               {{"x": 12, "y": 20, "z": 31, "name": "Chest", "components": {}}}],
    "fluids": [{{"x": 10, "y": 21, "z": 30, "name": "Water", "level": 3}},
               {{"x": 10, "y": 22, "z": 30, "name": "Water", "level": 5}},
               {{"x": 10, "y": 20, "z": 30, "name": "Empty", "level": 4}}],
    "entities": [{}, {}, {}]}})",
                                                     chest, entity_json(entity_offsets[0]),
                                                     entity_json(entity_offsets[1]), entity_json(entity_offsets[2]))}};
}

// Huts in the void, at and around the corner that four chunks share.
constexpr std::array<Place, 6> anchors{
    {{0, 50, 0}, {-1, 60, -1}, {-3, 70, 2}, {7, 80, -8}, {12, 90, 12}, {4, 100, 20}}};

ir::World huts(Dialect dialect, int turns, bool load_entities = true) {
  std::vector<std::string> points;
  points.reserve(anchors.size());
  for (const auto& [x, y, z] : anchors) points.push_back(fmt::format(R"({{"X": {}, "Y": {}, "Z": {}}})", x, y, z));
  const std::string field = fmt::format(R"("Props": [{{"Positions": {{"Type": "List", "Positions": [{}]}},
    "Assignments": {{"Type": "Constant", "Prop": {{"Type": "Prefab", "LoadEntities": {},
      "WeightedPrefabPaths": [{{"Path": "Hut.prefab.json"}}], "Scanner": {{"Type": "Origin"}},
      "Directionality": {{"Type": "Static", "Rotation": {}, "Pattern": {{"Type": "Constant", "Value": true}}}}}}}}}}])",
                                        fmt::join(points, ", "), load_entities, 90 * turns);
  return accept(load(world_of_biome(field), dialect, hut()));
}

Place moved(const Place& anchor, Place offset, int turns) {
  for (int i = 0; i < turns; ++i) offset = {offset[2], offset[1], -offset[0]};
  return {anchor[0] + offset[0], anchor[1] + offset[1], anchor[2] + offset[2]};
}

using Delivered = std::multiset<std::pair<Place, std::string>>;

// From the chunks around the huts, each of which must hold the positions of what it delivers.
Delivered collect(const TestWorld& world, const auto& list_of) {
  Delivered all;
  for (int x = -2; x < 2; ++x) {
    for (int z = -2; z < 2; ++z) {
      const TestWorld::Chunk chunk = world.chunk(x, z);
      for (const auto& each : list_of(*chunk)) {
        const Place place{1.0 * each.x, 1.0 * each.y, 1.0 * each.z};
        CHECK(std::floor(place[0] / WGC_CHUNK_SIZE) == x);
        CHECK(std::floor(place[2] / WGC_CHUNK_SIZE) == z);
        all.emplace(place, each.json);
      }
    }
  }
  return all;
}

std::span<const wgc_entity> entities_of(const wgc_chunk& chunk) { return {chunk.entities, chunk.entity_count}; }

TEST_CASE("a prefab's cells keep rotation, support, fluid level and components") {
  const Dialect dialect = GENERATE(Dialect::Baseline, Dialect::Later);
  const int turns = GENERATE(0, 1, 2, 3);
  const TestWorld world(huts(dialect, turns));
  const auto at = [&](const Place& offset) {
    const Place place = moved(anchors[0], offset, turns);
    const auto x = static_cast<int>(place[0]), z = static_cast<int>(place[2]);
    return *wgc_get_material(world.get(), cell(world.chunk(x >> 5, z >> 5)->blocks, x, static_cast<int>(place[1]), z));
  };
  const wgc_material dry = at({0, 0, 0}), wet = at({0, 1, 0}), water = at({0, 2, 0});
  CHECK(dry.rotation == 20 + (3 + turns) % 4);
  CHECK(dry.support == 7);
  CHECK(dry.fluid == nullptr);
  CHECK(dry.fluid_level == 0);
  CHECK(dry.components == nullptr);
  CHECK(std::string(wet.block) == "Beam");
  CHECK(wet.support == 0);
  CHECK(wet.fluid_level == 3);
  CHECK(std::string(water.block) == "Empty");
  CHECK(water.fluid_level == 5);
  const char* components = at({2, 0, 1}).components;
  REQUIRE(components != nullptr);
  CHECK(components == chest);

  Delivered expected;
  for (const Place& anchor : anchors) expected.emplace(moved(anchor, {2, 0, 1}, turns), chest);
  CHECK(collect(world, [](const wgc_chunk& chunk) {
          return std::span(chunk.block_entities, chunk.block_entity_count);
        }) == expected);
}

TEST_CASE("each entity comes once, with the chunk that holds its position") {
  const Dialect dialect = GENERATE(Dialect::Baseline, Dialect::Later);
  const int turns = GENERATE(0, 1, 2, 3);
  const bool optimise = GENERATE(false, true);
  CAPTURE(dialect, turns, optimise);
  Delivered expected;
  for (const Place& anchor : anchors) {
    for (const Place& offset : entity_offsets) expected.emplace(moved(anchor, offset, turns), entity_json(offset));
  }
  CHECK(collect(TestWorld(huts(dialect, turns), {.optimise = optimise}), entities_of) == expected);
}

TEST_CASE("LoadEntities leaves out the entities and nothing else") {
  const TestWorld world(huts(Dialect::Baseline, 0, false));
  CHECK(collect(world, entities_of).empty());
  CHECK(world.block(2, 50, 1) == "Chest");
}

}  // namespace
}  // namespace wgc::test
