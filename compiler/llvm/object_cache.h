// Keeps object files on disk under a hash of all that went into them. It only ever saves time: an entry that is missing
// or damaged is compiled again, and a folder that cannot be written is passed over.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace wgc::compiler::native {

class ObjectCache {
 public:
  // With an empty path nothing is kept.
  explicit ObjectCache(const std::filesystem::path& folder = {});

  bool is_in_use() const { return !folder_.empty(); }
  std::optional<std::string> find(std::string_view input) const;
  void keep(std::string_view input, std::string_view object) const;
  // Removes the entries that have gone unused for longest, if there are too many.
  void prune() const;

 private:
  std::string path_for(std::string_view input) const;

  std::filesystem::path folder_;
};

}  // namespace wgc::compiler::native
