// The page and Leaflet, which are part of the executable: the server never reads a file to answer.
#pragma once

#include <span>
#include <string_view>

namespace wgc::tools::preview {

struct EmbeddedFile {
  std::string_view path;
  const char* media_type;
  std::string_view bytes;
};

std::span<const EmbeddedFile> embedded_files();

}  // namespace wgc::tools::preview
