file(GLOB sources CONFIGURE_DEPENDS *.cpp analysis/*.cpp passes/*.cpp schedule/*.cpp)
add_library(wgc_compiler STATIC ${sources})
wgc_expose_folder(wgc_compiler)
wgc_use_headers(wgc_compiler fmt)
target_link_libraries(wgc_compiler PUBLIC wgc_ir PRIVATE xxhash)

add_subdirectory(llvm)
