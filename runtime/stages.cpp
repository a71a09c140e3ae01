#include "runtime/stages.h"

#include "runtime/props/stage.h"
#include "runtime/terrain/terrain.h"

namespace wgc {
namespace {

Patch make_patch(Worker& worker, Index stages_done, Spot patch) {
  return stages_done == 0 ? terrain_patch(worker, patch) : place_props(worker, stages_done - 1, patch);
}

}  // namespace

const Patch& patch_after(Worker& worker, Index stages_done, Spot patch) {
  const Store::Key key{Store::Blocks + stages_done, patch.x, patch.z};
  if (const auto held = worker.held_patches.find(key); held != worker.held_patches.end()) return *held->second;
  auto made = worker.world.store.get<Patch>(
      key, [&] { return std::make_shared<Patch>(make_patch(worker, stages_done, patch)); });
  return *worker.held_patches.emplace(key, std::move(made)).first->second;
}

const Patch& finished_patch(Worker& worker, Spot patch) {
  return patch_after(worker, size_of(worker.world.model.stages), patch);
}

Patch finish_patch(Worker& worker, Spot patch) { return make_patch(worker, size_of(worker.world.model.stages), patch); }

}  // namespace wgc
