// Shows on standard error how far a run is: a bar on a terminal, and otherwise a line now and then.
#pragma once

#include <cstdint>
#include <string_view>

#include "tools/stopwatch.h"

namespace wgc::tools::regions {

// Of the chunks that were asked for.
struct Tally {
  std::uint64_t generated = 0, kept = 0;
};

class Progress {
 public:
  explicit Progress(std::uint64_t total);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress() { erase(); }

  // Cheap when it is too early to show anything new.
  void update(Tally tally);
  void finish(Tally tally);

  // Makes room for a message.
  void erase();

 private:
  void show(Tally tally);

  std::uint64_t total_;
  bool terminal_;
  bool bar_shown_ = false;
  Stopwatch watch_;
  double shown_at_ = 0;
};

}  // namespace wgc::tools::regions
