find_package(Catch2 2.13 REQUIRED)
include(Catch)

wgc_precompile_headers(catch <fmt/format.h> <catch2/catch.hpp>)

add_library(wgc_test_main STATIC support/main.cpp)
wgc_expose_folder(wgc_test_main)
target_link_libraries(wgc_test_main PUBLIC Catch2::Catch2)

# One executable for each folder, linked with what follows the folder's name.
function(wgc_test_suite folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(NOT sources)
    return()
  endif()
  add_executable(${folder}_tests ${sources})
  target_link_libraries(${folder}_tests PRIVATE wgc_test_main ${ARGN})
  wgc_use_headers(${folder}_tests catch)
  catch_discover_tests(${folder}_tests TEST_PREFIX "${folder}: ")
endfunction()

wgc_test_suite(runtime wgc_runtime mpfr)
wgc_test_suite(frontend wgc_frontend)
wgc_test_suite(compiler wgc_llvm)
wgc_test_suite(world wgc_frontend wgc_llvm)
target_compile_definitions(world_tests PRIVATE WGC_ASSETS="${PROJECT_SOURCE_DIR}/assets")

wgc_test_suite(library wgc_embed ${CMAKE_DL_LIBS})
target_compile_definitions(library_tests PRIVATE WGC_ROOT="${PROJECT_SOURCE_DIR}")

add_executable(layout_test library/layout_test.c)
set_target_properties(layout_test PROPERTIES C_STANDARD 99 C_STANDARD_REQUIRED ON C_EXTENSIONS OFF)
target_compile_options(layout_test PRIVATE -pedantic-errors)
target_link_libraries(layout_test PRIVATE wgc_embed)
add_test(NAME "library: the layout of the C API" COMMAND layout_test)

add_subdirectory(aarch64)
add_subdirectory(cli)
add_subdirectory(fuzz)
add_subdirectory(java)
add_subdirectory(luanti)
add_subdirectory(preview)
add_subdirectory(install)
