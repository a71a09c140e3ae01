#include "tests/fuzz/bundle.h"

#include <algorithm>
#include <fstream>

#include <unistd.h>

namespace wgc::fuzz {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view separator = "\n@@ ";

// Up to the mark, which is dropped.
std::string_view take_until(std::string_view& rest, std::string_view mark) {
  const std::string_view taken = rest.substr(0, rest.find(mark));
  rest.remove_prefix(std::min(taken.size() + mark.size(), rest.size()));
  return taken;
}

bool stays_inside(const std::string& path) {
  return !path.starts_with('/') && path.find("..") == std::string::npos && path.find('\0') == std::string::npos;
}

}  // namespace

Bundle::Bundle(const std::uint8_t* data, std::size_t size) {
  std::string_view rest(reinterpret_cast<const char*>(data), size);
  preamble = take_until(rest, separator);
  while (!rest.empty()) {
    const std::string_view path = take_until(rest, "\n");
    files.push_back({std::string(path), std::string(take_until(rest, separator))});
  }
}

std::string Bundle::bytes() const {
  std::string all = preamble;
  for (const auto& [path, content] : files) all.append(separator).append(path).append("\n").append(content);
  return all;
}

Random Bundle::choices() const { return Random(static_cast<std::int64_t>(std::hash<std::string>{}(preamble))); }

Unpacked::Unpacked(const std::vector<File>& files)
    : root_(fs::temp_directory_path() / ("wgc-fuzz-" + std::to_string(getpid()))) {
  remove_all(root_);
  for (const auto& [path, content] : files) {
    if (!stays_inside(path)) continue;
    std::error_code ignored;
    create_directories((root_ / path).parent_path(), ignored);
    if (std::ofstream(root_ / path, std::ios::binary) << content) written_.push_back(path);
  }
}

Unpacked::~Unpacked() {
  std::error_code ignored;
  remove_all(root_, ignored);
}

fs::path Unpacked::find(std::string_view ending) const {
  const auto found = std::ranges::find_if(written_, [&](const std::string& path) { return path.ends_with(ending); });
  return found == written_.end() ? fs::path() : root_ / *found;
}

std::vector<fs::path> Unpacked::packs() const {
  std::vector<fs::path> all;
  for (const std::string& path : written_) {
    const std::size_t end = std::min(('/' + path).find("/Server/"), ('/' + path).find("/gamelayer/"));
    if (end == std::string::npos) continue;
    if (const fs::path pack = root_ / path.substr(0, end); std::ranges::count(all, pack) == 0) all.push_back(pack);
  }
  return all;
}

}  // namespace wgc::fuzz
