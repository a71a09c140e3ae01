#include "runtime/stages.h"

#include "runtime/decoration/decorations.h"
#include "runtime/props/stage.h"
#include "runtime/terrain/terrain.h"

namespace wgc {
namespace {

struct PopulatedArea {
  std::size_t bytes() const {
    return patches[0].bytes() + patches[1].bytes() + patches[2].bytes() + patches[3].bytes();
  }

  beta::Patches patches;
};

Index stages_before_population(const World& world) {
  return size_of(world.model.stages) + (world.decorations->ores.empty() ? 0 : 1);
}
Index stage_count(const World& world) {
  return stages_before_population(world) + (world.decorations->population ? Population::rounds : 0);
}

Store::Key key_of(Index stages_done, Spot patch) { return {Store::Blocks + stages_done, patch.x, patch.z}; }

// For any stage before population.
Patch make_patch(Worker& worker, Index stages_done, Spot patch) {
  if (stages_done == 0) return terrain_patch(worker, patch);
  if (stages_done <= worker.world.model.stages.size()) return place_props(worker, stages_done - 1, patch);
  const Doing doing(worker.activity, {Doing::Step::Ores});
  const Decorations& decorations = *worker.world.decorations;
  return add_ores(worker, decorations.ores, decorations.seed, patch, make_patch(worker, stages_done - 1, patch));
}

void hold_populated(Worker& worker, Index stages_done, Spot patch) {
  const Spot owner =
      Population::owner_of(patch, static_cast<int>(stages_done - stages_before_population(worker.world) - 1));
  const auto quarter = [&](int i) { return Spot{owner.x + i % 2, owner.z + i / 2}; };
  const auto area = worker.world.store.get<PopulatedArea>(key_of(stages_done, owner), [&] {
    const Doing doing(worker.activity, {Doing::Step::Population});
    beta::Patches before;
    for (int i = 0; i < 4; ++i) before[i] = patch_after(worker, stages_done - 1, quarter(i));
    return std::make_shared<PopulatedArea>(
        worker.world.decorations->population->populated(worker, owner, std::move(before)));
  });
  for (int i = 0; i < 4; ++i) worker.held_patches.try_emplace(key_of(stages_done, quarter(i)), area, &area->patches[i]);
}

}  // namespace

const Patch& patch_after(Worker& worker, Index stages_done, Spot patch) {
  const Store::Key key = key_of(stages_done, patch);
  if (const auto held = worker.held_patches.find(key); held != worker.held_patches.end()) return *held->second;
  if (stages_done > stages_before_population(worker.world)) {
    hold_populated(worker, stages_done, patch);
    return *worker.held_patches.at(key);
  }
  auto made = worker.world.store.get<Patch>(
      key, [&] { return std::make_shared<Patch>(make_patch(worker, stages_done, patch)); });
  return *worker.held_patches.emplace(key, std::move(made)).first->second;
}

const Patch& finished_patch(Worker& worker, Spot patch) {
  return patch_after(worker, stage_count(worker.world), patch);
}

Patch finish_patch(Worker& worker, Spot patch) {
  return worker.world.decorations->population ? finished_patch(worker, patch)
                                              : make_patch(worker, stage_count(worker.world), patch);
}

}  // namespace wgc
