# tools/test-aarch64 links the digest with each world.so, for both machines.
add_library(digest OBJECT digest.c)
target_include_directories(digest PRIVATE ${PROJECT_SOURCE_DIR}/runtime/include)

if(CMAKE_CROSSCOMPILING)
  add_executable(noise_tests ../runtime/noise_test.cpp ../support/main.cpp)
  target_link_libraries(noise_tests PRIVATE wgc_runtime)
  # Catch2 is headers only, and the same for every machine.
  target_compile_options(noise_tests PRIVATE -idirafter /usr/include -iquote ${PROJECT_SOURCE_DIR})
endif()
