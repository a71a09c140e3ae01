// Notices saved files by looking at them again and again. Unlike inotify, that also works on network shares and on the
// Windows drives of WSL, and it is all the same to it whether an editor writes in place or renames a new file.
#pragma once

#include "frontend/frontend.h"

namespace wgc::tools::preview {

// Digests of the names, sizes and times of files.
struct Stamps {
  std::size_t sources = 0;
  std::size_t neighbours = 0;  // of a world in no pack, which matter only to masks and placements
};

class Watch {
 public:
  Watch(const frontend::Sources& sources, std::vector<std::filesystem::path> other_files);

  Stamps look() const;

 private:
  std::vector<std::filesystem::path> roots_;  // files or folders
  std::filesystem::path neighbourhood_;
};

}  // namespace wgc::tools::preview
