#include "runtime/cpu.h"

#include <array>

#ifdef __x86_64__
#include <cpuid.h>
#endif

namespace wgc {

#ifdef __aarch64__

std::optional<CpuLevel> host_cpu_level() { return CpuLevel::Baseline; }

std::string_view name_of(CpuLevel) { return "armv8-a"; }

#else

namespace {

struct Registers {
  unsigned a = 0, b = 0, c = 0, d = 0;
};

// All zero for a leaf that the processor lacks.
Registers cpuid(unsigned leaf) {
  Registers r;
  __get_cpuid_count(leaf, 0, &r.a, &r.b, &r.c, &r.d);
  return r;
}

// Which registers the operating system saves.
unsigned saved_state() {
  unsigned low = 0;
  asm volatile("xgetbv" : "=a"(low) : "c"(0) : "edx");
  return low;
}

bool has_all(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

}  // namespace

// __builtin_cpu_supports needs the compiler's static library and a constructor, and a world.so has neither.
std::optional<CpuLevel> host_cpu_level() {
  constexpr unsigned ymm_state = 0x06;
  constexpr unsigned zmm_state = 0xE6;
  const Registers basic = cpuid(1);
  const Registers extended = cpuid(7);
  if (!has_all(basic.c, bit_SSE3 | bit_SSSE3 | bit_SSE4_1 | bit_SSE4_2 | bit_POPCNT | bit_CMPXCHG16B)) return {};
  if (!has_all(basic.c, bit_OSXSAVE | bit_AVX | bit_FMA | bit_F16C | bit_MOVBE) || !has_all(saved_state(), ymm_state) ||
      !has_all(extended.b, bit_AVX2 | bit_BMI | bit_BMI2) || !has_all(cpuid(0x80000001).c, bit_LZCNT)) {
    return CpuLevel::Baseline;
  }
  if (!has_all(saved_state(), zmm_state) ||
      !has_all(extended.b, bit_AVX512F | bit_AVX512BW | bit_AVX512CD | bit_AVX512DQ | bit_AVX512VL)) {
    return CpuLevel::Avx2;
  }
  return has_all(extended.c, bit_AVX512VBMI) ? CpuLevel::Avx512Vbmi : CpuLevel::Avx512;
}

std::string_view name_of(CpuLevel level) {
  static constexpr std::array<std::string_view, cpu_level_count> names{"x86-64-v2", "x86-64-v3", "x86-64-v4",
                                                                       "x86-64-v4+vbmi"};
  return names[static_cast<std::size_t>(level)];
}

#endif

}  // namespace wgc
