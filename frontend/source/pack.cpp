#include "frontend/source/pack.h"

#include <algorithm>
#include <array>
#include <fstream>
#include <optional>

#include <fmt/format.h>

#include "frontend/limits.h"
#include "frontend/source/archive.h"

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
  if (bytes.starts_with("PK\3\4")) {
    return {
        "", "unreadable",
        "this is an archive; give it with --pack and name a world structure, or go on with the path of a file in it"};
  }
  if (bytes.size() > limit::file_bytes) return FileBytes::too_large();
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
        if (type == fs::file_type::regular && !is_mac_companion(path.filename().string()))
          files.push_back(path.generic_string());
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

 private:
  std::string name_of(std::string_view path) const override { return (root_ / path).string(); }
  FileBytes fetch(std::string_view path) const override { return bytes_of(root_ / path); }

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

struct PathInFile {
  fs::path file;
  std::string rest;  // empty for the file itself
};

std::optional<PathInFile> split_at_file(const fs::path& path) {
  std::error_code ignored;
  for (fs::path file = path; file.has_relative_path(); file = file.parent_path()) {
    if (fs::is_regular_file(file, ignored)) {
      const std::string rest = path.lexically_relative(file).lexically_normal().generic_string();
      return PathInFile{file, rest == "." ? "" : rest};
    }
    if (fs::exists(file, ignored)) break;
  }
  return std::nullopt;
}

const SourceFile& add_file(std::string name, FileBytes content, Reporter& reporter) {
  const SourceFile& file = reporter.add_file(std::move(name), std::move(content.bytes));
  if (content.problem.empty()) return file;
  // The game may well read what we cannot, and nothing tells what that would export.
  if (content.code != "unreadable") reporter.need(&file);
  reporter.error({&file}, content.code, std::move(content.problem));
  return file;
}

}  // namespace

FileBytes FileBytes::too_large() {
  return {"", "limit", fmt::format("the file is larger than the limit of {} MiB", limit::file_bytes >> 20)};
}

FileBytes Pack::read_bytes(std::string_view path) const {
  if (bytes_read_ <= limit::pack_bytes) {
    FileBytes content = fetch(path);
    // To find out that a file is no good may have taken as long as to read the largest.
    bytes_read_ += content.problem.empty() || content.code == "unreadable" ? content.bytes.size() : limit::file_bytes;
    if (bytes_read_ <= limit::pack_bytes || !content.problem.empty()) return content;
  }
  return {"", "limit", fmt::format("more is read from this pack than the limit of {} MiB", limit::pack_bytes >> 20)};
}

const SourceFile& Pack::read(std::string_view path, Reporter& reporter) const {
  return add_file(name_of(path), read_bytes(path), reporter);
}

std::unique_ptr<Pack> open_pack(const fs::path& root, Reporter& reporter) {
  std::error_code failure;
  if (fs::is_directory(root, failure)) return std::make_unique<FolderPack>(root);
  if (const std::optional<PathInFile> place = split_at_file(root))
    return open_archive(place->file, place->file == root ? std::nullopt : std::optional(place->rest), reporter);
  reporter.error({}, "no-pack",
                 fmt::format("cannot open the pack {}: {}", quote(root.string()),
                             failure ? failure.message() : "it is neither a folder nor a regular file"));
  return nullptr;
}

bool is_same_pack(const fs::path& a, const fs::path& b) {
  std::error_code ignored;
  const std::optional<PathInFile> in_a = split_at_file(a), in_b = split_at_file(b);
  if (!in_a || !in_b) return fs::equivalent(a, b, ignored);
  const bool same_root =
      in_a->rest.empty() || in_b->rest.empty() || fs::path(in_a->rest) / "" == fs::path(in_b->rest) / "";
  return same_root && fs::equivalent(in_a->file, in_b->file, ignored);
}

bool is_stored_file(const fs::path& path) { return split_at_file(path).has_value(); }

const SourceFile& read_file(const fs::path& path, Reporter& reporter) {
  const std::optional<PathInFile> place = split_at_file(path);
  if (!place || place->rest.empty()) return add_file(path.string(), bytes_of(path), reporter);
  const std::unique_ptr<Pack> pack = open_archive(place->file, "", reporter);
  if (pack && pack->has(place->rest, reporter)) return add_file(path.string(), pack->read_bytes(place->rest), reporter);
  return add_file(path.string(), {"", "unreadable", "cannot read the file: the archive does not hold it"}, reporter);
}

}  // namespace wgc::frontend
