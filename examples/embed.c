/* Compiles a world inside this process, and prints the biome and the height at a few places.
 *
 *   cc -std=c99 embed.c $(pkg-config --cflags --libs wgc) -o embed
 *   ./embed hills.json
 *   ./embed Demo ../assets
 */
#include <stdio.h>
#include <stdlib.h>
#include <wgc_compiler.h>

static wgc_status print_places(const wgc_program* program, int64_t seed) {
  wgc_world* world = NULL;
  wgc_status status = wgc_open(program, seed, NULL, &world);
  for (int32_t x = 0; x < 400 && status == WGC_OK; x += 100) {
    uint32_t biome = 0;
    int32_t height = 0;
    status = wgc_biome_at(world, x, 0, &biome);
    if (status == WGC_OK) status = wgc_height_at(world, x, 0, &height);
    if (status == WGC_OK) printf("x %3d  height %3d  %s\n", x, height, wgc_get_info(world)->biomes[biome]);
  }
  wgc_close(world);
  return status;
}

int main(int argc, char** argv) {
  if (argc < 2) {
    fputs("usage: embed WORLD [PACK...]\n", stderr);
    return EXIT_FAILURE;
  }
  const wgc_compiler_options options = {
      .size = sizeof options, .world = argv[1], .packs = (const char* const*)argv + 2, .pack_count = argc - 2};
  const wgc_program* program = NULL;
  char* diagnostics = NULL;
  wgc_status status = wgc_compile(&options, &program, &diagnostics);
  if (diagnostics != NULL) fputs(diagnostics, stderr);
  wgc_free_diagnostics(diagnostics);
  if (status != WGC_OK) return EXIT_FAILURE;

  status = print_places(program, 42);
  if (status != WGC_OK) fprintf(stderr, "embed: %s\n", wgc_status_text(status));
  wgc_free_program(program);
  return status == WGC_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
