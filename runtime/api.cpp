// The C API: checks arguments, and lets no exception out.
#include <cstring>
#include <new>
#include <system_error>
#include <thread>

#include <wgc.h>

#include "runtime/chunk.h"
#include "runtime/queries.h"
#include "runtime/region.h"
#include "runtime/stages.h"
#include "runtime/terrain/biome_map.h"

using namespace wgc;

struct wgc_world {
  wgc_world(const wgc_program& program, std::int64_t seed, const OpenOptions& options) : world(program, options) {
    const WorldModel& model = world.model;
    const auto or_null = [](const std::string& text) { return text.empty() ? nullptr : text.c_str(); };
    for (const Material& m : model.materials) {
      materials.push_back(
          {m.block.c_str(), or_null(m.fluid), or_null(m.components), m.rotation, m.fluid_level, m.support});
    }
    for (const Biome& biome : model.biomes) biomes.push_back(biome.name.c_str());
    for (const std::string& name : model.environments) environments.push_back(name.c_str());
    for (const NamedField& field : model.fields) fields.push_back(field.name.c_str());
    for (const NamedPlace& place : world.atlas.places)
      places.push_back({place.name.c_str(), place.json.c_str(), place.x, place.z});
    info = {.name = model.name.c_str(),
            .fingerprint = world.program.fingerprint.c_str(),
            .seed = seed,
            .cpu_level = WGC_CPU_BASELINE + static_cast<wgc_cpu_level>(options.level),
            .material_count = size_of(materials),
            .biome_count = size_of(biomes),
            .environment_count = size_of(environments),
            .field_count = size_of(fields),
            .biomes = biomes.data(),
            .environments = environments.data(),
            .fields = fields.data()};
  }

  World world;
  std::vector<wgc_material> materials;
  std::vector<wgc_place> places;
  std::vector<const char*> biomes, environments, fields;
  wgc_info info{};
};

namespace {

template <typename Action>
wgc_status guarded(Action action) noexcept {
  try {
    action();
    return WGC_OK;
  } catch (const std::bad_alloc&) {
    return WGC_ERROR_MEMORY;
  } catch (const std::system_error&) {
    return WGC_ERROR_MEMORY;  // no more threads
  } catch (...) {
    return WGC_ERROR_INTERNAL;
  }
}

template <typename Job>
wgc_status on_worker(wgc_world* world, Job job) noexcept {
  return guarded([&] { world->world.with_worker(job); });
}

// A program that only has fields has no chunks.
bool has_terrain(const wgc_world* world) { return world != nullptr && world->info.biome_count != 0; }

bool in_world(std::int64_t coordinate) { return -WGC_LIMIT <= coordinate && coordinate < WGC_LIMIT; }
bool in_world(std::int64_t x, std::int64_t z) { return in_world(x) && in_world(z); }
wgc_status explained(const wgc_options& options, wgc_status status, std::string_view why = {}) {
  if (options.message == nullptr || options.message_size == 0) return status;
  if (why.empty() && status != WGC_OK) why = wgc_status_text(status);
  std::size_t size = std::min(why.size(), options.message_size - 1);
  while (size > 0 && size < why.size() && (why[size] & 0xC0) == 0x80) --size;  // not within a character
  options.message[why.copy(options.message, size)] = '\0';
  return status;
}

bool in_height(std::int64_t y) { return 0 <= y && y < world_height; }

}  // namespace

uint32_t wgc_api_version() { return WGC_API_VERSION; }

const char* wgc_status_text(wgc_status status) {
  switch (status) {
    case WGC_OK:
      return "done";
    case WGC_ERROR_ARGUMENT:
      return "an argument is null or makes no sense";
    case WGC_ERROR_RANGE:
      return "the position is outside the world";
    case WGC_ERROR_CPU:
      return "the world was not compiled for this processor";
    case WGC_ERROR_MEMORY:
      return "out of memory or threads";
    case WGC_ERROR_INTERNAL:
      return "internal error, or a damaged program";
    case WGC_STOPPED:
      return "stopped by the callback";
    case WGC_ERROR_SEED:
      return "the world has no layout for this seed";
    case WGC_ERROR_SOURCE:
      return "the world cannot be found, or has errors";
    case WGC_ERROR_SYSTEM:
      return "the system refused a request";
    default:
      return "unknown status";
  }
}

wgc_status wgc_open(const wgc_program* program, int64_t seed, const wgc_options* options, wgc_world** world) {
  if (world == nullptr) return WGC_ERROR_ARGUMENT;
  *world = nullptr;
  if (program == nullptr || (options != nullptr && options->size < offsetof(wgc_options, message)))
    return WGC_ERROR_ARGUMENT;
  wgc_options given{};  // a host that knows fewer members leaves the others at their defaults
  if (options != nullptr) std::memcpy(&given, options, std::min<std::size_t>(options->size, sizeof given));

  const bool capped = given.max_cpu_level != WGC_CPU_BEST && given.max_cpu_level <= WGC_CPU_AVX512_VBMI;
  const auto cap = static_cast<CpuLevel>((capped ? given.max_cpu_level : WGC_CPU_AVX512_VBMI) - WGC_CPU_BASELINE);
  const std::optional<CpuLevel> level = choose_level(*program, cap);
  if (!level) return explained(given, WGC_ERROR_CPU);

  try {
    *world = new wgc_world(*program, seed, open_options(seed, given.seed_override, *level, given.store_bytes));
    return explained(given, WGC_OK);
  } catch (const NoAtlas& failure) {
    return explained(given, WGC_ERROR_SEED, failure.what());
  } catch (...) {
    return explained(given, guarded([] { throw; }));
  }
}

