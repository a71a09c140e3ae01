/* Prints a hash of all that a world.so gives at some places, near and far, so that two machines can be compared. */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wgc.h>

static uint64_t hash;

static void add(const void* data, size_t size) {
  for (size_t i = 0; i < size; ++i) hash = (hash ^ ((const unsigned char*)data)[i]) * 0x100000001B3;
}

static void add_sections(const wgc_section* sections) {
  for (int i = 0; i < WGC_SECTION_COUNT; ++i) {
    add(sections[i].palette, sections[i].palette_size * sizeof(uint16_t));
    if (sections[i].indices != NULL) add(sections[i].indices, 4096 * sizeof(uint16_t));
  }
}

static void require(wgc_status status) {
  if (status == WGC_OK) return;
  puts(wgc_status_text(status));
  exit(EXIT_FAILURE);
}

static void add_chunk(wgc_world* world, int32_t x, int32_t z) {
  const wgc_chunk* chunk = NULL;
  require(wgc_generate_chunk(world, x, z, &chunk));
  add_sections(chunk->blocks);
  add_sections(chunk->environments);
  add(chunk->biomes, 1024 * sizeof(uint16_t));
  add(chunk->tints, 1024 * sizeof(uint32_t));
  for (uint32_t i = 0; i < chunk->entity_count; ++i) add(&chunk->entities[i], 3 * sizeof(double));
  for (uint32_t i = 0; i < chunk->block_entity_count; ++i)
    add(chunk->block_entities[i].json, strlen(chunk->block_entities[i].json));
  wgc_free_chunk(chunk);
}

static void add_density(wgc_world* world, int32_t x, int32_t z) {
  const wgc_grid grid = {x * WGC_CHUNK_SIZE, 0, z * WGC_CHUNK_SIZE, 10, 100, 10, 3};
  static float density[10 * 100 * 10];
  require(wgc_density_grid(world, &grid, density));
  for (size_t i = 0; i < sizeof density / sizeof density[0]; ++i) {
    if (isnan(density[i])) density[i] = NAN; /* its sign is the processor's, and means nothing */
  }
  add(density, sizeof density);
}

int main(void) {
  static const int32_t places[][2] = {{0, 0}, {-1, -1}, {4, 6}, {-37, 120}, {40000, -9}, {-8388608, 8388607}};
  wgc_world* world = NULL;
  require(wgc_open(wgc_compiled_program(), -1234567890123, NULL, &world));
  for (size_t i = 0; i < sizeof places / sizeof places[0]; ++i) {
    hash = 0;
    add_chunk(world, places[i][0], places[i][1]);
    printf("%" PRId32 ",%" PRId32 ": chunk %016" PRIx64, places[i][0], places[i][1], hash);
    hash = 0;
    add_density(world, places[i][0], places[i][1]);
    printf(", density %016" PRIx64 "\n", hash);
  }
  wgc_close(world);
  return EXIT_SUCCESS;
}
