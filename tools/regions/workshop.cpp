#include "tools/regions/workshop.h"

#include "tools/regions/chunk_codec.h"

namespace wgc::tools::regions {
namespace {

constexpr std::size_t tasks_per_thread = 8;  // enough to last while a file is written
constexpr int short_task_length = 4;

}  // namespace

Workshop::Workshop(const OpenWorld& world, std::uint32_t threads, std::uint64_t chunk_count)
    : world_(world),
      reserve_(tasks_per_thread * threads),
      // Threads in one row wait for each other's margins, so only a small area is cut finer.
      task_length_(chunk_count >= reserve_ * region_size ? region_size : short_task_length) {
  for (std::uint32_t i = 0; i < threads; ++i)
    threads_.emplace_back([this](const std::stop_token& stop) { work(stop); });
}

void Workshop::add(const std::shared_ptr<Order>& order) {
  const auto batch = std::make_shared<Batch>(Batch{order});
  const Slots task_slots((std::uint64_t{1} << task_length_) - 1);
  const std::lock_guard lock(mutex_);
  for (int slot = 0; slot < slot_count; slot += task_length_) {
    if ((order->missing >> slot & task_slots).none()) continue;
    tasks_.push_back({batch, slot});
    ++batch->tasks_left;
  }
  if (batch->tasks_left == 0) finished_.push_back(order);
  ++unfinished_;
  task_added_.notify_all();
}

void Workshop::close() {
  const std::lock_guard lock(mutex_);
  closed_ = true;
}

bool Workshop::runs_low() const { return !closed_ && tasks_.size() < reserve_; }

// Finished orders go first, or a slow disk would let them fill the memory.
bool Workshop::wants_more() const {
  const std::lock_guard lock(mutex_);
  return runs_low() && finished_.empty();
}

bool Workshop::is_done() const { return closed_ && unfinished_ == 0; }

std::vector<std::shared_ptr<Order>> Workshop::take_finished(std::chrono::milliseconds patience) {
  std::unique_lock lock(mutex_);
  owner_needed_.wait_for(lock, patience, [&] { return exception_ || !finished_.empty() || runs_low(); });
  if (exception_) std::rethrow_exception(exception_);
  unfinished_ -= finished_.size();
  return std::exchange(finished_, {});
}

void Workshop::work(const std::stop_token& stop) try {
  ChunkEncoder encoder;
  std::unique_lock lock(mutex_);
  while (task_added_.wait(lock, stop, [&] { return !tasks_.empty(); }) && !stop.stop_requested()) {
    const Task task = std::move(tasks_.front());
    tasks_.pop_front();
    if (runs_low()) owner_needed_.notify_one();
    lock.unlock();
    perform(task, encoder, stop);
    lock.lock();
    if (--task.batch->tasks_left > 0) continue;
    finished_.push_back(task.batch->order);
    owner_needed_.notify_one();
  }
} catch (...) {
  const std::lock_guard lock(mutex_);
  exception_ = std::current_exception();
  owner_needed_.notify_one();
}

void Workshop::perform(const Task& task, ChunkEncoder& encoder, const std::stop_token& stop) {
  Order& order = *task.batch->order;
  for (int slot = task.first_slot; slot < task.first_slot + task_length_ && !stop.stop_requested(); ++slot) {
    if (!order.missing[slot]) continue;
    order.frames[slot] = encoder.encode(*world_.generate(order.region.chunk(slot)));
    if (order.counted[slot]) ++generated_;
  }
}

}  // namespace wgc::tools::regions
