#include "tools/preview/watch.h"

#include <algorithm>
#include <array>
#include <deque>

#include <fmt/format.h>
#include <sys/stat.h>

#include "frontend/source/spelling.h"

namespace wgc::tools::preview {
namespace {

namespace fs = std::filesystem;

// A lone file may lie in a home folder, so only its nearest neighbours are looked at.
constexpr std::size_t most_neighbours = 2000, most_entries_of_a_pack = 1'000'000;

std::size_t file_stamp(const fs::path& path) {
  struct stat status{};
  if (::stat(path.c_str(), &status) != 0) return 0;
  return std::hash<std::string>{}(fmt::format("{} {} {} {} {} {} {}", path.native(), status.st_ino, status.st_size,
                                              status.st_mtim.tv_sec, status.st_mtim.tv_nsec, status.st_ctim.tv_sec,
                                              status.st_ctim.tv_nsec));
}

// Leaves out an editor's backups and swap files.
bool may_be_source(const fs::path& file) {
  constexpr std::array<std::string_view, 2> extensions{".json", ".png"};
  return std::ranges::count(extensions, frontend::lower_case(file.extension().native())) != 0;
}

// A sum, so that the order of listing does not matter. Like the packs' reader, it follows no link.
std::size_t folder_stamp(const fs::path& root, std::size_t most_entries) {
  std::size_t sum = 0, entries = 0;
  for (std::deque pending{root}; !pending.empty(); pending.pop_front()) {
    std::error_code failure, ignored;
    for (fs::directory_iterator it(pending.front(), failure); !failure && it != end(it); it.increment(failure)) {
      if (++entries > most_entries) return sum;
      const fs::path& path = it->path();
      if (it->is_symlink(ignored) || path.filename() == ".git") continue;
      if (!it->is_directory(ignored)) {
        if (may_be_source(path)) sum += file_stamp(path);
      } else if (path != root / "Common") {  // textures and models: most of a pack, and nothing that wgc reads
        pending.push_back(path);
      }
    }
  }
  return sum;
}

std::optional<fs::path> pack_around(const fs::path& file) {
  for (fs::path folder = file.parent_path(); folder.has_relative_path(); folder = folder.parent_path()) {
    if (folder.filename() == "Server") return folder.parent_path();
  }
  return std::nullopt;
}

}  // namespace

Watch::Watch(const frontend::Sources& sources, std::vector<fs::path> other_files) : roots_(std::move(other_files)) {
  roots_.insert(roots_.end(), sources.packs.begin(), sources.packs.end());
  std::error_code ignored;
  const fs::path world = fs::absolute(sources.world, ignored).lexically_normal();
  if (!fs::is_regular_file(world, ignored)) return;
  roots_.push_back(world);
  if (const std::optional<fs::path> pack = pack_around(world)) {
    roots_.push_back(*pack);
  } else {
    neighbourhood_ = world.parent_path();
  }
}

Stamps Watch::look() const {
  Stamps stamps;
  for (const fs::path& root : roots_) {
    std::error_code ignored;
    stamps.sources += fs::is_directory(root, ignored) ? folder_stamp(root, most_entries_of_a_pack) : file_stamp(root);
  }
  if (!neighbourhood_.empty()) stamps.neighbours = folder_stamp(neighbourhood_, most_neighbours);
  return stamps;
}

}  // namespace wgc::tools::preview
