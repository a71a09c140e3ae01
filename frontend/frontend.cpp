// The stages, for Hytale's world graphs:
//
//   source/            packs and files to JSON with positions
//   hytale/decoder     JSON to trees of nodes, by the entries in hytale/nodes/
//   hytale/library     all files in a fixed order, and their exports
//   hytale/resolver    the trees that a world needs to one graph
//   hytale/lowering    that graph to IR, again by the entries
#include "frontend/frontend.h"

#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/world.h"

namespace wgc::frontend {
namespace {

Loaded load(const Sources& sources, const hytale::Family& family, const auto& assemble) {
  Loaded loaded{.dialect = sources.dialect.value_or(Dialect::Baseline)};
  Reporter reporter;
  if (loaded.dialect == Dialect::Baseline) {
    loaded.world = assemble(hytale::Library(sources, family, loaded.dialect, reporter), reporter);
  } else {
    reporter.error({}, "dialect", "the dialect 2026.03 is not yet supported");
  }
  loaded.diagnostics = std::move(reporter).finish();
  return loaded;
}

}  // namespace

Loaded load_world(const Sources& sources) {
  return load(sources, hytale::world_structures(), [&](const hytale::Library& library, Reporter& reporter) {
    return assemble_world(library, sources.props, reporter);
  });
}

Loaded load_field(const Sources& sources, const std::map<std::string, double>& constants) {
  return load(sources, hytale::densities(), [&](const hytale::Library& library, Reporter& reporter) {
    return assemble_field(library, constants, reporter);
  });
}

}  // namespace wgc::frontend
