#include "runtime/stages.h"

#include "runtime/terrain/terrain.h"

namespace wgc {

Patch finish_patch(Worker& worker, Spot patch) { return terrain_patch(worker, patch); }

std::shared_ptr<const Patch> finished_patch(Worker& worker, Spot patch) {
  return worker.world.store.get<Patch>({Store::Blocks, patch.x, patch.z},
                                       [&] { return std::make_shared<Patch>(finish_patch(worker, patch)); });
}

}  // namespace wgc
