// Everything that a command writes. A result that cannot be written is a Failure.
#pragma once

#include <filesystem>
#include <string_view>

namespace wgc::tools {

// To standard output, buffered.
void print_result(std::string_view text);
void flush_results();

// To standard error.
void print_message(std::string_view text);

// If it fails, errno says why.
bool write_all(int descriptor, std::string_view bytes);

// Gives the file all of the bytes, or leaves it as it was.
void replace_file(const std::filesystem::path& path, std::string_view bytes);

// Refuses, before any work is done, an output that is the command's input or that has no folder to go into.
void check_output_path(const std::filesystem::path& output, const std::filesystem::path& input);

// A new file with a name of its own, which is removed again unless it has been moved.
class TemporaryFile {
 public:
  // `shown` is the name for messages.
  TemporaryFile(const std::filesystem::path& folder, std::filesystem::path shown);
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile();

  const std::filesystem::path& path() const { return path_; }
  void write(std::string_view bytes);
  void move_to(const std::filesystem::path& target, std::filesystem::perms permissions);

 private:
  std::filesystem::path path_;
  std::filesystem::path shown_;
  int descriptor_ = -1;
};

}  // namespace wgc::tools
