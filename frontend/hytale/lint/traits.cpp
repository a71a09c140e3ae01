#include "frontend/hytale/lint/traits.h"

#include "frontend/hytale/lint/survey.h"

namespace wgc::frontend::hytale::lint {

bool lists(std::string_view words, std::string_view word) {
  for (std::size_t start = 0; start < words.size();) {
    const std::size_t end = std::min(words.find(' ', start), words.size());
    if (words.substr(start, end - start) == word) return true;
    start = end + 1;
  }
  return false;
}

bool is(const Node* node, std::string_view family, std::string_view types) {
  return node != nullptr && !node->is_neutral() && node->entry->family->name == family &&
         (types.empty() || lists(types, node->entry->name));
}

namespace traits {
namespace {

using Word = std::string_view;

bool is_density(const Node& n, Word types) { return is(&n, "density", types); }
bool is_provider(const Node& n, Word types) { return is(&n, "position provider", types); }
bool is_sideways(const Point& v) { return v.x != 0 || v.z != 0; }

bool starts_afresh(const Node& n, Word) { return is(&n, "position provider"); }
bool keeps_only_terrain(const Node& n, Word key) { return starts_afresh(n, key) || is(&n, "vector provider"); }
bool has_own_cell(const Node& n, Word key) { return keeps_only_terrain(n, key) || is(&n, "density delimiter"); }
bool at_density(const Node& n, Word) { return is(&n, "density"); }

bool sees_cell(Survey& s, const Node* n) { return s.has(n, anchor) || s.has(n, wall); }

const Trait cached_cell{[](Survey& s, const Node& n) { return is_density(n, "Cache Cache2D") && sees_cell(s, &n); },
                        has_own_cell};
const Trait mesh{[](Survey&, const Node& n) { return is_provider(n, "Mesh2D Mesh3D"); },
                 [](const Node& n, Word key) { return at_density(n, key) || is_provider(n, "Bound"); }};
const Trait seeded{[](Survey&, const Node& n) { return n.entry->find("Seed").has_value(); }};

bool has_negative_half(const Node* curve) {
  return is(curve, "curve", "Manual") &&
         std::ranges::any_of(curve->list("Points"), [](const Node* point) { return point->number("In") < 0; });
}

bool is_sideways_pattern(const Node& n) {
  if (!is(&n, "pattern")) return false;
  const Word type = n.entry->name;
  if (type == "Offset") return is_sideways(n.vector("Offset"));
  if (type == "Cuboid") return is_sideways(n.vector("Min")) || is_sideways(n.vector("Max"));
  if (type != "Surface") return type == "Wall";
  return n.number("SurfaceRadius") >= 1 || n.number("MediumRadius") >= 1 ||
         std::ranges::any_of(n.numbers("Facings"), [](double facing) { return facing >= 2; });
}

}  // namespace

const Trait edge{[](Survey&, const Node& n) { return is_density(n, "DistanceToBiomeEdge"); }, keeps_only_terrain};
const Trait wall{[](Survey&, const Node& n) { return is_density(n, "CellWallDistance"); }, has_own_cell};
const Trait terrain{[](Survey&, const Node& n) { return is_density(n, "Terrain"); }, starts_afresh};
const Trait anchor{[](Survey&, const Node& n) {
                     return is_density(n, "Anchor") || (is_density(n, "Axis Plane") && n.flag("IsAnchored"));
                   },
                   has_own_cell};

const Trait cached_edge{
    [](Survey& s, const Node& n) { return is_density(n, "Cache Cache2D YSampled") && s.has(&n, edge); },
    keeps_only_terrain};
const Trait cell_cached_sideways{
    [](Survey& s, const Node& n) { return is_density(n, "XOverride ZOverride") && s.has(&n, cached_cell); },
    has_own_cell};
const Trait cell_cached_upward{[](Survey& s, const Node& n) {
                                 return is_density(n, "YOverride")
                                            ? s.has(&n, cached_cell)
                                            : is_density(n, "Cache2D YSampled") && sees_cell(s, &n);
                               },
                               has_own_cell};

const Trait fault{[](Survey&, const Node& n) { return n.fault != nullptr; }};

const Trait level_plane{
    [](Survey&, const Node& n) {
      return is_density(n, "Plane") && !n.flag("IsAnchored") && !is_sideways(n.vector("PlaneNormal")) &&
             !has_negative_half(n.child("Curve"));
    },
    [](const Node& n, Word key) { return starts_afresh(n, key) || is_density(n, "YOverride Cache2D"); }};

const Trait smooth_noise{
    [](Survey&, const Node& n) { return is_density(n, "SimplexNoise2D SimplexNoise3D"); },
    [](const Node& n, Word key) { return starts_afresh(n, key) || is(&n, "return type", "CellValue"); }};

const Trait seeded_instance{[](Survey& s, const Node& n) { return n.is_single_instance && s.has(&n, seeded); }};

const Trait spatial_points{[](Survey&, const Node& n) { return is_provider(n, "Mesh3D SquareGrid3d Jitter3d"); },
                           at_density};
const Trait fixed_points{[](Survey& s, const Node& n) {
                           return is_provider(n, s.library.dialect() == Dialect::Later ? "Bound" : "Bound List");
                         },
                         at_density};
const Trait listed_points{[](Survey&, const Node& n) { return is_provider(n, "List"); }, at_density};
const Trait grid_points{
    [](Survey&, const Node& n) { return is_provider(n, "SquareGrid2d SquareGrid3d TriangularGrid2d"); }, at_density};
const Trait lifted_mesh{[](Survey& s, const Node& n) {
                          return is_provider(n, "BaseHeight") && n.constant("BedName") != 0 && s.has(&n, mesh);
                        },
                        [](const Node& n, Word key) { return at_density(n, key) || is_provider(n, "Bound"); }};
const Trait anchored_chance{
    [](Survey& s, const Node& n) { return is_provider(n, "Occurrence") && s.has(n.child("FieldFunction"), anchor); },
    [](const Node& n, Word key) { return at_density(n, key) || key == "Cluster"; }};
const Trait leaking_bound{
    [](Survey&, const Node& n) { return is_provider(n, "Bound"); },
    [](const Node& n, Word) { return !is_provider(n, "Union FieldFunction Occurrence SimpleHorizontal"); }};

const Trait material_by_place{[](Survey& s, const Node& n) {
                                if (is(&n, "material provider", "Weighted"))
                                  return n.list("WeightedMaterials").size() > 1 || n.number("SkipChance") > 0;
                                if (is(&n, "material provider", "FieldFunction"))
                                  return s.varies(n.child("FieldFunction"), ir::axis::layer | ir::axis::column);
                                return is(&n, "material provider", "Striped SimpleHorizontal");
                              },
                              at_density};
const Trait tests_space_below{[](Survey&, const Node& n) {
                                return is(&n, "condition", "GreaterThanCondition SmallerThanCondition") &&
                                       n.integer("ContextToCheck") == 1;
                              },
                              at_density};
const Trait counts_from_ceiling{
    [](Survey&, const Node& n) {
      return is(&n, "material provider", "UpwardDepth") ||
             (is(&n, "material provider", "SpaceAndDepth") && n.integer("LayerContext") == 1);
    },
    at_density};
const Trait turned_material{
    [](Survey&, const Node& n) {
      const Node* turn = is(&n, "material") ? n.child("SolidRotation") : nullptr;
      return is(&n, "prop", "Prefab") ||
             (turn != nullptr && turn->integer("Yaw") + turn->integer("Pitch") + turn->integer("Roll") != 0);
    },
    [](const Node& n, Word key) { return at_density(n, key) || is(&n, "pattern") || is(&n, "block set"); }};

const Trait area_scanner{
    [](Survey&, const Node& n) { return is(&n, "scanner", "Area") && n.integer("ScanRange") > 0; }};
const Trait looks_sideways{[](Survey& s, const Node& n) { return is_sideways_pattern(n) || area_scanner.marks(s, n); },
                           at_density};
const Trait absolute_column{[](Survey&, const Node& n) {
                              return is(&n, "scanner", "ColumnLinear ColumnRandom") && !n.flag("RelativeToPosition");
                            },
                            [](const Node& n, Word key) { return at_density(n, key) || key == "MoldingScanner"; }};
const Trait has_prop{[](Survey&, const Node& n) { return is(&n, "prop"); }};
const Trait unseeded_draw{
    [](Survey&, const Node& n) {
      return (is(&n, "prop", "Prefab") && n.list("WeightedPrefabPaths").size() > 1) ||
             (is(&n, "prop", "Weighted") && n.text("Seed").empty() && n.list("Entries").size() > 1);
    },
    [](const Node& n, Word) { return !is(&n, "prop", "Mask StaticRotator Union Queue"); }};

}  // namespace traits
}  // namespace wgc::frontend::hytale::lint
