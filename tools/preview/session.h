// Follows the files of a world: compiles after each save, and keeps the last revision that worked.
#pragma once

#include <chrono>
#include <condition_variable>
#include <thread>

#include "tools/preview/revision.h"
#include "tools/preview/watch.h"

namespace wgc::tools::preview {

struct Status {
  std::uint32_t serial = 0;    // counts the changes of the status, from 1
  std::uint32_t revision = 0;  // counts the revisions; 0 before the first
  bool building = false;
  double seconds = 0;  // that the last attempt took
  Problems problems;
};

class Session {
 public:
  // Makes the first attempt, and throws if there is not even a world to mend. `colour_file` may be empty.
  Session(WorldOptions options, std::filesystem::path colour_file);

  const WorldOptions& options() const { return options_; }

  // Waits until the serial is another, or the time is up.
  Status status_after(std::uint32_t serial, std::chrono::seconds patience) const;

  // Throws a Failure before the first.
  std::shared_ptr<Revision> revision() const;

 private:
  Attempt rebuild();
  void follow_files(const std::stop_token& stop);
  void publish(const std::function<void()>& change);

  const WorldOptions options_;
  const std::filesystem::path colour_file_;
  const Watch watch_;
  Stamps built_;
  bool reads_neighbours_ = true;

  mutable std::mutex mutex_;
  mutable std::condition_variable changed_;
  Status status_;
  std::shared_ptr<Revision> revision_;

  std::jthread follower_;  // last, so that it ends first
};

}  // namespace wgc::tools::preview
