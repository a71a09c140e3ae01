#include "tests/world/test_world.h"

#include <fstream>

#include <catch2/catch.hpp>
#include <fmt/format.h>
#include <unistd.h>

namespace wgc::test {

frontend::Loaded load(const std::string& world, std::optional<frontend::Dialect> dialect, const Files& files) {
  const std::filesystem::path pack = std::filesystem::temp_directory_path() / fmt::format("wgc-test-{}", getpid());
  Files all = files;
  all["Server/HytaleGenerator/WorldStructures/World.json"] = world;
  for (const auto& [path, text] : all) {
    create_directories((pack / path).parent_path());
    std::ofstream(pack / path) << text;
  }
  frontend::Loaded loaded = frontend::load_world({"World", {pack}, dialect});
  remove_all(pack);
  return loaded;
}

ir::World accept(frontend::Loaded loaded) {
  std::string messages;
  for (const frontend::Diagnostic& diagnostic : loaded.diagnostics) messages += to_text(diagnostic);
  if (!loaded.world) FAIL(messages);
  return std::move(*loaded.world);
}

frontend::Loaded load_demo() { return frontend::load_world({"Demo", {WGC_ASSETS}}); }

std::string world_of_biome(std::string_view members) {
  return fmt::format(R"({{"Type": "NoiseRange", "DefaultBiome": {{{}}}}})", members);
}

TestWorld::TestWorld(std::shared_ptr<compiler::Executable> executable, std::int64_t seed, wgc_options options)
    : executable_(std::move(executable)), world_(nullptr, wgc_close) {
  options.size = sizeof options;
  wgc_world* opened = nullptr;
  REQUIRE(wgc_open(&executable_->program(), seed, &options, &opened) == WGC_OK);
  world_.reset(opened);
}

TestWorld::TestWorld(const ir::World& world, const compiler::PassOptions& passes)
    : TestWorld(compiler::interpret(compiler::prepare(world, passes))) {}

TestWorld::Chunk TestWorld::chunk(std::int32_t x, std::int32_t z) const {
  const wgc_chunk* made = nullptr;
  REQUIRE(wgc_generate_chunk(get(), x, z, &made) == WGC_OK);
  return {made, wgc_free_chunk};
}

std::string TestWorld::block(std::int32_t x, std::int32_t y, std::int32_t z) const {
  std::uint32_t index = 0;
  if (const wgc_status status = wgc_block_at(get(), x, y, z, &index); status != WGC_OK) FAIL(wgc_status_text(status));
  const wgc_material& material = *wgc_get_material(get(), index);
  return material.block + (material.rotation != 0 ? fmt::format("@{}", material.rotation) : "") +
         (material.fluid != nullptr ? fmt::format("|{}", material.fluid) : "");
}

std::uint16_t cell(const wgc_section* layer, int x, int y, int z) {
  const wgc_section& section = layer[(x & 31) / 16 + 2 * ((z & 31) / 16) + 4 * (y / 16)];
  return section.palette[section.indices != nullptr ? section.indices[(x & 15) + 16 * (z & 15) + 256 * (y & 15)] : 0];
}

}  // namespace wgc::test
