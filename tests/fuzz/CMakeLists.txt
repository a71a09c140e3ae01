# Only the preset `fuzz` links these. Elsewhere they are not built, and only give tools/lint their flags.
find_package(ZLIB REQUIRED)

# What makes the inputs is not under test, and is much quicker to build without the sanitizers.
add_library(fuzzing_inputs STATIC EXCLUDE_FROM_ALL bundle.cpp json_mutator.cpp mutator.cpp png_mutator.cpp
                                                   ../world/random_json.cpp)
set_target_properties(fuzzing_inputs PROPERTIES WGC_PLAIN ON)
target_compile_options(fuzzing_inputs PRIVATE -O1)
target_include_directories(fuzzing_inputs PUBLIC ${PROJECT_BINARY_DIR}/include/tests)
target_link_libraries(fuzzing_inputs PUBLIC wgc_frontend PRIVATE ZLIB::ZLIB)

add_library(fuzzing_checks STATIC EXCLUDE_FROM_ALL exercise.cpp ../world/digest.cpp)
target_link_libraries(fuzzing_checks PUBLIC fuzzing_inputs wgc_llvm)

add_executable(write_table_seeds EXCLUDE_FROM_ALL write_table_seeds.cpp)
target_link_libraries(write_table_seeds PRIVATE fuzzing_inputs)

function(wgc_fuzzer name)
  add_executable(fuzz_${name} EXCLUDE_FROM_ALL fuzz_${name}.cpp)
  target_link_libraries(fuzz_${name} PRIVATE fuzzing_checks ${ARGN})
  # libFuzzer refers to the mutator only weakly.
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer LINKER:--undefined=LLVMFuzzerCustomMutator)
endfunction()

wgc_fuzzer(hytale)
wgc_fuzzer(classic)
wgc_fuzzer(masks)
wgc_fuzzer(placements wgc_tools)
wgc_fuzzer(containers wgc_tools xxhash ZLIB::ZLIB)
