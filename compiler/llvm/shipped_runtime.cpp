#include "compiler/llvm/shipped_runtime.h"

asm(".pushsection .rodata\n"
    "wgc_runtime_archive_begin:\n"
    ".incbin \"" WGC_RUNTIME_ARCHIVE
    "\"\n"
    "wgc_runtime_archive_end:\n"
    ".popsection\n");

extern "C" [[gnu::visibility("hidden")]] const char wgc_runtime_archive_begin[];
extern "C" [[gnu::visibility("hidden")]] const char wgc_runtime_archive_end[];

namespace wgc::compiler::native {

std::string_view shipped_runtime() { return {wgc_runtime_archive_begin, wgc_runtime_archive_end}; }

}  // namespace wgc::compiler::native
