// The instruction sets that vector code is built for. All of them give the same bits.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace wgc {

enum class CpuLevel : std::uint8_t {
  Baseline,    // x86-64-v2, or on AArch64, where it is the only level, NEON
  Avx2,        // x86-64-v3
  Avx512,      // x86-64-v4
  Avx512Vbmi,  // x86-64-v4 with byte permutes, which only the runtime's noise uses
};
inline constexpr int cpu_level_count = 4;

// The best level that this machine runs, or none if it is below the baseline.
std::optional<CpuLevel> host_cpu_level();

std::string_view name_of(CpuLevel level);

// Turns a level into a template argument: with_level(level, []<CpuLevel L> { return table<L>(); }).
template <typename Function>
decltype(auto) with_level([[maybe_unused]] CpuLevel level, Function function) {
#ifdef __x86_64__
  switch (level) {
    case CpuLevel::Avx512Vbmi:
      return function.template operator()<CpuLevel::Avx512Vbmi>();
    case CpuLevel::Avx512:
      return function.template operator()<CpuLevel::Avx512>();
    case CpuLevel::Avx2:
      return function.template operator()<CpuLevel::Avx2>();
    case CpuLevel::Baseline:
      break;
  }
#endif
  return function.template operator()<CpuLevel::Baseline>();
}

}  // namespace wgc
