add_library(wgc_embed SHARED compiler_api.cpp)
target_include_directories(wgc_embed PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                                            $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/runtime/include>)
target_link_libraries(wgc_embed PRIVATE wgc_tools)

# Nothing here calls the functions of wgc.h, so one is asked for, which brings them all. LLVM cannot be unloaded.
set(exports ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
target_link_options(wgc_embed PRIVATE LINKER:--version-script=${exports},--undefined=wgc_open
                                      LINKER:-Bsymbolic,-znodelete,--gc-sections,--as-needed)

# The C API only grows, so the soname stays libwgc.so.1.
set_target_properties(wgc_embed PROPERTIES OUTPUT_NAME wgc SOVERSION 1 VERSION ${PROJECT_VERSION} DEFINE_SYMBOL ""
                      LINK_DEPENDS ${exports} LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
