file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(wgc_frontend STATIC ${sources})
wgc_expose_folder(wgc_frontend)
target_link_libraries(wgc_frontend PUBLIC wgc_ir)
