// The stages, for Hytale's world graphs:
//
//   source/            packs and files to JSON with positions
//   hytale/decoder     JSON to trees of nodes, by the entries in hytale/nodes/
//   hytale/library     all files in a fixed order, and their exports
//   hytale/resolver    the trees that a world needs to one graph
//   hytale/lowering    that graph to IR, again by the entries
//   hytale/props/      the same for props, with their stages and prefabs
//   hytale/lint/       what is legal but probably not meant, if asked for
#include "frontend/frontend.h"

#include <algorithm>

#include "frontend/classic/config.h"
#include "frontend/hytale/lone_biome.h"
#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/world.h"
#include "frontend/masks/masks.h"
#include "frontend/source/yaml.h"

namespace wgc::frontend {
namespace {

Loaded load(const Sources& sources, const hytale::Family& family, const auto& assemble) {
  const auto load_as = [&](Dialect dialect) {
    Reporter reporter(sources.lint);
    const hytale::Library library(sources, family, dialect, reporter);
    Loaded loaded{.dialect = dialect};
    loaded.world = assemble(library, reporter, loaded.source_map);
    for (const std::string_view name : library.export_names(hytale::densities()))
      loaded.exported_densities.emplace_back(name);
    loaded.diagnostics = std::move(reporter).finish();
    return loaded;
  };
  if (sources.dialect) return load_as(*sources.dialect);

  Reporter unheard;
  if (reaches_later_nodes(hytale::Library(sources, family, Dialect::Later, unheard), unheard))
    return load_as(Dialect::Later);
  if (unheard.is_full()) return {.diagnostics = std::move(unheard).finish()};  // a second try would be as slow
  Loaded loaded = load_as(Dialect::Baseline);
  // A later Type that is never built still keeps its file from loading. And an error under a later key has hidden
  // that key from the search above, so ignoring the key now would hide the error.
  const bool needs_later = std::ranges::any_of(loaded.diagnostics, [&](const Diagnostic& each) {
    return each.needed && (each.code == "later-type" || (each.code == "later-key" && unheard.failed()));
  });
  return needs_later ? load_as(Dialect::Later) : std::move(loaded);
}

}  // namespace

Loaded load_world(const Sources& sources) {
  if (masks::is_mask_world(sources.world)) return masks::load_masks(sources);
  if (is_yaml(sources.world)) {
    return load(sources, hytale::classic_configs(),
                [&](const hytale::Library& library, Reporter& reporter, SourceMap& map) {
                  return assemble_classic(library, sources, reporter, map);
                });
  }
  return load(sources, hytale::is_biome_file(sources.world) ? hytale::biomes() : hytale::world_structures(),
              [&](const hytale::Library& library, Reporter& reporter, SourceMap& map) {
                return assemble_world(library, sources, reporter, map);
              });
}

Loaded load_field(const Sources& sources, const std::map<std::string, double>& constants) {
  return load(sources, hytale::densities(), [&](const hytale::Library& library, Reporter& reporter, SourceMap&) {
    return assemble_field(library, constants, reporter);
  });
}

}  // namespace wgc::frontend
