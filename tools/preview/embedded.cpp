#include "tools/preview/embedded.h"

// name, URL, media type, file
#define WGC_FILES(X)                                                          \
  X(index, "/", "text/html; charset=utf-8", WGC_PAGE "/index.html")           \
  X(icon, "/icon.svg", "image/svg+xml", WGC_PAGE "/icon.svg")                 \
  X(style, "/style.css", "text/css", WGC_PAGE "/style.css")                   \
  X(main, "/main.js", "text/javascript", WGC_PAGE "/main.js")                 \
  X(dom, "/dom.js", "text/javascript", WGC_PAGE "/dom.js")                    \
  X(legend, "/legend.js", "text/javascript", WGC_PAGE "/legend.js")           \
  X(problems, "/problems.js", "text/javascript", WGC_PAGE "/problems.js")     \
  X(readout, "/readout.js", "text/javascript", WGC_PAGE "/readout.js")        \
  X(server, "/server.js", "text/javascript", WGC_PAGE "/server.js")           \
  X(slice, "/slice.js", "text/javascript", WGC_PAGE "/slice.js")              \
  X(tiles, "/tiles.js", "text/javascript", WGC_PAGE "/tiles.js")              \
  X(leaflet, "/leaflet.js", "text/javascript", WGC_LEAFLET "/leaflet.min.js") \
  X(leaflet_style, "/leaflet.css", "text/css", WGC_LEAFLET "/leaflet.css")

#define WGC_INCLUDE(name, url, type, file)                                                                        \
  asm(".pushsection .rodata\nwgc_page_" #name ":\n.incbin \"" file "\"\nwgc_page_" #name "_end:\n.popsection\n"); \
  extern "C" [[gnu::visibility("hidden")]] const char wgc_page_##name[], wgc_page_##name##_end[];
WGC_FILES(WGC_INCLUDE)

namespace wgc::tools::preview {

std::span<const EmbeddedFile> embedded_files() {
#define WGC_ENTRY(name, url, type, file) {url, type, {wgc_page_##name, wgc_page_##name##_end}},
  static const EmbeddedFile files[] = {WGC_FILES(WGC_ENTRY)};
  return files;
}

}  // namespace wgc::tools::preview
