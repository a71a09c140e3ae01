// Lays out a world from Minecraft Legends placements, for one seed.
//
//   deck      the order, with its draws, to a list of cards
//   placing   cards to instances; scoring finds the pixels for distance rules
//   growth    the instances' starting circles, and their expansion
//   fills     the island check, interior ocean and generic land
//   graph     the lines between points of interest
//
// All but the deck make up an attempt, on a board of its own. One that fails is followed by another.
#pragma once

#include "runtime/maps/atlas.h"
#include "runtime/maps/layout/graph.h"
#include "runtime/maps/layout/placing.h"

namespace wgc::layout {

struct Layout {
  Grid grid;
  std::vector<BiomeId> biomes;
  std::vector<Placed> instances;
  std::vector<Edge> edges;
  std::int32_t attempts = 0;
};

// Throws NoAtlas.
Layout solve(const Plan& plan, std::int64_t seed, const Watcher& watcher = {});

// In the atlas, the places that bring pixels answer to this too.
inline constexpr std::string_view anchor_group = "*brings pixels";

// The pixels within one more ring of ocean, and a place for each instance.
Atlas to_atlas(const Plan& plan, const Layout& layout);

}  // namespace wgc::layout
