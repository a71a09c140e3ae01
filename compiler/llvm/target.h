// All that the native back ends know about the machine.
#pragma once

#include <array>
#include <cstdint>

#include <elf.h>

namespace wgc::compiler::native {

struct Target {
  const char* name;  // as part of a symbol
  const char* cpu;
  const char* features;
  unsigned width;       // the lanes of a group
  bool mask_registers;  // without them, a truth fills its lane of a vector register
};

struct Architecture {
  const char* name;
  const char* triple;
  std::uint16_t elf_machine;
  const char* loader;
  std::array<Target, 3> targets;  // in the order of wgc_program::code
};

inline constexpr Architecture architecture{
    .name = "x86-64",
    .triple = "x86_64-unknown-linux-gnu",
    .elf_machine = EM_X86_64,
    .loader = "ld-linux-x86-64.so.2",
    .targets = {{
        {"baseline", "x86-64-v2", "", 4, false},
        {"avx2", "x86-64-v3", "", 4, false},
        {"avx512", "x86-64-v4", "-prefer-256-bit", 8, true},
    }},
};

}  // namespace wgc::compiler::native
