// Threads that generate and compress the chunks of regions.
//
// They take a row of a region at a time and run on into the next region, so none waits for a region to end or for the
// disk. All methods are for the one thread that owns the workshop.
#pragma once

#include <atomic>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

#include "tools/open_world.h"
#include "tools/regions/region_file.h"

namespace wgc::tools::regions {

class ChunkEncoder;

struct Order {
  Region region;
  Slots missing;  // to be generated
  Slots counted;  // those of them that count as progress
  Frames frames;
};

class Workshop {
 public:
  // `chunk_count` is about how many chunks will be ordered in all.
  Workshop(const OpenWorld& world, std::uint32_t threads, std::uint64_t chunk_count);

  void add(const std::shared_ptr<Order>& order);
  void close();  // no more orders will come

  // Whether the threads will soon run out of work. Never once it is closed.
  bool wants_more() const;
  bool is_done() const;

  // Waits at most that long, or until it wants more. Throws what a thread has thrown.
  std::vector<std::shared_ptr<Order>> take_finished(std::chrono::milliseconds patience);

  std::uint64_t generated() const { return generated_; }

 private:
  struct Batch {
    std::shared_ptr<Order> order;
    std::size_t tasks_left = 0;
  };
  struct Task {
    std::shared_ptr<Batch> batch;
    int first_slot;
  };

  bool runs_low() const;
  void work(const std::stop_token& stop);
  void perform(const Task& task, ChunkEncoder& encoder, const std::stop_token& stop);

  const OpenWorld& world_;
  std::size_t reserve_;  // of tasks
  int task_length_;
  std::size_t unfinished_ = 0;
  std::atomic<std::uint64_t> generated_ = 0;

  mutable std::mutex mutex_;
  std::condition_variable_any task_added_, owner_needed_;
  std::deque<Task> tasks_;
  std::vector<std::shared_ptr<Order>> finished_;
  std::exception_ptr exception_;
  bool closed_ = false;

  std::vector<std::jthread> threads_;  // last, so that they are stopped first
};

}  // namespace wgc::tools::regions
