// All access to the files of a pack. Paths are relative to the pack, with `/` between their parts.
#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "frontend/source/reporter.h"

namespace wgc::frontend {

// The content of a file that need not be text, or why there is none.
struct FileBytes {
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
  virtual bool has(std::string_view path, Reporter& reporter) const;
  virtual bool has_folder(std::string_view path, Reporter& reporter) const { return !list(path, reporter).empty(); }

  // Of a path that was listed. A file that cannot be read comes back empty, with an error.
  virtual const SourceFile& read(std::string_view path, Reporter& reporter) const = 0;
  virtual FileBytes read_bytes(std::string_view path) const = 0;
};

// Null after an error.
std::unique_ptr<Pack> open_pack(const std::filesystem::path& root, Reporter& reporter);

// Reads a file that the user named.
const SourceFile& read_file(const std::filesystem::path& path, Reporter& reporter);

}  // namespace wgc::frontend
