// Densities that read only their context: coordinates, distances and noise.
#include "frontend/hytale/formulas.h"
#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/wiring.h"

namespace wgc::frontend::hytale {
namespace {

constexpr Wiring flat_noise{.rewire = rewire::flatten};

Key scale(Word name) { return number(name, 1, "the size of the features, in blocks", positive); }
Key octaves() { return integer("Octaves", 1, "how many layers of noise are added", positive); }
Key lacunarity() { return number("Lacunarity", 1, "by how much each octave is finer than the last", positive); }
Key persistence() { return number("Persistence", 1, "how strong each octave is, compared with the last", positive); }
Key jitter() { return number("Jitter", 0.5, "how far a cell's point strays from its centre"); }

Key cell_type() {
  return choice("CellType",
                {"CellValue", "Distance", "Distance2", "Distance2Add", "Distance2Sub", "Distance2Mul", "Distance2Div"},
                "what is made of the two nearest points");
}

Expr noise_at(const Density& n, const Primitive& noise, int dimensions) {
  const auto [x, y, z] = n.p();
  return dimensions == 2 ? n.builder().call(noise, {x, z}) : n.builder().call(noise, {x, y, z});
}

Expr simplex(const Density& n, int dimensions, double scale_xz, double scale_y) {
  const SimplexSettings how{scale_xz, scale_y, n["Lacunarity"], n["Persistence"], octave_count(n, "Octaves")};
  return noise_at(n, primitive::Simplex{n->seed(), how, dimensions}, dimensions);
}

Expr cell_noise(const Density& n, int dimensions, double scale_y) {
  const auto type = static_cast<CellType>(n->integer("CellType"));
  const CellSettings how{n["ScaleX"], scale_y, n["ScaleZ"], n["Jitter"], octave_count(n, "Octaves"), type};
  return noise_at(n, primitive::CellNoise{n->seed(), how, dimensions}, dimensions);
}

}  // namespace

std::vector<Entry> density_sources() {
  return {
      {"Constant",
       "The same number everywhere.",
       {number("Value", 0, "that number")},
       [](const Density& n) { return n.constant(n["Value"]); }},

      {"XValue", "The x coordinate.", {}, [](const Density& n) { return n.p().x; }},
      {"YValue", "The y coordinate.", {}, [](const Density& n) { return n.p().y; }},
      {"ZValue", "The z coordinate.", {}, [](const Density& n) { return n.p().z; }},

      {"BaseHeight",
       "One of the world's named heights, or how far above it the position is.",
       {constant_name("BaseHeightName", "the height's name"), flag("Distance", false, "gives y minus the height")},
       [](const Density& n) {
         const Expr height = n.constant(n->constant("BaseHeightName"));
         return n->flag("Distance") ? n.p().y - height : height;
       }},

      {"CellWallDistance",
       "The distance to the wall of the cell of an enclosing PositionsCellNoise.",
       {},
       [](const Density& n) { return n.context.wall; },
       {.reads = reads::wall}},

      {"DistanceToBiomeEdge",
       "The distance from the column to another biome, and huge beyond MaxBiomeEdgeDistance.",
       {},
       [](const Density& n) { return n.context.edge; },
       {.reads = reads::edge}},

      {"Terrain",
       "The density of the blended terrain in the field of a material provider, and 0 elsewhere.",
       {},
       [](const Density& n) { return n.context.has_terrain ? n.lowering.terrain_density(n.p()) : n.constant(0); },
       {.reads = reads::terrain}},

      {"SimplexNoise2D",
       "Smooth noise from -1 to 1 that is the same at every height.",
       {scale("Scale"), octaves(), lacunarity(), persistence(), seed("A")},
       [](const Density& n) { return simplex(n, 2, n["Scale"], n["Scale"]); },
       {flat_noise}},

      {"SimplexNoise3D",
       "Smooth noise from -1 to 1.",
       {scale("ScaleXZ"), scale("ScaleY"), octaves(), lacunarity(), persistence(), seed("A")},
       [](const Density& n) { return simplex(n, 3, n["ScaleXZ"], n["ScaleY"]); }},

      {"CellNoise2D",
       "Voronoi noise that is the same at every height.",
       {scale("ScaleX"), scale("ScaleZ"), jitter(), octaves(), cell_type(), seed("A")},
       [](const Density& n) { return cell_noise(n, 2, 1); },
       {flat_noise}},

      {"CellNoise3D",
       "Voronoi noise.",
       {scale("ScaleX"), scale("ScaleY"), scale("ScaleZ"), jitter(), octaves(), cell_type(), seed("A")},
       [](const Density& n) { return cell_noise(n, 3, n["ScaleY"]); }},
  };
}

}  // namespace wgc::frontend::hytale
