// The node table, written out for editors and for people.
#pragma once

#include "frontend/frontend.h"

namespace wgc::frontend::hytale {

// The kinds of file that there is a schema for.
std::vector<std::string_view> file_kinds();

// Draft 7. Without a dialect it allows what either has.
std::string json_schema(std::string_view file_kind, std::optional<Dialect> dialect);

// In Markdown: docs/nodes.md.
std::string node_reference();

}  // namespace wgc::frontend::hytale
