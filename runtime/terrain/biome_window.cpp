#include "runtime/terrain/biome_window.h"

namespace wgc {

BiomeWindow::BiomeWindow(Worker& worker, Spot chunk, std::int32_t radius)
    : batch_(worker.world.routines.batch),
      chunk_(chunk),
      radius_(radius),
      rings_((radius + chunk_size - 1) / chunk_size),
      side_(2 * rings_ + 1) {
  chunks_.reserve(static_cast<std::size_t>(side_) * side_);
  for (int z = -rings_; z <= rings_; ++z) {
    for (int x = -rings_; x <= rings_; ++x) {
      chunks_.push_back(chunk_biomes(worker, {chunk.x + x, chunk.z + z}));
      for (const ChunkBiomes::Area& area : chunks_.back()->areas) {
        if (std::ranges::find(biomes_, area.biome) == biomes_.end()) biomes_.push_back(area.biome);
      }
    }
  }
}

const ChunkBiomes& BiomeWindow::chunk_at(Spot column) const {
  const Spot chunk = chunk_of(column);
  return *chunks_[(chunk.x - chunk_.x + rings_) + side_ * (chunk.z - chunk_.z + rings_)];
}

CellBox BiomeWindow::bounds_of(BiomeId biome) const {
  CellBox bounds;
  for (int i = 0; i < side_ * side_; ++i) {
    const ChunkBiomes::Area* area = chunks_[i]->area_of(biome);
    if (area == nullptr) continue;
    std::uint32_t columns = 0;
    std::uint32_t rows = 0;
    for (int row = 0; row < chunk_size; ++row) {
      columns |= area->rows[row];
      rows |= (area->rows[row] != 0 ? 1U : 0U) << row;
    }
    const CellBox inside{{std::countr_zero(columns), 0, std::countr_zero(rows)},
                         {chunk_size - std::countl_zero(columns), world_height, chunk_size - std::countl_zero(rows)}};
    bounds = hull(bounds, inside + Cell{chunk_.x - rings_ + i % side_, 0, chunk_.z - rings_ + i / side_} * chunk_size);
  }
  return bounds;
}

// The squared distance from each x of the middle chunk to the nearest set bit of one row of the window.
bool BiomeWindow::distances_along_row(std::span<const ChunkBiomes::Area* const> areas, int row,
                                      std::int32_t* across) const {
  const auto bits = [&](int ring) { return areas[rings_ + ring] != nullptr ? areas[rings_ + ring]->rows[row] : 0; };
  constexpr int far = 1 << 13;
  int left = -far;
  int right = far;
  for (int ring = rings_; ring > 0; --ring) {
    if (bits(-ring) != 0) left = -ring * chunk_size + std::bit_width(bits(-ring)) - 1;
    if (bits(ring) != 0) right = ring * chunk_size + std::countr_zero(bits(ring));
  }
  const std::uint32_t middle = bits(0);
  if (middle == 0 && left < -radius_ && right >= chunk_size + radius_) return false;

  // Each gap between two set bits is a stretch of columns with the same two candidates.
  std::fill_n(across, chunk_size, 0);
  for (std::uint32_t gaps = ~middle; gaps != 0;) {
    const int first = std::countr_zero(gaps);
    const int end = first + std::countr_one(gaps >> first);
    const int before = first == 0 ? left : first - 1;
    const int after = end == chunk_size ? right : end;
    for (int x = first; x < end; ++x) across[x] = std::min(x - before, after - x) * std::min(x - before, after - x);
    gaps &= static_cast<std::uint32_t>(~first_lanes(end));
  }
  return true;
}

BiomeWindow::Distances BiomeWindow::distances_to(BiomeId biome) const {
  std::vector<const ChunkBiomes::Area*> areas;
  areas.reserve(chunks_.size());
  for (const auto& chunk : chunks_) areas.push_back(chunk->area_of(biome));

  Distances best;
  best.fill(out_of_sight);
  std::array<std::int32_t, chunk_size> across{};
  for (int z = -radius_; z < chunk_size + radius_; ++z) {
    const auto row_of_chunks = std::span(areas).subspan(side_ * ((z >> 5) + rings_), side_);
    if (!distances_along_row(row_of_chunks, z & 31, across.data())) continue;
    const int first = std::max(z - radius_, 0);
    const int last = std::min(z + radius_, chunk_size - 1);
    batch_.lower_distances(across.data(), first - z, last - first + 1, &best[first * chunk_size]);
  }
  return best;
}

bool in_search_reach(Spot from, Spot other, std::int32_t search_radius) {
  const std::int32_t dx = other.x - from.x;
  const std::int32_t dz = other.z - from.z;
  const Spot first_tile = tile_of({from.x - search_radius, from.z - search_radius});
  return dx * dx + dz * dz <= (search_radius + 1) * (search_radius + 1) && other.x >= first_tile.x &&
         other.z >= first_tile.z;
}

}  // namespace wgc
