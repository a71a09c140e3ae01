#include "runtime/terrain/blend.h"

#include <utility>

#include "runtime/terrain/biome_window.h"

namespace wgc {
namespace {

using Share = ChunkBlend::Share;

// The areas are f32 numbers within 2^21 of one another, so their f64 sum is exact, in any order, for up to 256 biomes.
void weigh_column(const BlendAreas& areas, std::span<const BiomeWindow::Distances> distances, BiomeId own, Spot column,
                  ChunkBlend& blend) {
  const int index = index_in_chunk(column);
  const int tile = tile_in_chunk(column);
  const int lane = lane_in_tile(column);
  const auto limit = static_cast<std::int32_t>(areas.beyond.size());

  double total = 0;
  std::int32_t nearest_other = limit;
  for (std::size_t i = 0; i < distances.size(); ++i) {
    const std::int32_t squared = distances[i][index];
    if (squared >= limit) continue;
    blend.shares[i].lanes[tile] |= lane_bit(lane);
    total += areas.beyond[squared];
    if (blend.shares[i].biome != own) nearest_other = std::min(nearest_other, squared);
  }
  if (nearest_other == limit) return;

  blend.mixed[tile] |= lane_bit(lane);
  const double bonus = areas.before[nearest_other];
  for (std::size_t i = 0; i < distances.size(); ++i) {
    if (distances[i][index] >= limit) continue;
    const float area = areas.beyond[distances[i][index]];
    blend.shares[i].weights[tile * lane_count + lane] =
        (blend.shares[i].biome == own ? static_cast<float>(area + bonus) : area) / static_cast<float>(total + bonus);
  }
}

std::shared_ptr<ChunkBlend> make_blend(Worker& worker, Spot chunk) {
  const World& world = worker.world;
  const Doing doing(worker.activity, {Doing::Step::Borders});
  auto blend = std::make_shared<ChunkBlend>();
  const auto alone = [&](BiomeId biome) {
    blend->shares.assign(1, {biome, {}, {}});
    blend->shares[0].lanes.fill(world.model.blend_radius == 0 ? 0 : all_lanes);
    return blend;
  };
  if (world.model.blend_radius == 0 || world.model.biomes.size() == 1) return alone(0);
  const BiomeWindow window(worker, chunk, world.model.blend_radius);
  if (window.biomes().size() == 1) return alone(window.biomes()[0]);

  std::vector<BiomeWindow::Distances> distances;
  distances.reserve(window.biomes().size());
  for (const BiomeId biome : window.biomes()) {
    distances.push_back(window.distances_to(biome));
    if (std::cmp_less(*std::ranges::min_element(distances.back()), world.blend_areas.beyond.size())) {
      blend->shares.push_back({biome, {}, {}});
    } else {
      distances.pop_back();
    }
  }
  if (blend->shares.size() == 1) return alone(blend->shares[0].biome);

  for (Share& share : blend->shares) share.weights.assign(chunk_columns, 1);
  const ChunkBiomes& own = window.chunk_at(tile_at(chunk, 0));
  for (int i = 0; i < chunk_columns; ++i) {
    weigh_column(world.blend_areas, distances, own.ids[i], {i % chunk_size, i / chunk_size}, *blend);
  }
  return blend;
}

}  // namespace

std::shared_ptr<const ChunkBlend> chunk_blend(Worker& worker, Spot chunk) {
  return worker.world.store.get<ChunkBlend>({Store::Blend, chunk.x, chunk.z},
                                            [&] { return make_blend(worker, chunk); });
}

std::vector<const Share*> ordered_shares(Worker& worker, const ChunkBlend& blend, Spot column) {
  std::vector<const Share*> shares;
  for (const Share& share : blend.shares) {
    if (has_lane(share.lanes[tile_in_chunk(column)], lane_in_tile(column))) shares.push_back(&share);
  }
  if (shares.size() < 3) return shares;

  // The game meets the columns in reach by tile x, tile z, x and z, and lists each biome when it first meets it.
  const std::int32_t radius = worker.world.model.search_radius;
  const BiomeWindow window(worker, chunk_of(column), radius + 1);
  const Spot first = tile_of({column.x - radius, column.z - radius});
  auto unmet = shares.begin();
  for (Spot tile = first; tile.x <= column.x + radius + 1; tile.x += tile_size) {
    for (tile.z = first.z; tile.z <= column.z + radius + 1; tile.z += tile_size) {
      const Spot closest{std::clamp(column.x, tile.x, tile.x + 7), std::clamp(column.z, tile.z, tile.z + 7)};
      if (!in_search_reach(column, closest, radius)) continue;
      const ChunkBiomes& map = window.chunk_at(tile);
      if (std::none_of(unmet, shares.end(), [&](const Share* share) { return map.area_of(share->biome); })) continue;
      for (int i = 0; i < lane_count; ++i) {
        const Spot other{tile.x + i / tile_size, tile.z + i % tile_size};
        const auto met = std::ranges::find(unmet, shares.end(), map.at(other), &Share::biome);
        if (met != shares.end() && in_search_reach(column, other, radius)) std::iter_swap(unmet++, met);
      }
      if (shares.end() - unmet <= 1) return shares;
    }
  }
  return shares;
}

}  // namespace wgc
