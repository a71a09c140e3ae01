// The text of an input file, and places in it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "frontend/diagnostic.h"

namespace wgc::frontend {

class SourceFile {
 public:
  SourceFile(std::string name, std::string text, bool is_garbled = false)
      : name_(std::move(name)), text_(std::move(text)), is_garbled_(is_garbled) {}

  // From this offset on, the text stands for what is at that one in the original.
  struct Link {
    std::uint32_t offset, original_offset;
  };
  // A translation, whose places are reported as those in the original.
  SourceFile(const SourceFile& original, std::string text, std::vector<Link> links)
      : name_(original.name_), text_(std::move(text)), original_(&original), links_(std::move(links)) {}

  const std::string& name() const { return name_; }
  const std::string& text() const { return text_; }  // valid UTF-8
  bool is_garbled() const { return is_garbled_; }    // bytes that were not have become U+FFFD
  Location locate(std::size_t offset) const;

 private:
  struct LineAndColumn {
    int line = 1, column = 1;
  };

  LineAndColumn advance(LineAndColumn from, std::size_t begin, std::size_t end) const;

  std::string name_, text_;
  bool is_garbled_ = false;
  const SourceFile* original_ = nullptr;
  std::vector<Link> links_;
  mutable std::vector<LineAndColumn> marks_;  // at regular offsets, since a file may be one very long line
};

// Where something was written. It is cheap, and becomes a Location only in a message.
struct Origin {
  static constexpr std::uint32_t whole_file = ~std::uint32_t{0};

  Location locate() const;

  const SourceFile* file = nullptr;
  std::uint32_t offset = whole_file;
};

}  // namespace wgc::frontend
