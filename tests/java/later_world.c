/* A world as a later version of the C API may give it: with more members in the structs that can grow. It also has a
 * named field and reports the options that it was given, which no compiled world does. */
#include <wgc.h>

#define LATER_MEMBER UINT64_MAX

struct wgc_world {
  wgc_info info;
  uint64_t later;
};

static const struct {
  uint32_t owner_size, content_size, type;
  char owner[4];
  uint32_t api_version, oldest_host;
  char checksum[16];
} seal __attribute__((used, section(".note.wgc"), aligned(4))) = {4, 24, 1, "wgc", WGC_API_VERSION + 1, 1, {0}};

static const struct {
  wgc_material material;
  uint64_t later;
} materials[] = {{{"Empty", NULL, NULL, 0, 0, 0}, LATER_MEMBER}, {{"Beam", "Tar", "{}", 63, 200, 15}, LATER_MEMBER}};

static const char* const fields[] = {"x", "weighted"};
static wgc_world the_world;

uint32_t wgc_api_version(void) { return WGC_API_VERSION + 1; }

const char* wgc_status_text(wgc_status status) { return status == WGC_ERROR_MEMORY ? "out of memory" : "other"; }

const wgc_program* wgc_compiled_program(void) { return (const wgc_program*)&seal; }

wgc_status wgc_open(const wgc_program* program, int64_t seed, const wgc_options* options, wgc_world** world) {
  if (program != wgc_compiled_program() || options->size != sizeof *options) return WGC_ERROR_ARGUMENT;
  const wgc_info info = {.name = "later",
                         .fingerprint = "",
                         .seed = seed + (int64_t)options->store_bytes,
                         .cpu_level = options->max_cpu_level,
                         .material_count = 2,
                         .field_count = 2,
                         .fields = fields};
  the_world.info = info;
  the_world.later = LATER_MEMBER;
  *world = &the_world;
  return WGC_OK;
}

const wgc_info* wgc_get_info(const wgc_world* world) { return &world->info; }

const wgc_material* wgc_get_material(const wgc_world* world, uint32_t index) {
  return index < world->info.material_count ? &materials[index].material : NULL;
}

wgc_status wgc_sample_field(wgc_world* world, uint32_t field, const wgc_point* points, size_t count, double* values) {
  if (field >= world->info.field_count) return WGC_ERROR_ARGUMENT;
  for (size_t i = 0; i < count; ++i) values[i] = points[i].x + field * (10 * points[i].y + 100 * points[i].z);
  return WGC_OK;
}

/* All else is out of memory. */
#pragma clang diagnostic ignored "-Wunused-parameter"
/* NOLINTBEGIN(misc-unused-parameters,readability-non-const-parameter) */
void wgc_close(wgc_world* world) {}
void wgc_free_chunk(const wgc_chunk* chunk) {}
wgc_status wgc_generate_chunk(wgc_world* world, int32_t x, int32_t z, const wgc_chunk** chunk) {
  return WGC_ERROR_MEMORY;
}
wgc_status wgc_generate_region(wgc_world* world, const wgc_area* area, uint32_t threads, wgc_chunk_callback callback,
                               void* user) {
  return WGC_ERROR_MEMORY;
}
wgc_status wgc_biome_at(wgc_world* world, int32_t x, int32_t z, uint32_t* biome) { return WGC_ERROR_MEMORY; }
wgc_status wgc_height_at(wgc_world* world, int32_t x, int32_t z, int32_t* height) { return WGC_ERROR_MEMORY; }
wgc_status wgc_block_at(wgc_world* world, int32_t x, int32_t y, int32_t z, uint32_t* material) {
  return WGC_ERROR_MEMORY;
}
wgc_status wgc_density_grid(wgc_world* world, const wgc_grid* grid, float* density) { return WGC_ERROR_MEMORY; }
wgc_status wgc_spawn_positions(wgc_world* world, const wgc_point** points, size_t* count) { return WGC_ERROR_MEMORY; }
/* NOLINTEND(misc-unused-parameters,readability-non-const-parameter) */
