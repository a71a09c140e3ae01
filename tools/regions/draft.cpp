#include "tools/regions/draft.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include "tools/output.h"

namespace wgc::tools::regions {
namespace {

namespace fs = std::filesystem;

constexpr int open_flags = O_RDWR | O_CLOEXEC | O_NOFOLLOW;

// Whoever held the lock before may have renamed or removed the file.
bool is_still_at(const Descriptor& file, const fs::path& path) {
  struct stat opened{};
  struct stat named{};
  return ::fstat(file.number(), &opened) == 0 && ::lstat(path.c_str(), &named) == 0 && opened.st_dev == named.st_dev &&
         opened.st_ino == named.st_ino;
}

Descriptor open_locked(const fs::path& path) {
  for (;;) {
    Descriptor file(::open(path.c_str(), open_flags | O_CREAT, 0666));
    if (!file.is_open()) cannot("write", path);
    // Some cluster file systems have no locks. Shards and ranks never share a region, so they can do without.
    if (::flock(file.number(), LOCK_EX) != 0 && errno == EINTR) continue;
    if (is_still_at(file, path)) return file;
  }
}

}  // namespace

Draft::Draft(fs::path target)
    : target_(std::move(target)), path_(fs::path(target_) += draft_suffix), file_(open_locked(path_)) {}

Draft::~Draft() {
  if (!published_) ::unlink(path_.c_str());
}

void Draft::publish(std::string_view bytes) {
  const int file = file_.number();
  published_ = ::ftruncate(file, 0) == 0 && write_all(file, bytes) && ::fsync(file) == 0 &&
               ::rename(path_.c_str(), target_.c_str()) == 0;
  if (!published_) cannot("write", target_);
}

void remove_if_abandoned(const fs::path& draft) {
  const Descriptor file(::open(draft.c_str(), open_flags));
  if (file.is_open() && ::flock(file.number(), LOCK_EX | LOCK_NB) == 0 && is_still_at(file, draft)) {
    ::unlink(draft.c_str());
  }
}

}  // namespace wgc::tools::regions
