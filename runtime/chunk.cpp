#include "runtime/chunk.h"

#include "runtime/stages.h"
#include "runtime/terrain/terrain.h"

namespace wgc {

void Chunk::Layer::add(const BatchRoutines& batch, const Patch& patch, int corner) {
  std::vector<std::uint16_t> palette;
  for (int level = 0; level < sections_per_patch; ++level) {
    const Section& from = patch.sections[level];
    const int number = corner + 4 * level;
    palette.assign(1, from.uniform);
    if (from.cells) {
      auto cells = std::make_unique_for_overwrite<Section::Cells>();
      batch.make_palette(from.cells->data(), palette, cells->data());
      if (palette.size() > 1) sections[number].indices = indices.emplace_back(std::move(cells))->data();
    }
    sections[number].palette_size = size_of(palette);
    palette_starts[number] = palettes.size();
    palettes.insert(palettes.end(), palette.begin(), palette.end());
  }
}

void Chunk::Layer::point_at_palettes() {
  for (std::size_t i = 0; i < sections.size(); ++i) sections[i].palette = &palettes[palette_starts[i]];
}

Chunk::Chunk(Worker& worker, Spot chunk) : wgc_chunk{} {
  const std::shared_ptr<const ChunkBiomes> map = chunk_biomes(worker, chunk);
  const BatchRoutines& batch = worker.world.routines.batch;
  for (int corner = 0; corner < 4; ++corner) {
    const Spot patch{2 * chunk.x + corner % 2, 2 * chunk.z + corner / 2};
    blocks_.add(batch, finish_patch(worker, patch), corner);
    environments_.add(batch, environments_and_tints(worker, patch, *map, tints_), corner);
  }
  blocks_.point_at_palettes();
  environments_.point_at_palettes();
  biomes_ = map->ids;

  x = chunk.x;
  z = chunk.z;
  blocks = blocks_.sections.data();
  environments = environments_.sections.data();
  biomes = biomes_.data();
  tints = tints_.data();
}

}  // namespace wgc
