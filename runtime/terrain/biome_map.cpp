#include "runtime/terrain/biome_map.h"

#include "runtime/terrain/spans.h"

namespace wgc {
namespace {

void paint(ChunkBiomes& map, Spot tile, Mask lanes, BiomeId biome) {
  auto area = std::ranges::find(map.areas, biome, &ChunkBiomes::Area::biome);
  if (area == map.areas.end()) area = map.areas.insert(area, {biome});
  for (int row = 0; row < tile_size; ++row) {
    area->rows[(tile.z & 31) + row] |= static_cast<std::uint32_t>(lanes >> row * tile_size & 0xFF) << (tile.x & 31);
  }
  for (const int lane : each_lane(lanes)) map.ids[index_in_chunk(column_at(tile, lane))] = biome;
}

std::shared_ptr<const ChunkBiomes> map_chunk(Worker& worker, Spot chunk) {
  const UnitMember kernel = worker.world.model.biome_map;
  const Doing doing(worker.activity, {Doing::Step::BiomeMap});
  Instance& instance = worker.instance(kernel.unit);
  auto map = std::make_shared<ChunkBiomes>();
  for (int i = 0; i < chunk_tiles; ++i) {
    const Spot tile = tile_at(chunk, i);
    instance.enter_tile(tile.x, tile.z, all_lanes);
    instance.run(kernel.index, all_lanes);
    each_choice(instance, kernel.index, all_lanes,
                [&](Mask lanes, Index biome) { paint(*map, tile, lanes, static_cast<BiomeId>(biome)); });
  }
  return map;
}

}  // namespace

Mask ChunkBiomes::Area::lanes_of(Spot tile) const {
  Mask lanes = 0;
  for (int row = 0; row < tile_size; ++row) {
    lanes |= Mask{rows[(tile.z & 31) + row] >> (tile.x & 31) & 0xFF} << row * tile_size;
  }
  return lanes;
}

const ChunkBiomes::Area* ChunkBiomes::area_of(BiomeId biome) const {
  const auto area = std::ranges::find(areas, biome, &Area::biome);
  return area == areas.end() ? nullptr : &*area;
}

std::shared_ptr<const ChunkBiomes> chunk_biomes(Worker& worker, Spot chunk) {
  Worker::RecentBiomes& recent = worker.recent_biomes[(chunk.x & 7) + 8 * (chunk.z & 7)];
  if (!recent.biomes || recent.chunk != chunk) {
    recent = {chunk, worker.world.store.get<ChunkBiomes>({Store::Biomes, chunk.x, chunk.z},
                                                         [&] { return map_chunk(worker, chunk); })};
  }
  return recent.biomes;
}

}  // namespace wgc
