find_package(benchmark REQUIRED)

add_executable(noise_bench noise_bench.cpp)
target_include_directories(noise_bench PRIVATE ${PROJECT_BINARY_DIR}/include/tests)
target_link_libraries(noise_bench PRIVATE wgc_runtime benchmark::benchmark_main)
