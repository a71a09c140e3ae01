// The input of `wgc populate`: the terrain around one chunk of Beta, and the steps to take on it.
#pragma once

#include <filesystem>

#include "frontend/diagnostic.h"
#include "runtime/decoration/beta/populator.h"

namespace wgc::frontend {

struct BetaArea {
  std::int64_t seed = 0;
  Spot corner;
  beta::Weather weather;
  beta::Patches patches;  // whose cells are Block::code
  std::vector<beta::Step> steps;
};

// Without a file of steps they are Beta's. Nothing after an error.
std::optional<BetaArea> load_beta_area(const std::filesystem::path& area, const std::filesystem::path& steps,
                                       std::vector<Diagnostic>& diagnostics);

}  // namespace wgc::frontend