void wgc_close(wgc_world* world) { delete world; }

const wgc_info* wgc_get_info(const wgc_world* world) { return world != nullptr ? &world->info : nullptr; }

const wgc_material* wgc_get_material(const wgc_world* world, uint32_t index) {
  return world != nullptr && index < world->materials.size() ? &world->materials[index] : nullptr;
}

const wgc_place* wgc_get_place(const wgc_world* world, uint32_t index) {
  return world != nullptr && index < world->places.size() ? &world->places[index] : nullptr;
}

wgc_status wgc_generate_chunk(wgc_world* world, int32_t x, int32_t z, const wgc_chunk** chunk) {
  if (chunk == nullptr) return WGC_ERROR_ARGUMENT;
  *chunk = nullptr;
  if (!has_terrain(world)) return WGC_ERROR_ARGUMENT;
  if (!in_world(std::int64_t{x} * chunk_size, std::int64_t{z} * chunk_size)) return WGC_ERROR_RANGE;
  std::unique_ptr<Chunk> made;
  const wgc_status status =
      on_worker(world, [&](Worker& worker) { made = std::make_unique<Chunk>(worker, Spot{x, z}); });
  if (status == WGC_OK) *chunk = made.release();
  return status;
}

void wgc_free_chunk(const wgc_chunk* chunk) { delete static_cast<const Chunk*>(chunk); }

wgc_status wgc_generate_region(wgc_world* world, const wgc_area* area, uint32_t threads, wgc_chunk_callback callback,
                               void* user) {
  if (!has_terrain(world) || area == nullptr || callback == nullptr) return WGC_ERROR_ARGUMENT;
  if (area->width == 0 || area->depth == 0) return WGC_OK;
  const std::int64_t x = area->x;
  const std::int64_t z = area->z;
  if (!in_world(x * chunk_size, z * chunk_size) ||
      !in_world((x + area->width - 1) * chunk_size, (z + area->depth - 1) * chunk_size)) {
    return WGC_ERROR_RANGE;
  }
  if (threads == 0) threads = std::max(std::thread::hardware_concurrency(), 1U);
  bool finished = false;
  const wgc_status status = guarded([&] { finished = generate_region(world->world, *area, threads, callback, user); });
  return status == WGC_OK && !finished ? WGC_STOPPED : status;
}

wgc_status wgc_biome_at(wgc_world* world, int32_t x, int32_t z, uint32_t* biome) {
  if (!has_terrain(world) || biome == nullptr) return WGC_ERROR_ARGUMENT;
  if (!in_world(x, z)) return WGC_ERROR_RANGE;
  return on_worker(world, [&](Worker& worker) { *biome = chunk_biomes(worker, chunk_of({x, z}))->at({x, z}); });
}

wgc_status wgc_height_at(wgc_world* world, int32_t x, int32_t z, int32_t* height) {
  if (!has_terrain(world) || height == nullptr) return WGC_ERROR_ARGUMENT;
  if (!in_world(x, z)) return WGC_ERROR_RANGE;
  return on_worker(world, [&](Worker& worker) { *height = height_at(worker, {x, z}); });
}

wgc_status wgc_block_at(wgc_world* world, int32_t x, int32_t y, int32_t z, uint32_t* material) {
  if (!has_terrain(world) || material == nullptr) return WGC_ERROR_ARGUMENT;
  if (!in_world(x, z) || !in_height(y)) return WGC_ERROR_RANGE;
  return on_worker(world, [&](Worker& worker) { *material = finished_patch(worker, patch_of({x, z})).at({x, y, z}); });
}

wgc_status wgc_density_grid(wgc_world* world, const wgc_grid* grid, float* density) {
  if (!has_terrain(world) || grid == nullptr || density == nullptr || grid->step == 0) return WGC_ERROR_ARGUMENT;
  if (grid->count_x == 0 || grid->count_y == 0 || grid->count_z == 0) return WGC_OK;
  const auto last = [&](std::int64_t start, std::uint64_t count) {
    return start + static_cast<std::int64_t>(std::min<std::uint64_t>((count - 1) * grid->step, std::uint64_t{1} << 40));
  };
  if (!in_world(grid->x, grid->z) || !in_world(last(grid->x, grid->count_x), last(grid->z, grid->count_z)) ||
      !in_height(grid->y) || !in_height(last(grid->y, grid->count_y))) {
    return WGC_ERROR_RANGE;
  }
  return on_worker(world, [&](Worker& worker) { density_grid(worker, *grid, density); });
}

wgc_status wgc_sample_field(wgc_world* world, uint32_t field, const wgc_point* points, size_t count, double* values) {
  if (world == nullptr || field >= world->info.field_count) return WGC_ERROR_ARGUMENT;
  if (count != 0 && (points == nullptr || values == nullptr)) return WGC_ERROR_ARGUMENT;
  return on_worker(world, [&](Worker& worker) {
    sample_field(worker, world->world.model.fields[field].kernel, {points, count}, values);
  });
}

wgc_status wgc_spawn_positions(wgc_world* world, const wgc_point** points, size_t* count) {
  if (world == nullptr || points == nullptr || count == nullptr) return WGC_ERROR_ARGUMENT;
  static_assert(sizeof(Point) == sizeof(wgc_point));
  return guarded([&] {
    const std::vector<Point>& positions = world->world.spawn_positions();
    *points = reinterpret_cast<const wgc_point*>(positions.data());
    *count = positions.size();
  });
}
