#pragma once

#include <cerrno>
#include <filesystem>
#include <utility>

#include <fmt/core.h>
#include <unistd.h>

#include "tools/errors.h"

namespace wgc::tools::regions {

// An open file that closes itself, or the -1 of a failed open().
class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  ~Descriptor() {
    if (is_open()) ::close(number_);
  }

  bool is_open() const { return number_ >= 0; }
  int number() const { return number_; }

 private:
  int number_;
};

[[noreturn]] inline void cannot(std::string_view verb, const std::filesystem::path& path, int error = errno) {
  throw Failure(fmt::format("cannot {} {}: {}", verb, path.string(), std::generic_category().message(error)));
}

}  // namespace wgc::tools::regions
