#include "runtime/chunk.h"

#include "runtime/stages.h"
#include "runtime/terrain/terrain.h"

namespace wgc {

void Chunk::Layer::add(const BatchRoutines& batch, const Patch& patch, int corner) {
  std::vector<std::uint16_t> palette;
  indices[corner] = std::make_unique_for_overwrite<Section::Cells[]>(patch.dense_sections());
  Section::Cells* cells = indices[corner].get();
  for (int level = 0; level < sections_per_patch; ++level) {
    const Section& from = patch.sections[level];
    const int number = corner + 4 * level;
    palette.assign(1, from.uniform);
    if (from.cells) {
      batch.make_palette(from.cells->data(), palette, cells->data());
      if (palette.size() > 1) sections[number].indices = cells++->data();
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
    // Neighbours look for their entities in a finished patch, so it is then kept.
    const Patch finished = worker.world.has_entities ? finished_patch(worker, patch) : finish_patch(worker, patch);
    blocks_.add(batch, finished, corner);
    contents_.insert(contents_.end(), finished.contents.begin(), finished.contents.end());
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
  find_block_entities(worker.world);
  if (worker.world.has_entities) collect_entities(worker);
  worker.held_patches.clear();
}

void Chunk::find_block_entities(const World& world) {
  const auto has_components = [&](MaterialId material) { return world.materials.has_components(material); };
  for (int number = 0; number < WGC_SECTION_COUNT; ++number) {
    const wgc_section& section = blocks[number];
    if (std::none_of(section.palette, section.palette + section.palette_size, has_components)) continue;
    const Cell corner = Cell{2 * x + number % 2, number / 4, 2 * z + number / 2 % 2} * patch_size;
    for (int i = 0; i < section_cells; ++i) {
      const MaterialId material = section.palette[section.indices != nullptr ? section.indices[i] : 0];
      if (!has_components(material)) continue;
      block_entities_.push_back({corner.x + i % 16, corner.y + i / 256, corner.z + i / 16 % 16,
                                 world.model.materials[material].components.c_str()});
    }
  }
  for (const auto& [cell, json] : contents_) block_entities_.push_back({cell.x, cell.y, cell.z, json.c_str()});
  block_entity_count = size_of(block_entities_);
  block_entities = block_entities_.data();
}

void Chunk::collect_entities(Worker& worker) {
  for (int i = 0; i < 9; ++i) {
    for (const auto& [p, json] : finished_patch(worker, {2 * x + i % 3, 2 * z + i / 3}).entities) {
      if (chunk_of({floor_to_int(p.x), floor_to_int(p.z)}) == Spot{x, z}) entities_.push_back({p.x, p.y, p.z, json});
    }
  }
  // Their order in a patch depends on how its tiles were grouped.
  std::ranges::sort(entities_, {},
                    [](const wgc_entity& e) { return std::tuple(e.x, e.y, e.z, std::string_view(e.json)); });
  entity_count = size_of(entities_);
  entities = entities_.data();
}

}  // namespace wgc
