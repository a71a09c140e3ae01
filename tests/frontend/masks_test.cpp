// The parts of world masks that no command shows directly.
#include <numbers>

#include <catch2/catch.hpp>

#include "frontend/masks/climate_table.h"
#include "frontend/masks/noise.h"
#include "frontend/masks/version.h"

namespace wgc::frontend::masks {
namespace {

constexpr std::size_t cell(std::size_t a, std::size_t b) { return a + 512 * b; }

TEST_CASE("seed paths give the game's offsets") {
  Reporter reporter;
  Documents documents(reporter, {});
  const auto object = [&](const char* json) { return documents.root_of(reporter.add_file("", json)); };
  CHECK(SeedPath{}.offset_of({}) == 1025836890);
  CHECK(SeedPath{.tail = ".NoiseProperty"}.offset_of(object("{}")) == -124358295);
  CHECK(SeedPath{.tail = ".NoiseProperty"}.offset_of(object(R"({"Seed": "INTENSITY"})")) == -342689277);
  CHECK(SeedPath{"ChunkGenerator.X-Noise#0"}.offset_of(object(R"({"Seed": "RANDOMIZER"})")) == -895684155);
  CHECK(SeedPath{.tail = ".ZonePatternGenerator"}.offset_of({}) == -427117703);
}

TEST_CASE("a cell goes to the cheapest point, then on among that climate's tiers") {
  const std::vector<ClimateClaim> tree{
      {{}, {1, 2, 5}}, {{{0, 0.5, 1}}, {3, 4}}, {{{1, 0.5, 4}}, {6}}, {{{0, 0}}}, {{{0, 1}}}, {{{1, 0.5, 4}}}, {}};
  const ClimateTable table = make_climate_table(tree);
  CHECK(table.top[cell(170, 256)] == 1);    // a modifier of 4 reaches twice as far
  CHECK(table.final[cell(171, 256)] == 2);  // it wins the tie with 5, and its tier has no points
  CHECK(table.final[cell(0, 255)] == 3);
  CHECK(table.final[cell(0, 256)] == 4);
}

TEST_CASE("fade is the way to the nearest edge, and the rim is none") {
  std::vector<std::uint16_t> labels(cell(0, 512), 1);
  labels[cell(100, 100)] = 2;
  const std::vector<double> fade = make_fade_table(labels, 50);
  CHECK(fade[cell(100, 100)] == 0);
  CHECK(fade[cell(101, 100)] == 0);
  CHECK(fade[cell(101, 101)] == 1.0 / 50);
  CHECK(fade[cell(103, 102)] == 2 * std::numbers::sqrt2 / 50);
  CHECK(fade[cell(151, 100)] == 1);
  CHECK(fade[cell(0, 0)] == 1);
}

TEST_CASE("versions are in semantic order") {
  const std::vector<std::string_view> ascending{"0.9.0",     "1.0.0-2", "1.0.0-10", "1.0.0-a",
                                                "1.0.0-a.1", "1.0.0",   "1.10.0"};
  for (std::size_t i = 1; i < ascending.size(); ++i) {
    CHECK(Version::parse(ascending[i - 1]).value() < Version::parse(ascending[i]).value());
  }
  CHECK(Version::parse("1.2.3+build-7").value() == Version::parse("1.2.3").value());
  for (const char* bad : {"", "1.2", "1.2.x", "1.2.3-", "1.2.3.4"}) CHECK_FALSE(Version::parse(bad).has_value());
}

}  // namespace
}  // namespace wgc::frontend::masks
