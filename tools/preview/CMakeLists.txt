# A library of its own, so that only the wgc command depends on the HTTP server.
find_package(PkgConfig REQUIRED)
pkg_check_modules(httplib REQUIRED IMPORTED_TARGET cpp-httplib)
find_path(WGC_LEAFLET leaflet.min.js PATHS /usr/share/javascript/leaflet REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/embedded.cpp$")
add_library(wgc_preview STATIC ${sources} ../commands/preview.cpp)
wgc_use_headers(wgc_preview fmt)
target_link_libraries(wgc_preview PUBLIC wgc_tools PRIVATE wgc_preview_page PkgConfig::httplib)

# Built without ccache, which does not see the files that the assembler includes and would keep an old page.
add_library(wgc_preview_page OBJECT embedded.cpp)
set_target_properties(wgc_preview_page PROPERTIES CXX_COMPILER_LAUNCHER "")
target_include_directories(wgc_preview_page PRIVATE ${PROJECT_BINARY_DIR}/include/tools)
target_compile_definitions(wgc_preview_page PRIVATE WGC_PAGE="${CMAKE_CURRENT_SOURCE_DIR}/page"
                                                    WGC_LEAFLET="${WGC_LEAFLET}")
file(GLOB embedded CONFIGURE_DEPENDS page/* ${WGC_LEAFLET}/leaflet.min.js ${WGC_LEAFLET}/leaflet.css)
set_source_files_properties(embedded.cpp PROPERTIES OBJECT_DEPENDS "${embedded}")
