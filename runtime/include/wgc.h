/* The C API of a world compiled by wgc. C99 or later, or C++.
 *
 * Threads      Every function may be called from any number of threads at once, also on one world. Only wgc_close and
 *              wgc_free_chunk need their object to be no longer in use.
 * Failure      Is a wgc_status. No function throws, aborts or prints. On failure an object is returned as NULL, and
 *              other outputs are unspecified.
 * Ownership    Texts are UTF-8. What a world returns by pointer lives until wgc_close, except chunks.
 * Pointers     May be NULL only where that is stated.
 * Growth       Later versions add functions, and add members at the end of the structs that are reached by a pointer
 *              of their own: wgc_options, wgc_info, wgc_material, wgc_chunk and wgc_place. Nothing else changes.
 */
#ifndef WGC_H
#define WGC_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define WGC_API __attribute__((visibility("default")))

#define WGC_API_VERSION 1

#define WGC_CHUNK_SIZE 32    /* chunk (x, z) starts at block (32 x, 0, 32 z) */
#define WGC_WORLD_HEIGHT 320 /* y is 0 to 319 */
#define WGC_SECTION_SIZE 16  /* a section is a cube */
#define WGC_SECTION_COUNT 80 /* 2 x 20 x 2 in a chunk */
#define WGC_LIMIT (1 << 28)  /* blocks exist for -WGC_LIMIT <= x, z < WGC_LIMIT */

typedef int32_t wgc_status;
enum {
  WGC_OK = 0,
  WGC_ERROR_ARGUMENT = 1, /* a NULL pointer, an unknown index or a size that makes no sense */
  WGC_ERROR_RANGE = 2,    /* a position outside the world */
  WGC_ERROR_CPU = 3,      /* the program has no code that this processor, or the cap, allows */
  WGC_ERROR_MEMORY = 4,   /* out of memory or threads; the world can still be used */
  WGC_ERROR_INTERNAL = 5, /* a bug in wgc, or a damaged program */
  WGC_STOPPED = 6,        /* a callback asked to stop */
  WGC_ERROR_SEED = 7,     /* the world's placements allow no layout under this seed; another may do */
  /* Only from the functions of wgc_compiler.h, whose diagnostics say more. */
  WGC_ERROR_SOURCE = 32, /* the world cannot be found, or has errors */
  WGC_ERROR_SYSTEM = 33  /* the system refused something, such as writing a file */
};

/* Every level gives the same blocks. */
typedef uint32_t wgc_cpu_level;
enum {
  WGC_CPU_BEST = 0,
  WGC_CPU_BASELINE = 1,   /* x86-64-v2 */
  WGC_CPU_AVX2 = 2,       /* x86-64-v3 */
  WGC_CPU_AVX512 = 3,     /* x86-64-v4 */
  WGC_CPU_AVX512_VBMI = 4 /* x86-64-v4 with byte permutes */
};

typedef struct wgc_program wgc_program; /* a compiled world, for any seed */
typedef struct wgc_world wgc_world;     /* a program with a seed */

/* Zero means the default for every member but the first. */
typedef struct wgc_options {
  uint32_t size; /* sizeof(wgc_options) */
  wgc_cpu_level max_cpu_level;
  uint64_t store_bytes; /* memory for work that neighbouring chunks share; it affects speed only. Default 128 MiB */
  const char* seed_override; /* Hytale's SeedOverride, or NULL */
  char*
      message; /* NULL, or room for message_size bytes: wgc_open writes there why it has failed, cut short if need be */
  size_t message_size;
} wgc_options;

typedef struct wgc_info {
  const char* name;
  const char* fingerprint; /* 32 hex digits; equal fingerprints and seeds mean equal chunks */
  int64_t seed;
  wgc_cpu_level cpu_level; /* the level in use */
  uint32_t material_count;
  uint32_t biome_count;
  uint32_t environment_count;
  uint32_t field_count;
  const char* const* biomes;       /* names by index */
  const char* const* environments; /* names by index; 0 is "Unknown" */
  const char* const* fields;       /* names by index, for wgc_sample_field */
} wgc_info;

/* All that one cell holds. Material 0 is air. */
typedef struct wgc_material {
  const char* block;      /* "Empty" for none */
  const char* fluid;      /* NULL for none */
  const char* components; /* the block's components as JSON, or NULL */
  uint8_t rotation;       /* yaw + 4 pitch + 16 roll, in quarter turns */
  uint8_t fluid_level;    /* WGC_FLUID_FULL, or the level that a prefab gives; 0 without a fluid */
  uint8_t support;
} wgc_material;
#define WGC_FLUID_FULL 255 /* the highest level of the fluid's kind */

/* Cell (x, y, z) of a section is palette[indices[x + 16 z + 256 y]]. The palette lists, in ascending order, exactly
 * the values that occur. With a single value there are no indices. */
