#include "frontend/source/archive.h"

#include <algorithm>

#include <fmt/format.h>

#include "frontend/source/zip_file.h"

namespace wgc::frontend {
namespace {

// By path. That of a folder ends in a slash.
using Entries = std::map<std::string, const ZipFile::Entry*, std::less<>>;

// With `/` between its parts, and none of them empty or `.`. Nothing if one is `..`.
std::optional<std::string> tidy_path(std::string_view name) {
  std::string path;
  for (std::size_t begin = 0, end = 0; begin < name.size(); begin = end + 1) {
    end = std::min(name.find_first_of("/\\", begin), name.size());
    const std::string_view part = name.substr(begin, end - begin);
    if (part == "..") return std::nullopt;
    if (!part.empty() && part != ".") path.append(part).append(end < name.size() ? "/" : "");
  }
  return path;
}

std::string as_folder(std::string_view path) {
  return std::string(path) + (path.empty() || path.ends_with('/') ? "" : "/");
}

// The outermost folders that hold one of this name.
std::set<std::string> holders_of(std::string_view name, const Entries& entries) {
  const std::string landmark = fmt::format("/{}/", name);
  std::map<std::ptrdiff_t, std::set<std::string>> by_depth;
  for (const auto& [path, entry] : entries) {
    const std::size_t end = ('/' + path).find(landmark);
    if (end == std::string::npos) continue;
    std::string holder = path.substr(0, end);
    by_depth[std::ranges::count(holder, '/')].insert(std::move(holder));
  }
  return by_depth.empty() ? std::set<std::string>{} : by_depth.begin()->second;
}

class ArchivePack final : public Pack {
 public:
  ArchivePack(const std::filesystem::path& file, const std::optional<std::string>& folder, Reporter& reporter)
      : zip_(file), name_(file.string()), root_(as_folder(folder.value_or(""))), is_root_given_(folder) {
    for (const ZipFile::Entry& entry : zip_.entries()) add(entry, reporter);
    if (!folder) find_root(reporter);
    if (!root_.empty() && !has_prefix(root_)) throw ZipFile::Refusal{"no-pack", "it has no folder " + quote(root_)};
  }

  std::vector<std::string> list(std::string_view folder, Reporter& reporter) const override {
    const std::string prefix = stored_path(as_folder(folder));
    const std::size_t root_size = prefix.size() - as_folder(folder).size();
    std::vector<std::string> files;
    for (auto it = entries_.lower_bound(prefix); it != entries_.end() && it->first.starts_with(prefix); ++it) {
      if (is_file(*it, reporter)) files.push_back(it->first.substr(root_size));
    }
    if (!folder.empty()) has(folder, reporter);  // says so if the folder itself is a link
    return files;
  }

  bool has(std::string_view path, Reporter& reporter) const override {
    const auto found = entries_.find(stored_path(path));
    return found != entries_.end() && is_file(*found, reporter);
  }

  bool has_folder(std::string_view path, Reporter&) const override { return has_prefix(stored_path(as_folder(path))); }

 private:
  void add(const ZipFile::Entry& entry, Reporter& reporter) {
    const std::optional<std::string> path = tidy_path(entry.name);
    if (!path) {
      return reporter.warn(
          {}, "path-escapes",
          fmt::format("the entry {} of {} is left out, as its path has \"..\"", quote(entry.name), quote(name_)));
    }
    if (path->empty() || ('/' + *path).find("/__MACOSX/") != std::string::npos) return;
    if (is_mac_companion(std::string_view(*path).substr(path->rfind('/') + 1))) return;
    const ZipFile::Entry*& known = entries_[*path];
    if (known != nullptr && (known->size != entry.size || known->checksum != entry.checksum)) repeated_.insert(*path);
    known = &entry;
  }

  // People pack a pack's folder as often as its content.
  void find_root(Reporter& reporter) {
    for (const std::string_view landmark : {"Server", "gamelayer"}) {
      const std::set<std::string> roots = holders_of(landmark, entries_);
      if (roots.empty()) continue;
      if (roots.size() > 1) {
        throw ZipFile::Refusal{"no-pack", fmt::format("it holds {} packs; name one, such as {}", roots.size(),
                                                      quote(name_ + '/' + *roots.begin()))};
      }
      root_ = *roots.begin();
      return;
    }
    reporter.warn({}, "empty-pack", quote(name_) + " holds neither a folder Server nor a folder gamelayer");
  }

  bool has_prefix(const std::string& prefix) const {
    const auto found = entries_.lower_bound(prefix);
    return found != entries_.end() && found->first.starts_with(prefix);
  }

  // What lies beside or names the folder around the pack is found too: an order file, or the `Folder` of placements.
  std::string stored_path(std::string_view path) const {
    std::string inside = root_ + std::string(path);
    const std::string_view first = path.substr(0, std::min(path.find('/'), path.size() - 1) + 1);
    return is_root_given_ || first == "Server/" || has_prefix(root_ + std::string(first)) ? inside : std::string(path);
  }

  bool is_file(const Entries::value_type& stored, Reporter& reporter) const {
    const auto& [path, entry] = stored;
    if (path.ends_with('/')) return false;
    const auto warn = [&](std::string_view code, std::string_view what) {
      reporter.warn({}, code, fmt::format("{} {}", quote(name_ + '/' + path), what));
    };
    if (entry->is_link) warn("link", "is a link, and links in a pack are not followed");
    if (entry->is_name_guessed) warn("entry-name", "has a name that is not UTF-8, and is read in code page 437");
    if (repeated_.contains(path)) warn("repeated-entry", "is stored twice with different content, and the last counts");
    return !entry->is_link;
  }

  std::string name_of(std::string_view path) const override { return name_ + '/' + stored_path(path); }

  FileBytes fetch(std::string_view path) const override { return zip_.unpack(*entries_.at(stored_path(path))); }

  ZipFile zip_;
  std::string name_, root_;
  bool is_root_given_;
  Entries entries_;
  std::set<std::string> repeated_;
};

}  // namespace

std::unique_ptr<Pack> open_archive(const std::filesystem::path& file, const std::optional<std::string>& folder,
                                   Reporter& reporter) {
  try {
    return std::make_unique<ArchivePack>(file, folder, reporter);
  } catch (const ZipFile::Refusal& refusal) {
    reporter.error({}, refusal.code, fmt::format("cannot open the pack {}: {}", quote(file.string()), refusal.cause));
    return nullptr;
  }
}

}  // namespace wgc::frontend
