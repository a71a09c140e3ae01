find_package(nlohmann_json REQUIRED)
find_package(PNG REQUIRED)
# libzip's own CMake package fails unless its command-line tools are installed too.
find_package(PkgConfig REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
file(READ decoration/beta_steps.json beta_steps)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS decoration/beta_steps.json)
configure_file(decoration/beta_steps.cpp.in beta_steps.cpp @ONLY)

find_package(yaml-cpp REQUIRED)
add_library(wgc_frontend STATIC ${sources} ${CMAKE_CURRENT_BINARY_DIR}/beta_steps.cpp)
target_link_libraries(wgc_frontend PRIVATE yaml-cpp)
wgc_expose_folder(wgc_frontend)
wgc_use_headers(wgc_frontend fmt)
target_link_libraries(wgc_frontend PUBLIC wgc_ir PRIVATE nlohmann_json::nlohmann_json PNG::PNG PkgConfig::libzip)
