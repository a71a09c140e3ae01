# Flags for all targets, and the helper that makes a folder a library.
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2")
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

find_program(CCACHE ccache)
if(CCACHE)
  set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime
                                  ${CCACHE})
endif()

# Exactness: no fused arithmetic, and sqrt and floor as instructions and never as calls into the host's libm.
# Integers wrap, as the game's do.
add_compile_options(-ffp-contract=off -fno-math-errno -fwrapv)
if(CMAKE_SYSTEM_PROCESSOR STREQUAL "x86_64")
  add_compile_options(-march=x86-64-v2)
elseif(CMAKE_SYSTEM_PROCESSOR STREQUAL "aarch64")
  # Outlined atomics live in the compiler's static library, which a world.so is linked without.
  add_compile_options(-fsigned-char -mno-outline-atomics)
else()
  message(FATAL_ERROR "wgc builds for x86-64 and AArch64.")
endif()
add_compile_options(-Wall -Wextra -Wshadow -Wfloat-conversion -Wshorten-64-to-32 -Wno-missing-field-initializers
                    -ffile-prefix-map=${PROJECT_SOURCE_DIR}=.)
add_link_options(-fuse-ld=lld)

# A target may opt out of the sanitizers by setting the property WGC_PLAIN.
if(WGC_SANITIZE)
  set(sanitizer_flags -fsanitize=${WGC_SANITIZE} -fno-sanitize=function,vptr -fno-sanitize-recover=all -gline-tables-only)
  if(WGC_SANITIZE MATCHES "fuzzer")
    set(WGC_FUZZ ON)
    # Tracing comparisons makes the loops over cells several times slower. A dictionary stands in for it.
    list(APPEND sanitizer_flags -O1 -D_GLIBCXX_ASSERTIONS -fno-sanitize-coverage=trace-cmp -Wno-pass-failed)
  else()
    set(CMAKE_DISABLE_PRECOMPILE_HEADERS ON)
  endif()
  add_compile_options("$<$<NOT:$<BOOL:$<TARGET_PROPERTY:WGC_PLAIN>>>:${sanitizer_flags}>")
  add_link_options(-fsanitize=${WGC_SANITIZE})
endif()

# Lets the target include "FOLDER/...", for this folder and for no other: a wrong dependency fails to build.
function(wgc_expose_folder target)
  get_filename_component(folder ${CMAKE_CURRENT_SOURCE_DIR} NAME)
  set(root ${PROJECT_BINARY_DIR}/include/${folder})
  file(MAKE_DIRECTORY ${root})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${root}/${folder} SYMBOLIC)
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${root}>)
endfunction()
