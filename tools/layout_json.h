// The lines of JSON that `wgc layout` prints.
#pragma once

#include "runtime/maps/layout/layout.h"

namespace wgc::tools {

std::string layout_json(const layout::Plan& plan, const layout::Layout& layout, std::int64_t seed);

// How the rules of a card judged the pixels for one of its instances.
std::string scores_json(const layout::Plan& plan, const layout::Card& card, const layout::Scores& scores);

}  // namespace wgc::tools