typedef struct wgc_section {
  uint32_t palette_size;
  const uint16_t* palette;
  const uint16_t* indices; /* 4096 of them, or NULL if palette_size is 1 */
} wgc_section;

/* A cell whose material has components, or a chest or a spawner of Beta population. */
typedef struct wgc_block_entity {
  int32_t x, y, z; /* in the world */
  const char* json;
} wgc_block_entity;

typedef struct wgc_entity {
  double x, y, z;   /* in the world; it replaces the position in the JSON */
  const char* json; /* as in the prefab */
} wgc_entity;

/* The section that holds (x, y, z), relative to the chunk, is number x / 16 + 2 (z / 16) + 4 (y / 16). */
typedef struct wgc_chunk {
  int32_t x, z;
  const wgc_section* blocks;       /* WGC_SECTION_COUNT sections of material indices */
  const wgc_section* environments; /* WGC_SECTION_COUNT sections of environment indices */
  const uint16_t* biomes;          /* at x + 32 z */
  const uint32_t* tints;           /* 0xFFrrggbb at x + 32 z */
  uint32_t block_entity_count;
  uint32_t entity_count;
  const wgc_block_entity* block_entities;
  const wgc_entity* entities;
} wgc_chunk;

/* A rectangle of chunks, from chunk (x, z) on. */
typedef struct wgc_area {
  int32_t x, z;
  uint32_t width, depth;
} wgc_area;

/* The points (x + i step, y + j step, z + k step) for i < count_x, j < count_y and k < count_z. */
typedef struct wgc_grid {
  int32_t x, y, z;
  uint32_t count_x, count_y, count_z;
  uint32_t step;
} wgc_grid;

typedef struct wgc_point {
  double x, y, z;
} wgc_point;

/* A unique zone of a world mask, or an instance of a placement. */
typedef struct wgc_place {
  const char* name;
  const char* json; /* an object with all else that is known of it */
  int32_t x, z;
} wgc_place;

/* The WGC_API_VERSION of the library. A host can use any library whose version is at least its own. */
WGC_API uint32_t wgc_api_version(void);

/* A short English text. Never NULL. */
WGC_API const char* wgc_status_text(wgc_status status);

/* The program inside this world.so. */
WGC_API const wgc_program* wgc_compiled_program(void);

/* `options` may be NULL. The program must outlive the world. Hytale graphs use the low 32 bits of the seed. */
WGC_API wgc_status wgc_open(const wgc_program* program, int64_t seed, const wgc_options* options, wgc_world** world);

/* Takes NULL too. */
WGC_API void wgc_close(wgc_world* world);

/* NULL only for a NULL world. */
WGC_API const wgc_info* wgc_get_info(const wgc_world* world);

/* NULL unless index < material_count. */
WGC_API const wgc_material* wgc_get_material(const wgc_world* world, uint32_t index);

/* The caller frees the chunk, before or after closing the world; its JSON texts last until the first of the two. */
WGC_API wgc_status wgc_generate_chunk(wgc_world* world, int32_t x, int32_t z, const wgc_chunk** chunk);

/* Takes NULL too. */
WGC_API void wgc_free_chunk(const wgc_chunk* chunk);

/* Borrows the chunk until it returns. Returns 0 to go on. It must not throw or jump out. */
typedef int (*wgc_chunk_callback)(void* user, const wgc_chunk* chunk);

/* Generates every chunk of the area once, in an order that suits the store, on `threads` threads (0: one a core), of
 * which the caller's is one. The callback runs on those threads, possibly on several at once. */
WGC_API wgc_status wgc_generate_region(wgc_world* world, const wgc_area* area, uint32_t threads,
                                       wgc_chunk_callback callback, void* user);

WGC_API wgc_status wgc_biome_at(wgc_world* world, int32_t x, int32_t z, uint32_t* biome);

/* One more than the y of the highest block, props included and fluids not; 0 in a column without one. */
WGC_API wgc_status wgc_height_at(wgc_world* world, int32_t x, int32_t z, int32_t* height);

WGC_API wgc_status wgc_block_at(wgc_world* world, int32_t x, int32_t y, int32_t z, uint32_t* material);

/* The terrain's blended density, positive where it is solid. Point (i, j, k) goes to
 * density[i + count_x (k + count_z j)], which has room for all of them. */
WGC_API wgc_status wgc_density_grid(wgc_world* world, const wgc_grid* grid, float* density);

/* Evaluates one of the program's named density graphs at `count` points, which may be anywhere. */
WGC_API wgc_status wgc_sample_field(wgc_world* world, uint32_t field, const wgc_point* points, size_t count,
                                    double* values);

/* There is always at least one. */
WGC_API wgc_status wgc_spawn_positions(wgc_world* world, const wgc_point** points, size_t* count);

/* Places are numbered from 0 without a gap. NULL after the last. */
WGC_API const wgc_place* wgc_get_place(const wgc_world* world, uint32_t index);

#ifdef __cplusplus
}
#endif

#endif
