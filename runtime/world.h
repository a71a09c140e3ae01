// A program opened with a seed.
//
// A chunk is made in these steps, each a pure function of its place and each in a file of its own:
//
//   terrain/biome_map      the biome of each column, a chunk at a time
//   terrain/biome_window   distances to the biomes around, and from them terrain/blend: the biomes' weights
//   terrain/tile_density   which voxels of a tile are solid
//   terrain/terrain        their materials, as a patch of 16 x 16 columns
//   props/stage            the props of one Runtime over the patch, reading its neighbours
//   decoration/            ore veins, and four rounds of Beta population
//   chunk                  four patches as palette sections, with environments and tints
#pragma once

#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "runtime/cells_pool.h"
#include "runtime/kernel/instance.h"
#include "runtime/props/material_table.h"
#include "runtime/store.h"
#include "runtime/terrain/blend_areas.h"

namespace wgc {

struct OpenOptions {
  std::int32_t world_seed = 0;
  std::int32_t spawn_seed = 0;  // the game does not let a SeedOverride reach the spawn positions, nor do masks know it
  CpuLevel level = CpuLevel::Baseline;
  std::size_t store_bytes = 0;
  std::int64_t whole_seed = 0;  // for what takes all 64 bits
};

// `seed_override` may be null, and `store_bytes` 0 for the default.
OpenOptions open_options(std::int64_t seed, const char* seed_override, CpuLevel level, std::size_t store_bytes);

class World;
struct ChunkBiomes;
struct Decorations;

// What one thread needs to itself.
class Worker {
 public:
  explicit Worker(World& owner);

  Instance& instance(Index unit);

  World& world;
  Activity activity;
  CellsPool::Tap cells;
  std::unordered_map<Store::Key, std::shared_ptr<const Patch>, Store::Hash> held_patches;  // for the current request

  // Every patch of every stage looks at the biomes around it, and threads that all asked the store would queue there.
  struct RecentBiomes {
    Spot chunk;
    std::shared_ptr<const ChunkBiomes> biomes;
  };
  std::array<RecentBiomes, 64> recent_biomes;  // by the low three bits of x and z

 private:
  std::vector<std::unique_ptr<Instance>> instances_;
};

class World {
 public:
  World(const wgc_program& compiled, const OpenOptions& options);

  // Lends a worker to the job. If the job throws, the worker's frames may be half written, and it is dropped.
  template <typename Job>
  void with_worker(Job job) {
    std::unique_ptr<Worker> worker = take_worker();
    job(*worker);
    worker->held_patches.clear();
    const std::lock_guard lock(mutex_);
    idle_.push_back(std::move(worker));
  }

  const std::vector<Point>& spawn_positions();

  const Program program;
  const WorldModel& model = program.model;
  const Routines routines;
  const BlendAreas blend_areas;
  const Atlas atlas;
  const MaterialTable materials{model.materials};
  const bool has_entities =
      std::ranges::any_of(model.prefabs, [](const Prefab& prefab) { return !prefab.entities.empty(); });
  const std::shared_ptr<const Decorations> decorations;
  CellsPool cells;  // before all that holds patches
  Store store;

 private:
  friend class Worker;

  std::unique_ptr<Worker> take_worker();

  std::vector<std::unique_ptr<SeededUnit>> units_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<Worker>> idle_;
  std::mutex spawn_mutex_;
  std::vector<Point> spawn_positions_;
};

// The best level up to the cap that both the machine and the program have.
std::optional<CpuLevel> choose_level(const wgc_program& compiled, CpuLevel cap);

}  // namespace wgc
