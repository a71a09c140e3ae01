// Runs the frontend on files that a test writes.
#pragma once

#include <cstdlib>
#include <fstream>

#include <catch2/catch.hpp>
#include <fmt/format.h>

#include "frontend/frontend.h"
#include "ir/print.h"

namespace wgc::frontend {

// A temporary folder of packs, which rank in the order of their first files.
class ScratchPacks {
 public:
  ScratchPacks() {
    std::string name = std::filesystem::temp_directory_path() / "wgc-test-XXXXXX";
    REQUIRE(mkdtemp(name.data()) != nullptr);
    root_ = name;
  }
  ScratchPacks(const ScratchPacks&) = delete;
  ScratchPacks& operator=(const ScratchPacks&) = delete;
  ~ScratchPacks() {
    std::error_code ignored;
    std::filesystem::remove_all(root_, ignored);
  }

  // `asset` is such as "Biomes/Plains".
  std::filesystem::path add(std::string_view asset, std::string_view json, std::string_view pack = "base") {
    if (std::ranges::find(packs_, root_ / pack) == packs_.end()) packs_.push_back(root_ / pack);
    return write(fmt::format("{}/Server/HytaleGenerator/{}.json", pack, asset), json);
  }

  Loaded field(std::string_view json) const { return load_field({write("graph.json", json), packs_}, {}); }
  Loaded world(std::string_view json, std::optional<Dialect> dialect = {}) const {
    return load_world({write("world.json", json), packs_, dialect});
  }
  Loaded world_by_id(std::string id) const { return load_world({std::move(id), packs_}); }

 private:
  std::filesystem::path write(std::string_view name, std::string_view text) const {
    std::filesystem::create_directories((root_ / name).parent_path());
    std::ofstream(root_ / name, std::ios::binary) << text;
    return root_ / name;
  }

  std::filesystem::path root_;
  std::vector<std::filesystem::path> packs_;
};

// Such as "warning unknown-key, error syntax".
inline std::string summary(const std::vector<Diagnostic>& diagnostics) {
  std::vector<std::string> all;
  all.reserve(diagnostics.size());
  for (const Diagnostic& each : diagnostics) {
    all.push_back((each.severity == Diagnostic::Severity::Error ? "error " : "warning ") + each.code);
  }
  return fmt::to_string(fmt::join(all, ", "));
}

inline std::string messages(const Loaded& loaded) {
  std::string text;
  for (const Diagnostic& each : loaded.diagnostics) text += to_text(each);
  return text;
}

// Of a world that must have loaded.
inline std::string ir_of(const Loaded& loaded) {
  INFO(messages(loaded));
  REQUIRE(loaded.world.has_value());
  return loaded.world ? ir::to_text(*loaded.world) : "";
}

inline std::string repeated(std::string_view text, std::size_t count) {
  std::string all;
  for (std::size_t i = 0; i < count; ++i) all += text;
  return all;
}

}  // namespace wgc::frontend
