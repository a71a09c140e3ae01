#include "runtime/terrain/terrain.h"

#include "runtime/terrain/runs.h"
#include "runtime/terrain/tile_volume.h"

namespace wgc {
namespace {

template <typename Fill>
Patch patch_of_tiles(Worker& worker, Spot patch, Fill fill) {
  Patch result;
  for (int i = 0; i < 4; ++i) {
    const Spot tile{patch.x * patch_size + i % 2 * tile_size, patch.z * patch_size + i / 2 * tile_size};
    TileVolume volume(worker.world.routines.batch);
    fill(tile, volume);
    volume.copy_to(result, tile, worker.cells);
  }
  return result;
}

template <typename Visit>
void each_biome(Worker& worker, const ChunkBiomes& biomes, Spot tile, Visit visit) {
  for (const ChunkBiomes::Area& area : biomes.areas) {
    const Biome& biome = worker.world.model.biomes[area.biome];
    if (const Mask lanes = area.lanes_of(tile); lanes != 0) visit(biome, worker.instance(biome.unit), lanes);
  }
}

}  // namespace

Patch terrain_patch(Worker& worker, Spot patch) {
  const Doing packing(worker.activity, {Doing::Step::Sections});
  return patch_of_tiles(worker, patch, [&](Spot tile, TileVolume& volume) {
    const Doing shaping(worker.activity, {Doing::Step::Density});
    TileDensity density(worker, tile);
    const SolidLayers solid = density.solid_layers();
    each_biome(worker, density.biomes(), tile, [&](const Biome& biome, Instance& instance, Mask lanes) {
      const Doing filling(worker.activity, {.step = Doing::Step::Materials, .unit = biome.unit});
      Runs runs(solid, lanes, instance);
      volume.fill_from(instance, biome.material, lanes, [&](Span span) { return runs.enter(span); });
    });
  });
}

Patch environments_and_tints(Worker& worker, Spot patch, const ChunkBiomes& biomes,
                             std::span<std::uint32_t, chunk_columns> tints) {
  return patch_of_tiles(worker, patch, [&](Spot tile, TileVolume& volume) {
    each_biome(worker, biomes, tile, [&](const Biome& biome, Instance& instance, Mask lanes) {
      const Doing painting(worker.activity, {.step = Doing::Step::Paints, .unit = biome.unit});
      instance.enter_tile(tile.x, tile.z, lanes);
      volume.fill_from(instance, biome.environment, lanes, [](Span) { return all_lanes; });
      instance.run(biome.tint, lanes);
      const Lanes& colours = instance.numbers(biome.tint);
      for (const int lane : each_lane(lanes)) {
        tints[index_in_chunk(column_at(tile, lane))] = 0xFF000000 | static_cast<std::uint32_t>(colours[lane]);
      }
    });
  });
}

}  // namespace wgc
