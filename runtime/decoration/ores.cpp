#include "runtime/decoration/ores.h"

#include "runtime/maps/mask_hash.h"
#include "runtime/props/spaces.h"
#include "runtime/terrain/biome_map.h"

namespace wgc {
namespace {

std::int32_t draw(Random& random, const Ore::Range& range) {
  return range.min + (range.max > range.min ? random.below(range.max - range.min) : 0);
}

Random generator(std::uint64_t stream, std::int64_t number) {
  return Random(static_cast<std::int64_t>(mask_hash::mix(mask_hash::mix(stream) + number)));
}

// Calls visit(cell) for every try of the veins of one patch that come near the box.
template <typename Visit>
void each_try(const Ore& ore, std::uint64_t stream, Spot patch, const CellBox& box, Visit visit) {
  Random of_patch = generator(stream, 0);
  for (std::int32_t vein = draw(of_patch, ore.veins); vein > 0; --vein) {
    Random random = generator(stream, vein);
    const Cell centre{patch.x * patch_size + random.below(patch_size), draw(random, ore.heights),
                      patch.z * patch_size + random.below(patch_size)};
    if (!meets(box, {centre - unit_cell, centre + unit_cell * 2})) continue;
    for (std::int32_t left = draw(random, ore.size); left > 0; --left)
      visit(centre + Cell{random.below(3), random.below(3), random.below(3)} - unit_cell);
  }
}

}  // namespace

Patch add_ores(Worker& worker, const std::vector<Ore>& ores, std::int64_t seed, Spot patch, Patch before) {
  const CellBox box = cells_of_patch(patch);
  const std::shared_ptr<const ChunkBiomes> biomes = chunk_biomes(worker, chunk_of({box.min.x, box.min.z}));
  Canvas canvas(worker.cells, std::move(before));
  for (std::size_t entry = 0; entry < ores.size(); ++entry) {
    const Ore& ore = ores[entry];
    for (int i = 0; i < 9; ++i) {
      const Spot origin{patch.x - 1 + i % 3, patch.z - 1 + i / 3};
      each_try(ore, mask_hash::of(seed, origin.x, origin.z) + entry, origin, box, [&](const Cell& cell) {
        if (!box.holds(cell)) return;
        const MaterialKind host = ore.replaces[ore.replaces.size() == 1 ? 0 : biomes->at({cell.x, cell.z})];
        if (worker.world.materials.kind(canvas.patch().at(cell)) == host) canvas.set(cell, ore.material);
      });
    }
  }
  return std::move(canvas).finish();
}

}  // namespace wgc
