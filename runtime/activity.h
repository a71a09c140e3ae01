// What a worker is doing, kept up to date for a profiler that looks from another thread. It costs a few plain stores,
// so the code that is profiled is the code that a server runs.
#pragma once

#include <atomic>
#include <compare>
#include <cstdint>

#include "runtime/program/index.h"

namespace wgc {

struct Activity {
  // Each of these two is read and written in one piece.
  struct alignas(8) Task {
    enum class Step : std::uint8_t { Sections, BiomeMap, Borders, Density, Materials, Props, Ores, Population, Paints };
    static constexpr std::uint16_t no_field = 0xFFFF;

    auto operator<=>(const Task&) const = default;

    Step step = Step::Sections;
    std::uint8_t stage = 0;  // of props
    std::uint16_t prop_field = no_field;
    Index unit = none;
  };

  struct alignas(8) Code {
    auto operator<=>(const Code&) const = default;

    Index unit = none;
    Index entry = 0;  // twice the index of a kernel, or one more than twice that of a primitive
  };

  std::atomic<Task> task{Task{}};
  std::atomic<Code> code{Code{}};
};

// Holds a value for the length of a scope.
template <typename Value>
class Showing {
 public:
  Showing(std::atomic<Value>& shown, Value value) : shown_(shown), before_(shown.load(std::memory_order_relaxed)) {
    shown.store(value, std::memory_order_relaxed);
  }
  Showing(const Showing&) = delete;
  Showing& operator=(const Showing&) = delete;
  ~Showing() { shown_.store(before_, std::memory_order_relaxed); }

 private:
  std::atomic<Value>& shown_;
  Value before_;
};

// A kernel can set off the task that makes what it reads. That time is the task's, and not the kernel's.
class Doing {
 public:
  using Step = Activity::Task::Step;

  Doing(Activity& activity, Activity::Task task) : task_(activity.task, task), code_(activity.code, {}) {}

 private:
  Showing<Activity::Task> task_;
  Showing<Activity::Code> code_;
};

}  // namespace wgc
