// Puts a world together from a world structure: builds its parts in the game's order, and lowers each to a unit.
#pragma once

#include "frontend/hytale/library.h"

namespace wgc::frontend::hytale {

// Whether the subject builds anything that only dialect 2026.03 has. The library must be of that dialect.
bool reaches_later_nodes(const Library& library, Reporter& reporter);

// What `make` gives, unless there is an error by then. Lowering goes ahead after errors in building, as it may find
// more.
std::optional<ir::World> unless_failed(const Library& library, Reporter& reporter,
                                       const std::function<ir::World()>& make);

// Both work on the library's subject, and give nothing after an error.
std::optional<ir::World> assemble_world(const Library& library, const Sources& sources, Reporter& reporter,
                                        SourceMap& map);
std::optional<ir::World> assemble_field(const Library& library, const std::map<std::string, double>& constants,
                                        Reporter& reporter);

}  // namespace wgc::frontend::hytale
