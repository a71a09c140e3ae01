file(GLOB sources CONFIGURE_DEPENDS *.cpp analysis/*.cpp passes/*.cpp schedule/*.cpp)
add_library(wgc_compiler STATIC ${sources})
wgc_expose_folder(wgc_compiler)
target_link_libraries(wgc_compiler PUBLIC wgc_ir PRIVATE xxhash)

add_subdirectory(llvm)
