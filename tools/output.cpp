#include "tools/output.h"

#include <cerrno>
#include <cstdio>
#include <fstream>

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tools/errors.h"

namespace wgc::tools {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void cannot_write(const fs::path& path, int error = errno) {
  throw Failure(fmt::format("cannot write {}: {}", path.string(), std::generic_category().message(error)));
}

void write_in_place(const fs::path& path, std::string_view bytes) {
  const int descriptor = ::open(path.c_str(), O_WRONLY | O_CLOEXEC);
  if (descriptor < 0) cannot_write(path);
  const int error = write_all(descriptor, bytes) ? 0 : errno;
  ::close(descriptor);
  if (error != 0) cannot_write(path, error);
}

// umask() reads the mask only by changing it, under the feet of other threads.
fs::perms permissions_of_new_file() {
  unsigned mask = 022;
  std::ifstream status("/proc/self/status");
  for (std::string line; std::getline(status, line);) {
    if (std::sscanf(line.c_str(), "Umask: %o", &mask) == 1) break;
  }
  return static_cast<fs::perms>(0666 & ~mask);
}

fs::path folder_of(const fs::path& path) { return path.has_parent_path() ? path.parent_path() : "."; }

// Unlike fs::canonical, this also follows a link to a file that does not exist yet.
fs::path behind_links(const fs::path& path) {
  constexpr int most_links = 40;
  std::error_code ignored;
  fs::path target = path;
  for (int links = 0; fs::is_symlink(target, ignored); ++links) {
    if (links == most_links) cannot_write(path, ELOOP);
    target = target.parent_path() / fs::read_symlink(target);
  }
  return target;
}

}  // namespace

void print_result(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) cannot_write("to standard output");
}

void flush_results() {
  if (std::fflush(stdout) != 0) cannot_write("to standard output");
}

void print_message(std::string_view text) { std::fwrite(text.data(), 1, text.size(), stderr); }

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) bytes.remove_prefix(written);
  }
  return true;
}

void replace_file(const fs::path& path, std::string_view bytes) {
  std::error_code ignored;
  const fs::file_status status = fs::status(path, ignored);
  const bool exists = fs::exists(status);
  // A pipe or a device must stay what it is, and so must a link.
  if (exists && !fs::is_regular_file(status)) return write_in_place(path, bytes);
  const fs::path target = behind_links(path);

  TemporaryFile file(folder_of(target), path);
  file.write(bytes);
  file.move_to(target, exists ? status.permissions() : permissions_of_new_file());
}

void check_output_path(const fs::path& output, const fs::path& input) {
  std::error_code ignored;
  if (fs::equivalent(output, input, ignored)) {
    throw Failure(fmt::format("{} is both input and output", output.string()));
  }
  if (fs::is_directory(output, ignored)) cannot_write(output, EISDIR);
  if (!fs::is_directory(folder_of(output), ignored)) cannot_write(output, ENOENT);
}

TemporaryFile::TemporaryFile(const fs::path& folder, fs::path shown) : shown_(std::move(shown)) {
  std::string name = folder / ".wgc-XXXXXX";
  descriptor_ = ::mkostemp(name.data(), O_CLOEXEC);
  if (descriptor_ < 0) cannot_write(shown_);
  path_ = name;
}

TemporaryFile::~TemporaryFile() {
  ::close(descriptor_);
  if (!path_.empty()) ::unlink(path_.c_str());
}

void TemporaryFile::write(std::string_view bytes) {
  if (!write_all(descriptor_, bytes)) cannot_write(shown_);
}

void TemporaryFile::move_to(const fs::path& target, fs::perms permissions) {
  ::fchmod(descriptor_, static_cast<mode_t>(permissions));  // some file systems have none, which is no reason to fail
  if (::fsync(descriptor_) != 0 || ::rename(path_.c_str(), target.c_str()) != 0) cannot_write(shown_);
  path_.clear();
}

}  // namespace wgc::tools
