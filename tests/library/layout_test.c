/* Holds the C API as it was released, in C99. Hosts and bindings have these numbers built in: a line here may be
 * added, but never changed. The exceptions are WGC_API_VERSION and the size of a struct that may grow. */
#include <stdio.h>
#include <wgc_compiler.h>

static int failures = 0;

static void hold(int holds, const char* claim, int line) {
  if (holds) return;
  fprintf(stderr, "line %d no longer holds: %s\n", line, claim);
  ++failures;
}

#define HOLD(claim) hold(claim, #claim, __LINE__)
#define TYPE(thing, type) HOLD(__builtin_types_compatible_p(__typeof__(thing), type))
#define MEMBER(owner, member, type, offset) \
  TYPE(((owner*)0)->member, type);          \
  HOLD(offsetof(owner, member) == (offset))

static void hold_constants(void) {
  HOLD(WGC_API_VERSION == 1);
  HOLD(WGC_CHUNK_SIZE == 32);
  HOLD(WGC_WORLD_HEIGHT == 320);
  HOLD(WGC_SECTION_SIZE == 16);
  HOLD(WGC_SECTION_COUNT == 80);
  HOLD(WGC_LIMIT == 268435456);
  HOLD(WGC_FLUID_FULL == 255);
  HOLD(WGC_OK == 0);
  HOLD(WGC_ERROR_ARGUMENT == 1);
  HOLD(WGC_ERROR_RANGE == 2);
  HOLD(WGC_ERROR_CPU == 3);
  HOLD(WGC_ERROR_MEMORY == 4);
  HOLD(WGC_ERROR_INTERNAL == 5);
  HOLD(WGC_STOPPED == 6);
  HOLD(WGC_ERROR_SEED == 7);
  HOLD(WGC_ERROR_SOURCE == 32);
  HOLD(WGC_ERROR_SYSTEM == 33);
  HOLD(WGC_CPU_BEST == 0);
  HOLD(WGC_CPU_BASELINE == 1);
  HOLD(WGC_CPU_AVX2 == 2);
  HOLD(WGC_CPU_AVX512 == 3);
  HOLD(WGC_CPU_AVX512_VBMI == 4);
  HOLD(WGC_DIALECT_RECOGNISED == 0);
  HOLD(WGC_DIALECT_2026_02 == 1);
  HOLD(WGC_DIALECT_2026_03 == 2);
  HOLD(WGC_BACKEND_JIT == 0);
  HOLD(WGC_BACKEND_INTERPRETER == 1);
}

static void hold_structs(void) {
  HOLD(sizeof(wgc_options) == 40);
  MEMBER(wgc_options, size, uint32_t, 0);
  MEMBER(wgc_options, max_cpu_level, uint32_t, 4);
  MEMBER(wgc_options, store_bytes, uint64_t, 8);
  MEMBER(wgc_options, seed_override, const char*, 16);
  MEMBER(wgc_options, message, char*, 24);
  MEMBER(wgc_options, message_size, size_t, 32);

  HOLD(sizeof(wgc_info) == 72);
  MEMBER(wgc_info, name, const char*, 0);
  MEMBER(wgc_info, fingerprint, const char*, 8);
  MEMBER(wgc_info, seed, int64_t, 16);
  MEMBER(wgc_info, cpu_level, uint32_t, 24);
  MEMBER(wgc_info, material_count, uint32_t, 28);
  MEMBER(wgc_info, biome_count, uint32_t, 32);
  MEMBER(wgc_info, environment_count, uint32_t, 36);
  MEMBER(wgc_info, field_count, uint32_t, 40);
  MEMBER(wgc_info, biomes, const char* const*, 48);
  MEMBER(wgc_info, environments, const char* const*, 56);
  MEMBER(wgc_info, fields, const char* const*, 64);

  HOLD(sizeof(wgc_material) == 32);
  MEMBER(wgc_material, block, const char*, 0);
  MEMBER(wgc_material, fluid, const char*, 8);
  MEMBER(wgc_material, components, const char*, 16);
  MEMBER(wgc_material, rotation, uint8_t, 24);
  MEMBER(wgc_material, fluid_level, uint8_t, 25);
  MEMBER(wgc_material, support, uint8_t, 26);

  HOLD(sizeof(wgc_section) == 24);
  MEMBER(wgc_section, palette_size, uint32_t, 0);
  MEMBER(wgc_section, palette, const uint16_t*, 8);
  MEMBER(wgc_section, indices, const uint16_t*, 16);

  HOLD(sizeof(wgc_block_entity) == 24);
  MEMBER(wgc_block_entity, x, int32_t, 0);
  MEMBER(wgc_block_entity, y, int32_t, 4);
  MEMBER(wgc_block_entity, z, int32_t, 8);
  MEMBER(wgc_block_entity, json, const char*, 16);

  HOLD(sizeof(wgc_entity) == 32);
  MEMBER(wgc_entity, x, double, 0);
  MEMBER(wgc_entity, y, double, 8);
  MEMBER(wgc_entity, z, double, 16);
  MEMBER(wgc_entity, json, const char*, 24);

  HOLD(sizeof(wgc_chunk) == 64);
  MEMBER(wgc_chunk, x, int32_t, 0);
  MEMBER(wgc_chunk, z, int32_t, 4);
  MEMBER(wgc_chunk, blocks, const wgc_section*, 8);
  MEMBER(wgc_chunk, environments, const wgc_section*, 16);
  MEMBER(wgc_chunk, biomes, const uint16_t*, 24);
  MEMBER(wgc_chunk, tints, const uint32_t*, 32);
  MEMBER(wgc_chunk, block_entity_count, uint32_t, 40);
  MEMBER(wgc_chunk, entity_count, uint32_t, 44);
  MEMBER(wgc_chunk, block_entities, const wgc_block_entity*, 48);
  MEMBER(wgc_chunk, entities, const wgc_entity*, 56);

  HOLD(sizeof(wgc_area) == 16);
  MEMBER(wgc_area, x, int32_t, 0);
  MEMBER(wgc_area, z, int32_t, 4);
  MEMBER(wgc_area, width, uint32_t, 8);
  MEMBER(wgc_area, depth, uint32_t, 12);

  HOLD(sizeof(wgc_grid) == 28);
  MEMBER(wgc_grid, x, int32_t, 0);
  MEMBER(wgc_grid, y, int32_t, 4);
  MEMBER(wgc_grid, z, int32_t, 8);
  MEMBER(wgc_grid, count_x, uint32_t, 12);
  MEMBER(wgc_grid, count_y, uint32_t, 16);
  MEMBER(wgc_grid, count_z, uint32_t, 20);
  MEMBER(wgc_grid, step, uint32_t, 24);

  HOLD(sizeof(wgc_point) == 24);
  MEMBER(wgc_point, x, double, 0);
  MEMBER(wgc_point, y, double, 8);
  MEMBER(wgc_point, z, double, 16);

  HOLD(sizeof(wgc_place) == 24);
  MEMBER(wgc_place, name, const char*, 0);
  MEMBER(wgc_place, json, const char*, 8);
  MEMBER(wgc_place, x, int32_t, 16);
  MEMBER(wgc_place, z, int32_t, 20);

  HOLD(sizeof(wgc_compiler_options) == 48);
  MEMBER(wgc_compiler_options, size, uint32_t, 0);
  MEMBER(wgc_compiler_options, pack_count, uint32_t, 4);
  MEMBER(wgc_compiler_options, packs, const char* const*, 8);
  MEMBER(wgc_compiler_options, world, const char*, 16);
  MEMBER(wgc_compiler_options, dialect, uint32_t, 24);
  MEMBER(wgc_compiler_options, no_props, uint32_t, 28);
  MEMBER(wgc_compiler_options, backend, uint32_t, 32);
  MEMBER(wgc_compiler_options, cpu_level, uint32_t, 36);
  MEMBER(wgc_compiler_options, cache_folder, const char*, 40);
}

