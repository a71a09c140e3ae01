find_package(benchmark REQUIRED)

add_executable(noise_bench noise_bench.cpp)
target_include_directories(noise_bench PRIVATE ${PROJECT_BINARY_DIR}/include/tests)
target_link_libraries(noise_bench PRIVATE wgc_runtime benchmark::benchmark_main)

add_executable(world_bench world_bench.cpp)
wgc_use_headers(world_bench fmt)
target_compile_definitions(world_bench PRIVATE WGC_ASSETS="${PROJECT_SOURCE_DIR}/assets")
target_link_libraries(world_bench PRIVATE wgc_tools benchmark::benchmark)

add_executable(masks_bench masks_bench.cpp)
wgc_use_headers(masks_bench fmt)
target_compile_definitions(masks_bench PRIVATE
                           WGC_EXAMPLE="${PROJECT_SOURCE_DIR}/examples/masks/Server/World/Skerries/World.json")
target_link_libraries(masks_bench PRIVATE wgc_tools benchmark::benchmark)

if(WGC_JAVAC)
  wgc_add_jar(java_bench SOURCES ${CMAKE_CURRENT_SOURCE_DIR}/JavaBench.java CLASS_PATH ${PROJECT_BINARY_DIR}/wgc.jar)
  add_dependencies(java_bench_jar wgc_jar)
endif()
