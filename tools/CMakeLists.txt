find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(PNG REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp commands/*.cpp diff/*.cpp picture/*.cpp profile/*.cpp reference/*.cpp regions/*.cpp)
list(REMOVE_ITEM sources ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp ${CMAKE_CURRENT_SOURCE_DIR}/commands/preview.cpp)
add_library(wgc_tools STATIC ${sources})
wgc_expose_folder(wgc_tools)
wgc_use_headers(wgc_tools fmt)
target_link_libraries(wgc_tools PUBLIC wgc_frontend wgc_llvm PRIVATE CLI11::CLI11 PNG::PNG xxhash zstd)
set_source_files_properties(command_line.cpp PROPERTIES COMPILE_DEFINITIONS WGC_VERSION="${PROJECT_VERSION}")

add_executable(wgc main.cpp)
wgc_use_headers(wgc fmt)
target_link_libraries(wgc PRIVATE wgc_preview)

add_subdirectory(preview)
add_subdirectory(regions/mpi)
