#include "ir/signature.h"

#include "runtime/overloaded.h"

namespace wgc::ir {

Signature signature_of(const Primitive& primitive) {
  using namespace primitive;
  using S = Signature;
  const auto octaves = [](const auto& noise, int cost) { return std::min(noise.settings.octaves, 1000) * cost; };
  const auto points = [](const Curve& curve) { return static_cast<int>(std::min<std::size_t>(curve.in.size(), 1000)); };
  return match(
      primitive,
      [&](const primitive::Simplex& p) { return S{"simplex", p.dimensions, 1, octaves(p, 25 * p.dimensions), true}; },
      [&](const primitive::CellNoise& p) {
        return S{"cell_noise", p.dimensions, 1, octaves(p, p.dimensions == 2 ? 80 : 250), true};
      },
      [&](const primitive::Warp& p) { return S{"warp", 3, 3, octaves(p, 120), true}; },
      [&](const Curve& p) { return S{"curve", 1, 1, 12 + 4 * points(p)}; },
      [&](const CurveRange& p) { return S{"curve_range", 2, 2, 24 + 12 * points(p.curve)}; },
      [](const Power& p) { return S{"power", 1, 1, p.exponent == 2 || p.exponent == 0.5 ? 6 : 80}; },
      [](const Cosine&) { return S{"cos", 1, 1, 2000}; }, [](const ArcCosine&) { return S{"acos", 1, 1, 60}; },
      [](const Draw&) { return S{"draw", 3, 1, 300, true}; },
      [](const Nearest& p) {
        constexpr std::array results{1, 2, 4, 8};
        return S{"nearest", 3, results[static_cast<std::size_t>(p.wants)], 300, true};
      },
      [](const Displace&) { return S{"displace", 3, 3, 10000, true}; },
      [](const MaskNoise& p) { return S{"mask_noise", 2, 1, std::min(p.octaves, 1000) * 70, true}; },
      [](const CellSite&) { return S{"cell_site", 2, 3, 400, true}; },
      [](const AtlasCell&) { return S{"atlas_cell", 2, 1, 40, true}; },
      [](const AtlasDisc&) { return S{"atlas_disc", 2, 1, 100, true}; },
      [](const EdgeDistance&) { return S{"edge_distance", 0, 1, 200, true, axis::column}; },
      [](const TerrainDensity&) { return S{"terrain_density", 3, 1, 200, true, axis::column}; },
      [](const BlockTest&) { return S{"block_test", 0, 0, 40, false, axis::point}; },
      [](const AllAround&) { return S{"all_around", 0, 0, 400, false, axis::point}; },
      [](const Call& p) { return S{"call", p.argument_count, 1, 1000, true, p.reads_tile ? axis::column : Axes{0}}; },
      [](const LatticeProbe&) { return S{"lattice_probe", 1, 0}; },
      [](const LatticeFill&) { return S{"lattice_fill", 1, 1}; });
}

}  // namespace wgc::ir
