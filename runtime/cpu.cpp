#include "runtime/cpu.h"

#include <array>

namespace wgc {

std::optional<CpuLevel> host_cpu_level() {
  __builtin_cpu_init();
  if (__builtin_cpu_supports("x86-64-v4")) {
    return __builtin_cpu_supports("avx512vbmi") ? CpuLevel::Avx512Vbmi : CpuLevel::Avx512;
  }
  if (__builtin_cpu_supports("x86-64-v3")) return CpuLevel::Avx2;
  if (__builtin_cpu_supports("x86-64-v2")) return CpuLevel::Baseline;
  return std::nullopt;
}

std::string_view name_of(CpuLevel level) {
  static constexpr std::array<std::string_view, cpu_level_count> names{"x86-64-v2", "x86-64-v3", "x86-64-v4",
                                                                       "x86-64-v4+vbmi"};
  return names[static_cast<std::size_t>(level)];
}

}  // namespace wgc
