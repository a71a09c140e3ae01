// The entries of a zip file, read through libzip within the limits.
#pragma once

#include "frontend/source/pack.h"

namespace wgc::frontend {

class ZipFile {
 public:
  struct Entry {
    std::string name;  // as stored, but in UTF-8
    std::uint64_t index = 0, size = 0;
    std::uint32_t checksum = 0;
    bool is_link = false, is_encrypted = false;
    bool is_name_guessed = false;  // it was not UTF-8
  };

  struct Refusal {
    std::string_view code;
    std::string cause;
  };

  explicit ZipFile(const std::filesystem::path& path);  // throws a Refusal
  ZipFile(const ZipFile&) = delete;
  ZipFile& operator=(const ZipFile&) = delete;
  ~ZipFile();

  const std::vector<Entry>& entries() const { return entries_; }

  // Never unpacks more than the entry's stated size, so the limits hold for an archive that lies.
  FileBytes unpack(const Entry& entry) const;

 private:
  class Handle;

  std::unique_ptr<Handle> handle_;
  std::vector<Entry> entries_;
};

}  // namespace wgc::frontend
