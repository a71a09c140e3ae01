// All that the native back ends know about the machine.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include <elf.h>

namespace wgc::compiler::native {

struct Target {
  const char* name;  // as part of a symbol
  const char* triple;
  const char* cpu;
  const char* features;
  unsigned width;       // the lanes of a group
  bool mask_registers;  // without them, a truth fills its lane of a vector register
};

struct Architecture {
  const char* name;
  std::uint16_t elf_machine;
  const char* loader;
  std::span<const Target> targets;  // in the order of wgc_program::code
};

inline constexpr std::array<Target, 3> x86_64_targets{{
    {"baseline", "x86_64-unknown-linux-gnu", "x86-64-v2", "", 4, false},
    {"avx2", "x86_64-unknown-linux-gnu", "x86-64-v3", "", 4, false},
    {"avx512", "x86_64-unknown-linux-gnu", "x86-64-v4", "-prefer-256-bit", 8, true},
}};
inline constexpr std::array<Target, 1> aarch64_targets{
    {{"neon", "aarch64-unknown-linux-gnu", "generic", "+neon", 4, false}}};

inline constexpr Architecture x86_64{"x86-64", EM_X86_64, "ld-linux-x86-64.so.2", x86_64_targets};
inline constexpr Architecture aarch64{"AArch64", EM_AARCH64, "ld-linux-aarch64.so.1", aarch64_targets};

#ifdef __aarch64__
inline constexpr const Architecture& host_architecture = aarch64;
#else
inline constexpr const Architecture& host_architecture = x86_64;
#endif

}  // namespace wgc::compiler::native
