#pragma once

#include <array>
#include <string>

namespace wgc::tools {

// The JSON of a wgc_entity, which still has the position in its prefab, with this position instead.
std::string moved_entity(const char* json, const std::array<double, 3>& position);

}  // namespace wgc::tools
