#pragma once

#include "tools/diff/changes.h"

namespace wgc::tools::diff {

// For people: the totals, and only the commonest changes and the most changed chunks.
std::string to_text(const Differences& differences);

// Everything, on one line.
std::string to_json(const Differences& differences);

}  // namespace wgc::tools::diff
