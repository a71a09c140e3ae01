# Parsing other people's headers is more than half of the build, so targets share them precompiled. The presets asan and
# tsan build without, and so also show that every file includes what it uses.
set(CMAKE_CXX_COMPILE_OPTIONS_PIE -fPIC)  # libraries and executables can then share a header
set(standard_headers
    <algorithm> <array> <atomic> <bit> <chrono> <cmath> <deque> <filesystem> <functional> <list> <map> <memory> <mutex>
    <numeric> <optional> <set> <span> <string> <unordered_map> <unordered_set> <variant> <vector>)

# Defines a set: the standard headers and those that follow. Targets take it with wgc_use_headers(target name).
function(wgc_precompile_headers name)
  file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/empty.cpp CONTENT "")
  add_library(${name}_headers OBJECT ${PROJECT_BINARY_DIR}/empty.cpp)
  target_precompile_headers(${name}_headers PRIVATE ${standard_headers} ${ARGN})
  target_compile_options(${name}_headers PRIVATE "SHELL:-Xclang -fno-pch-timestamp")
  set_property(GLOBAL APPEND PROPERTY WGC_HEADER_SETS ${name}_headers)
endfunction()

function(wgc_use_headers target name)
  target_precompile_headers(${target} REUSE_FROM ${name}_headers)
endfunction()

wgc_precompile_headers(standard)
wgc_precompile_headers(fmt <fmt/format.h>)
