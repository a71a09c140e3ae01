// A world from JSON, compiled and opened through the C API.
#pragma once

#include <map>

#include <wgc.h>

#include "compiler/compiler.h"
#include "frontend/frontend.h"
#include "tests/world/digest.h"

namespace wgc::test {

// By their paths in a pack.
using Files = std::map<std::string, std::string>;

// The world structure is `world`, in a pack that holds the files.
frontend::Loaded load(const std::string& world, std::optional<frontend::Dialect> dialect = {}, const Files& files = {});
// Fails the test with the diagnostics if there is no world.
ir::World accept(frontend::Loaded loaded);
frontend::Loaded load_demo();

// The world structure with one biome, of which these are the members.
std::string world_of_biome(std::string_view members);

class TestWorld {
 public:
  using Chunk = std::unique_ptr<const wgc_chunk, decltype(&wgc_free_chunk)>;

  explicit TestWorld(std::shared_ptr<compiler::Executable> executable, std::int64_t seed = 1, wgc_options options = {});
  // Interpreted.
  explicit TestWorld(const ir::World& world, const compiler::PassOptions& passes = {});

  wgc_world* get() const { return world_.get(); }
  Chunk chunk(std::int32_t x, std::int32_t z) const;
  // As `wgc dump` names it.
  std::string block(std::int32_t x, std::int32_t y, std::int32_t z) const;

 private:
  std::shared_ptr<compiler::Executable> executable_;
  std::unique_ptr<wgc_world, decltype(&wgc_close)> world_;
};

// x and z may be those in the world.
std::uint16_t cell(const wgc_section* layer, int x, int y, int z);

}  // namespace wgc::test
