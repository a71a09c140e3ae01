// The blended density of one tile.
//
// Usually only its sign matters. Then a column with a single biome asks that biome's `solid` kernel, and a mixed one
// adds up bounds on the biomes' densities; either way whole spans are settled at once. The game's exact f32 sum is
// formed only where it is too near 0 to call, or where a material can see it.
#pragma once

#include "runtime/terrain/blend.h"
#include "runtime/terrain/edges.h"

namespace wgc {

using SolidLayers = std::array<Mask, world_height>;
using LayerDensity = std::array<float, lane_count>;

class TileDensity final : Surroundings {
 public:
  // Moves the frames of all biomes that reach the tile there.
  TileDensity(Worker& worker, Spot tile);

  SolidLayers solid_layers();
  void exact_layer(int y, Mask lanes, LayerDensity& out);

  const ChunkBiomes& biomes() const { return *biomes_; }

 private:
  struct Part {
    const ChunkBlend::Share* share;
    const Biome* biome;
    Instance* instance;
    Mask lanes;
  };

  void edge_distances(Lanes& out) override;
  void terrain_density(Mask lanes, const Lanes& x, const Lanes& y, const Lanes& z, Lanes& out) override;

  void find_solid_alone(const Part& part, SolidLayers& solid) const;
  void find_solid_mixed(SolidLayers& solid);
  void run_densities(Span layer, Mask lanes);
  float exact_sum(int lane);
  float recomputed_density(const Cell& cell);

  Worker& worker_;
  Spot tile_;
  std::shared_ptr<const ChunkBiomes> biomes_;
  std::shared_ptr<const ChunkBlend> blend_;
  Mask mixed_;
  std::vector<Part> parts_;
  std::vector<std::vector<const ChunkBlend::Share*>> orders_;  // by lane, filled on demand
  std::vector<LayerDensity> layers_;                           // only where a material reads the density
};

}  // namespace wgc
