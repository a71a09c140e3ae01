// Changes JSON so that it stays JSON, and mostly stays a world. Changed bytes hardly ever get past the parser.
#pragma once

#include <optional>
#include <string>

#include "runtime/random.h"

namespace wgc::fuzz {

// Nothing unless `text` is standard JSON. Parts may be taken from `donor`, and from any text that was seen before.
std::optional<std::string> mutate_json(const std::string& text, const std::string& donor, Random& random);

}  // namespace wgc::fuzz