static void hold_types(void) {
  TYPE(wgc_status, int32_t);
  TYPE(wgc_cpu_level, uint32_t);
  TYPE(wgc_dialect, uint32_t);
  TYPE(wgc_backend, uint32_t);
  TYPE(wgc_chunk_callback, int (*)(void*, const wgc_chunk*));
}

static void hold_functions(void) {
  TYPE(wgc_api_version, uint32_t(void));
  TYPE(wgc_status_text, const char*(int32_t));
  TYPE(wgc_compiled_program, const wgc_program*(void));
  TYPE(wgc_open, int32_t(const wgc_program*, int64_t, const wgc_options*, wgc_world**));
  TYPE(wgc_close, void(wgc_world*));
  TYPE(wgc_get_info, const wgc_info*(const wgc_world*));
  TYPE(wgc_get_material, const wgc_material*(const wgc_world*, uint32_t));
  TYPE(wgc_generate_chunk, int32_t(wgc_world*, int32_t, int32_t, const wgc_chunk**));
  TYPE(wgc_free_chunk, void(const wgc_chunk*));
  TYPE(wgc_generate_region, int32_t(wgc_world*, const wgc_area*, uint32_t, wgc_chunk_callback, void*));
  TYPE(wgc_biome_at, int32_t(wgc_world*, int32_t, int32_t, uint32_t*));
  TYPE(wgc_height_at, int32_t(wgc_world*, int32_t, int32_t, int32_t*));
  TYPE(wgc_block_at, int32_t(wgc_world*, int32_t, int32_t, int32_t, uint32_t*));
  TYPE(wgc_density_grid, int32_t(wgc_world*, const wgc_grid*, float*));
  TYPE(wgc_sample_field, int32_t(wgc_world*, uint32_t, const wgc_point*, size_t, double*));
  TYPE(wgc_spawn_positions, int32_t(wgc_world*, const wgc_point**, size_t*));
  TYPE(wgc_get_place, const wgc_place*(const wgc_world*, uint32_t));

  TYPE(wgc_compile, int32_t(const wgc_compiler_options*, const wgc_program**, char**));
  TYPE(wgc_compile_library, int32_t(const wgc_compiler_options*, const char*, char**));
  TYPE(wgc_free_program, void(const wgc_program*));
  TYPE(wgc_free_diagnostics, void(char*));
}

int main(void) {
  hold_constants();
  hold_structs();
  hold_types();
  hold_functions();
  HOLD(wgc_api_version() == WGC_API_VERSION);
  return failures != 0;
}
