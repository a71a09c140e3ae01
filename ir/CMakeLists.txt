find_package(fmt REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(wgc_ir STATIC ${sources})
wgc_expose_folder(wgc_ir)
wgc_use_headers(wgc_ir fmt)
target_link_libraries(wgc_ir PUBLIC wgc_runtime fmt::fmt)
