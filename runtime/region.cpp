#include "runtime/region.h"

#include <algorithm>
#include <atomic>
#include <future>

#include "runtime/chunk.h"

namespace wgc {
namespace {

// The area is walked in bands, so that the margins which the next row needs are still in the store however wide the
// area is. A job is a row of a band.
constexpr std::uint32_t band_width = 32;
constexpr std::uint32_t shortest_job = 4;

// Threads on neighbouring rows wait for each other's margins and read them from another core's cache. So the jobs are
// cut into stretches, as many as the store has room for the margins of, and a thread joins others only once its own
// stretch is done.
constexpr std::size_t store_bytes_per_stretch = std::size_t{32} << 20;
constexpr std::uint64_t fewest_rows_per_stretch = 8;

class Jobs {
 public:
  Jobs(const wgc_area& area, unsigned threads, std::size_t store_bytes)
      : area_(area),
        rows_(std::uint64_t{(area.width + band_width - 1) / band_width} * area.depth),
        // A small area is cut finer, to give every thread something to do.
        pieces_(rows_ >= 4 * std::uint64_t{threads} ? 1 : band_width / shortest_job),
        stretches_(std::clamp<std::uint64_t>(
            std::min<std::uint64_t>(store_bytes / store_bytes_per_stretch, rows_ / fewest_rows_per_stretch), 1,
            threads)) {
    const std::uint64_t length = (count() + stretches_.size() - 1) / stretches_.size();
    for (std::size_t i = 0; i < stretches_.size(); ++i) {
      stretches_[i].next = i * length;
      stretches_[i].end = std::min((i + 1) * length, count());
    }
  }

  std::uint64_t count() const { return rows_ * pieces_; }

  template <typename Visit>
  void work(Visit visit) {
    const std::size_t own = threads_started_++;
    for (std::size_t i = 0; i < stretches_.size(); ++i) {
      Stretch& stretch = stretches_[(own + i) % stretches_.size()];
      for (std::uint64_t job = 0; !stopped_ && (job = stretch.next++) < stretch.end;) visit_chunks(job, visit);
    }
  }

  void stop() { stopped_ = true; }
  bool stopped() const { return stopped_; }

 private:
  struct Stretch {
    std::atomic<std::uint64_t> next;
    std::uint64_t end;
  };

  template <typename Visit>
  void visit_chunks(std::uint64_t job, Visit& visit) const {
    const std::uint64_t row = job / pieces_ % area_.depth;
    const std::uint64_t first = job / pieces_ / area_.depth * band_width + job % pieces_ * (band_width / pieces_);
    const std::uint64_t end = std::min<std::uint64_t>(first + band_width / pieces_, area_.width);
    for (std::uint64_t i = first; i < end && !stopped_; ++i) {
      visit(Spot{area_.x + static_cast<std::int32_t>(i), area_.z + static_cast<std::int32_t>(row)});
    }
  }

  wgc_area area_;
  std::uint64_t rows_;
  std::uint32_t pieces_;
  std::vector<Stretch> stretches_;
  std::atomic<std::size_t> threads_started_ = 0;
  std::atomic<bool> stopped_ = false;
};

}  // namespace

bool generate_region(World& world, const wgc_area& area, unsigned threads, wgc_chunk_callback callback, void* user) {
  Jobs jobs(area, threads, world.store.budget());
  const auto stopping_on_failure = [&](auto action) {
    try {
      action();
    } catch (...) {
      jobs.stop();
      throw;
    }
  };
  const auto work = [&] {
    stopping_on_failure([&] {
      world.with_worker([&](Worker& worker) {
        jobs.work([&](Spot place) {
          const auto chunk = std::make_unique<Chunk>(worker, place);
          if (callback(user, chunk.get()) != 0) jobs.stop();
        });
      });
    });
  };

  std::vector<std::future<void>> helpers;
  stopping_on_failure([&] {
    while (helpers.size() + 1 < std::min<std::uint64_t>(threads, jobs.count()))
      helpers.push_back(std::async(std::launch::async, work));
  });
  work();
  for (std::future<void>& helper : helpers) helper.get();
  return !jobs.stopped();
}

}  // namespace wgc
