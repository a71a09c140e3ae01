// Every source file in this folder is compiled once for each CPU level, with WGC_LEVEL set to that level's number.
//
// The instruction set is switched on by a pragma and not by a compiler flag. With a flag, the standard library's inline
// functions would be compiled for it too, and the linker could keep that copy for callers on an older processor. So
// vector code stands between WGC_TARGET_BEGIN and WGC_TARGET_END, after all includes, in a namespace of its level.
#pragma once

#include "runtime/cpu.h"

#ifndef WGC_LEVEL
#error "only runtime/simd includes this header"
#endif

#define WGC_AVX2 (WGC_LEVEL >= 1)
#define WGC_AVX512 (WGC_LEVEL >= 2)
#define WGC_VBMI (WGC_LEVEL >= 3)

#ifdef __aarch64__
#define WGC_NEON 1
#else
#define WGC_NEON 0
#endif

#if WGC_NEON
#define WGC_TARGET_NAME baseline
#define WGC_TARGET_FEATURES "neon"
#elif WGC_VBMI
#define WGC_TARGET_NAME avx512_vbmi
#define WGC_TARGET_FEATURES "avx2,fma,bmi,bmi2,lzcnt,avx512f,avx512bw,avx512cd,avx512dq,avx512vl,avx512vbmi"
#elif WGC_AVX512
#define WGC_TARGET_NAME avx512
#define WGC_TARGET_FEATURES "avx2,fma,bmi,bmi2,lzcnt,avx512f,avx512bw,avx512cd,avx512dq,avx512vl"
#elif WGC_AVX2
#define WGC_TARGET_NAME avx2
#define WGC_TARGET_FEATURES "avx2,fma,bmi,bmi2,lzcnt"
#else
#define WGC_TARGET_NAME baseline
#define WGC_TARGET_FEATURES "sse4.2,popcnt"
#endif

#define WGC_PRAGMA_TEXT(...) _Pragma(#__VA_ARGS__)
#define WGC_PRAGMA(...) WGC_PRAGMA_TEXT(__VA_ARGS__)
#define WGC_TARGET_BEGIN                                                                              \
  WGC_PRAGMA(clang attribute push(__attribute__((target(WGC_TARGET_FEATURES))), apply_to = function)) \
  namespace wgc::WGC_TARGET_NAME {
#define WGC_TARGET_END \
  }                    \
  WGC_PRAGMA(clang attribute pop)

namespace wgc::WGC_TARGET_NAME {
inline constexpr auto level = static_cast<CpuLevel>(WGC_LEVEL);
}
