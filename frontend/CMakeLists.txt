find_package(PNG REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(wgc_frontend STATIC ${sources})
wgc_expose_folder(wgc_frontend)
wgc_use_headers(wgc_frontend fmt)
target_link_libraries(wgc_frontend PUBLIC wgc_ir PRIVATE PNG::PNG)
