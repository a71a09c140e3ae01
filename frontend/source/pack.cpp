#include "frontend/source/pack.h"

#include <algorithm>
#include <array>
#include <fstream>

#include <fmt/format.h>

#include "frontend/limits.h"

namespace wgc::frontend {
namespace {

namespace fs = std::filesystem;

FileBytes bytes_of(const fs::path& path) {
  std::ifstream stream(path, std::ios::binary);
  std::string bytes;
  std::array<char, 1 << 16> block;
  while (stream && bytes.size() <= limit::file_bytes) {
    stream.read(block.data(), block.size());
    bytes.append(block.data(), stream.gcount());
  }
  if (bytes.size() > limit::file_bytes) {
    return {"", "limit", fmt::format("the file is larger than the limit of {} MiB", limit::file_bytes >> 20)};
  }
  if (!stream.eof()) return {"", "unreadable", "cannot read the file: " + std::generic_category().message(errno)};
  return {std::move(bytes)};
}

class FolderPack final : public Pack {
 public:
  explicit FolderPack(fs::path root) : root_(std::move(root)) {}

  std::vector<std::string> list(std::string_view folder, Reporter& reporter) const override {
    std::vector<std::string> files;
    std::vector<fs::path> pending;
    if (is_real_folder(folder, reporter)) pending.emplace_back(folder);
    while (!pending.empty()) {
      const fs::path current = std::move(pending.back());
      pending.pop_back();
      std::error_code failure;
      for (fs::directory_iterator it(root_ / current, failure); !failure && it != end(it); it.increment(failure)) {
        const fs::path path = current / it->path().filename();
        const fs::file_type type = type_of(path, reporter);
        if (type == fs::file_type::directory) pending.push_back(path);
        if (type == fs::file_type::regular) files.push_back(path.generic_string());
      }
      if (failure) {
        reporter.error({}, "unreadable",
                       fmt::format("cannot list {}: {}", quote((root_ / current).string()), failure.message()));
      }
    }
    std::ranges::sort(files);
    return files;
  }

  bool has(std::string_view path, Reporter& reporter) const override {
    return is_real_folder(fs::path(path).parent_path(), reporter) && type_of(path, reporter) == fs::file_type::regular;
  }

  bool has_folder(std::string_view path, Reporter& reporter) const override { return is_real_folder(path, reporter); }

  FileBytes read_bytes(std::string_view path) const override { return bytes_of(root_ / path); }

  const SourceFile& read(std::string_view path, Reporter& reporter) const override {
    return read_file(root_ / path, reporter);
  }

 private:
  fs::file_type type_of(const fs::path& path, Reporter& reporter) const {
    std::error_code failure;
    const fs::file_type type = fs::symlink_status(root_ / path, failure).type();
    const auto name = [&] { return quote((root_ / path).string()); };
    if (type == fs::file_type::symlink) {
      reporter.warn({}, "link", name() + " is a link, and links in a pack are not followed");
    } else if (type == fs::file_type::none) {
      reporter.error({}, "unreadable", fmt::format("cannot look at {}: {}", name(), failure.message()));
    }
    return type;
  }

  bool is_real_folder(const fs::path& folder, Reporter& reporter) const {
    fs::path so_far;
    return std::ranges::all_of(
        folder, [&](const fs::path& part) { return type_of(so_far /= part, reporter) == fs::file_type::directory; });
  }

  fs::path root_;
};

}  // namespace

bool Pack::has(std::string_view path, Reporter& reporter) const {
  return std::ranges::binary_search(list(fs::path(path).parent_path().generic_string(), reporter), path);
}

std::unique_ptr<Pack> open_pack(const fs::path& root, Reporter& reporter) {
  std::error_code failure;
  if (fs::is_directory(root, failure)) return std::make_unique<FolderPack>(root);
  reporter.error({}, "no-pack",
                 fmt::format("cannot open the pack {}: {}", quote(root.string()),
                             failure ? failure.message() : "it is not a folder, and archives are not yet supported"));
  return nullptr;
}

const SourceFile& read_file(const fs::path& path, Reporter& reporter) {
  FileBytes content = bytes_of(path);
  const SourceFile& file = reporter.add_file(path.string(), std::move(content.bytes));
  if (!content.problem.empty()) reporter.error({&file}, content.code, std::move(content.problem));
  return file;
}

}  // namespace wgc::frontend
