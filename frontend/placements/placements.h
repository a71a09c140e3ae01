// Reads Minecraft Legends placements into a plan, which runtime/maps/layout/ solves for each seed.
//
//   cards   the placement files; rules reads their placement_rules
//   order   the order file
//   map     a plan as the biome map of a world
#pragma once

#include <functional>
#include <optional>

#include "frontend/source/pack.h"
#include "runtime/maps/layout/plan.h"

namespace wgc::frontend::placements {

inline constexpr std::string_view cards_folder = "gamelayer/world_placements";

struct Request {
  const Pack& pack;
  std::string prefix;                             // of the paths of `gamelayer`: empty, or a folder and a slash
  std::function<const SourceFile&()> read_order;  // empty without an order file
  double scale = 1;
  Origin origin;  // of whatever asks
};

std::vector<std::string> card_files(const Pack& pack, const std::string& prefix, Reporter& reporter);

// Nothing after an error.
std::optional<layout::Plan> read_plan(const Request& request, Reporter& reporter);

}  // namespace wgc::frontend::placements
