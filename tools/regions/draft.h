// The next content of a file, written beside it as NAME.tmp and then renamed.
//
// A draft is locked while it exists, which does two jobs. Processes that want to replace the same file take turns, and
// a draft that nobody has locked is known to be left by a process that was killed.
#pragma once

#include "tools/regions/descriptor.h"

namespace wgc::tools::regions {

inline constexpr std::string_view draft_suffix = ".tmp";

class Draft {
 public:
  // Waits until no other process has a draft of this file.
  explicit Draft(std::filesystem::path target);
  ~Draft();

  void publish(std::string_view bytes);

 private:
  std::filesystem::path target_, path_;
  Descriptor file_;
  bool published_ = false;
};

void remove_if_abandoned(const std::filesystem::path& draft);

}  // namespace wgc::tools::regions
