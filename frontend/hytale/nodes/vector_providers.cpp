#include "frontend/hytale/formulas.h"
#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/resolver.h"

namespace wgc::frontend::hytale {
namespace {

Key inner() { return child("VectorProvider", vector_providers, "the provider that it passes on"); }

std::vector<Entry> entries() {
  return {
      {"Constant",
       "The same vector everywhere.",
       {vector("Value", {}, "that vector")},
       [](const VectorProvider& n) { return n.constant(n->vector("Value")); }},

      {"DensityGradient",
       "How much a density rises over one step along each axis.",
       {child("Density", densities, "it sees no anchor, cell wall or biome edge"),
        number("SampleDistance", 1, "the length of the step", not_negative)},
       [](const VectorProvider& n) {
         Context bare(n.context.p);
         bare.has_terrain = n.context.has_terrain;
         bare.copies = n.context.copies;
         return differences(n.lowering, n->child("Density"), bare, steps_from(bare.p, n["SampleDistance"]));
       }},

      {"Cache",
       "The provider, unchanged.",
       {inner()},
       [](const VectorProvider& n) { return n.lowering.vector(n->child("VectorProvider"), n.context); }},

      {"Exported",
       "The provider, as a place to put ExportAs; without that, the zero vector.",
       {inner(), single_instance()},
       {},
       {.build =
            [](Resolver& resolver, const Node& n) {
              return resolver.build_export(n, n.text("ExportAs").empty() ? nullptr : n.child("VectorProvider"));
            }}},

      imported(),
  };
}

}  // namespace

const Family& vector_providers() {
  static const Family family("vector provider", "A vector at each position.", {skip(), export_as()}, entries());
  return family;
}

}  // namespace wgc::frontend::hytale
