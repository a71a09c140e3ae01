/* Generates one chunk of a compiled world, and prints its column at (0, 0) from the top down.
 *
 *   build/wgc compile examples/hills.json -o world.so
 *   cc -std=c99 -I runtime/include examples/host.c ./world.so -o host
 *   ./host 42
 */
#include <stdio.h>
#include <stdlib.h>
#include <wgc.h>

/* x and z are relative to the chunk. */
static uint16_t material_at(const wgc_chunk* chunk, int x, int y, int z) {
  const wgc_section* section = &chunk->blocks[x / 16 + 2 * (z / 16) + 4 * (y / 16)];
  if (section->palette_size == 1) return section->palette[0];
  return section->palette[section->indices[x % 16 + 16 * (z % 16) + 256 * (y % 16)]];
}

static void print_column(const wgc_world* world, const wgc_chunk* chunk, int x, int z) {
  int top = WGC_WORLD_HEIGHT - 1;
  for (int y = top; y >= 0; --y) {
    const uint16_t index = material_at(chunk, x, y, z);
    if (y > 0 && material_at(chunk, x, y - 1, z) == index) continue;
    const wgc_material* material = wgc_get_material(world, index);
    printf("%3d to %3d  %s\n", y, top, material->fluid != NULL ? material->fluid : material->block);
    top = y - 1;
  }
}

int main(int argc, char** argv) {
  const int64_t seed = argc > 1 ? strtoll(argv[1], NULL, 10) : 0;
  wgc_world* world = NULL;
  const wgc_chunk* chunk = NULL;

  wgc_status status = wgc_open(wgc_compiled_program(), seed, NULL, &world);
  if (status == WGC_OK) status = wgc_generate_chunk(world, 0, 0, &chunk);
  if (status == WGC_OK) {
    print_column(world, chunk, 0, 0);
  } else {
    fprintf(stderr, "host: %s\n", wgc_status_text(status));
  }

  wgc_free_chunk(chunk);
  wgc_close(world);
  return status == WGC_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
