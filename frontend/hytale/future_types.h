// Types of server builds after 2026.03. Their rules are not known, so they are refused, but not as misspellings.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <string_view>

namespace wgc::frontend::hytale {

inline bool is_future_type(std::string_view family, std::string_view type) {
  const auto among = [&](std::string_view its_family, std::initializer_list<std::string_view> types) {
    return family == its_family && std::ranges::find(types, type) != types.end();
  };
  return among("density", {"WhiteNoise", "Graph", "DistanceToGraphEdge"}) ||
         among("material provider", {"Transparent", "Graph"}) ||
         among("position provider", {"DirectionalJitter", "VectorOffset", "Graph"}) || among("prop", {"Empty"}) ||
         among("prop distribution", {"None", "Anchor", "Graph"}) ||
         among("vector provider",
               {"ScalarMultiplier", "Random", "Normalizer", "Adder", "Subtracter", "Multiplier", "Cross", "SetX",
                "SetY", "SetZ", "PlaneProjector", "VectorProjector", "OpposedToGraphEdges"});
}

}  // namespace wgc::frontend::hytale
