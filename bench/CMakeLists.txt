find_package(benchmark REQUIRED)

add_executable(noise_bench noise_bench.cpp)
target_include_directories(noise_bench PRIVATE ${PROJECT_BINARY_DIR}/include/tests)
target_link_libraries(noise_bench PRIVATE wgc_runtime benchmark::benchmark_main)

add_executable(world_bench world_bench.cpp)
wgc_use_headers(world_bench fmt)
target_compile_definitions(world_bench PRIVATE WGC_ASSETS="${PROJECT_SOURCE_DIR}/assets")
target_link_libraries(world_bench PRIVATE wgc_tools benchmark::benchmark)
