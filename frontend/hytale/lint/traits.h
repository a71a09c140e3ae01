// Properties that a built node has if it, or a node below it, bears some mark. Each is worked out once for a node.
#pragma once

#include "frontend/hytale/node.h"

namespace wgc::frontend::hytale::lint {

class Survey;

// Whether a list of words with single spaces between them has this one.
bool lists(std::string_view words, std::string_view word);

// Whether the node is there, and of one of the listed Types. No Types stand for the whole family.
bool is(const Node* node, std::string_view family, std::string_view types = {});

struct Trait {
  bool (*marks)(Survey& survey, const Node& node);
  bool (*hides)(const Node& node, std::string_view key) = nullptr;  // what is under that key does not count
};

namespace traits {

// Densities that read this part of the context which they are given.
extern const Trait edge, wall, anchor, terrain;
// The same, under a node that remembers its values by position alone.
extern const Trait cached_edge, cell_cached_sideways, cell_cached_upward;
extern const Trait fault;
extern const Trait level_plane;   // whose curve takes no account of negative distances
extern const Trait smooth_noise;  // that is not made constant within cells
extern const Trait seeded_instance;

// Position providers.
extern const Trait spatial_points;
extern const Trait fixed_points;  // the same for any search
extern const Trait listed_points, grid_points, lifted_mesh, anchored_chance;
extern const Trait leaking_bound;  // changes the box of the search

// Material providers.
extern const Trait material_by_place, tests_space_below, counts_from_ceiling, turned_material;

// The parts of props.
extern const Trait looks_sideways, area_scanner, absolute_column, has_prop, unseeded_draw;

}  // namespace traits
}  // namespace wgc::frontend::hytale::lint
