/* The compiler of wgc as a library, libwgc. C99 or later, or C++.
 *
 * libwgc also has the functions of wgc.h, except wgc_compiled_program, and the rules at the top of that header hold
 * here too. The struct that may grow is wgc_compiler_options. Compilations take turns, as each uses every core.
 *
 * A program from wgc_compile goes to the wgc_open of libwgc, and never to that of a world.so.
 */
#ifndef WGC_COMPILER_H
#define WGC_COMPILER_H

#include "wgc.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The server build whose rules apply. */
typedef uint32_t wgc_dialect;
enum { WGC_DIALECT_RECOGNISED = 0, WGC_DIALECT_2026_02 = 1, WGC_DIALECT_2026_03 = 2 };

/* Both give the same blocks. The interpreter is ready sooner and generates more slowly. */
typedef uint32_t wgc_backend;
enum { WGC_BACKEND_JIT = 0, WGC_BACKEND_INTERPRETER = 1 };

/* Zero means the default for every member but `size` and `world`. Nothing is kept after the call. */
typedef struct wgc_compiler_options {
  uint32_t size; /* sizeof(wgc_compiler_options) */
  uint32_t pack_count;
  const char* const* packs; /* paths, lowest priority first; may be NULL if there are none */
  const char* world;        /* a file, or the id of a world structure in the packs */
  wgc_dialect dialect;
  uint32_t no_props;        /* not 0: leave out the prop stages */
  wgc_backend backend;      /* wgc_compile_library ignores it */
  wgc_cpu_level cpu_level;  /* the one level to make code for. Default: this processor's, or all for a world.so */
  const char* cache_folder; /* keeps machine code for later compilations, or NULL */
} wgc_compiler_options;

/* Compiles a world into this process.
 *
 * `diagnostics` may be NULL. Otherwise it gets a text to free, on failure too: the warnings about the files that the
 * world needs, then the errors, in lines that end in a newline. It gets NULL only if memory ran out. */
WGC_API wgc_status wgc_compile(const wgc_compiler_options* options, const wgc_program** program, char** diagnostics);

/* Writes a world.so, with `diagnostics` as above. The file is replaced in one step, or else left as it was. */
WGC_API wgc_status wgc_compile_library(const wgc_compiler_options* options, const char* path, char** diagnostics);

/* Takes a program from wgc_compile whose worlds are all closed, or NULL. */
WGC_API void wgc_free_program(const wgc_program* program);

/* Takes NULL too. */
WGC_API void wgc_free_diagnostics(char* diagnostics);

#ifdef __cplusplus
}
#endif

#endif
