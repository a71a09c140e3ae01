// All access to the files of a pack, which is a folder or an archive. Paths are relative to the pack, with `/` between
// their parts. A path on the disk may lead into an archive, as `mod.zip/Server/World` does.
#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "frontend/source/reporter.h"

namespace wgc::frontend {

// The content of a file that need not be text, or why there is none.
struct FileBytes {
  static FileBytes too_large();

  std::string bytes;
  std::string_view code;  // of the diagnostic
  std::string problem;    // empty on success
};

class Pack {
 public:
  virtual ~Pack() = default;

  // The regular files at any depth below the folder, sorted bytewise. Links are not followed.
  virtual std::vector<std::string> list(std::string_view folder, Reporter& reporter) const = 0;

  // Whether a listing would hold this path.
  virtual bool has(std::string_view path, Reporter& reporter) const = 0;
  virtual bool has_folder(std::string_view path, Reporter& reporter) const = 0;

  // Of a path that was listed. A file that cannot be read comes back empty, with an error.
  const SourceFile& read(std::string_view path, Reporter& reporter) const;
  FileBytes read_bytes(std::string_view path) const;

 private:
  virtual std::string name_of(std::string_view path) const = 0;  // in messages
  virtual FileBytes fetch(std::string_view path) const = 0;

  mutable std::size_t bytes_read_ = 0;
};

// Null after an error.
std::unique_ptr<Pack> open_pack(const std::filesystem::path& root, Reporter& reporter);
bool is_same_pack(const std::filesystem::path& a, const std::filesystem::path& b);

// Reads a file that the user named.
const SourceFile& read_file(const std::filesystem::path& path, Reporter& reporter);
// Whether it is a regular file, or leads into one as if that were an archive.
bool is_stored_file(const std::filesystem::path& path);

// macOS keeps the attributes of `Hills.json` in `._Hills.json` when it copies or packs it.
inline bool is_mac_companion(std::string_view file_name) { return file_name.starts_with("._"); }

}  // namespace wgc::frontend
