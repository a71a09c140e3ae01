// Loads a world.so.
#pragma once

#include <filesystem>
#include <memory>
#include <stdexcept>

namespace wgc::compiler {

// Its text names the file and says what is wrong with it.
struct NotAWorld : std::runtime_error {
  using std::runtime_error::runtime_error;
};

class Library {
 public:
  // Looks at the file first, so that one which is foreign, cut short or damaged is refused before any of it runs.
  explicit Library(const std::filesystem::path& path);

  // A function of wgc.h, or null if the library is too old to have it.
  void* find(const char* name) const;

 private:
  std::shared_ptr<void> handle_;
};

}  // namespace wgc::compiler
