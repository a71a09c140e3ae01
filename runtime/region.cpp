#include "runtime/region.h"

#include <atomic>
#include <future>

#include "runtime/chunk.h"

namespace wgc {
namespace {

// The area is walked in bands, so that the margins which the next row needs are still in the store however wide the
// area is. A thread takes a row of a band at a time, and so rarely waits for another's margins.
constexpr std::uint32_t band_width = 32;
constexpr std::uint32_t shortest_job = 4;

class Jobs {
 public:
  Jobs(const wgc_area& area, unsigned threads)
      : area_(area),
        bands_((area.width + band_width - 1) / band_width),
        // A small area is cut finer, to give every thread something to do.
        pieces_(std::uint64_t{bands_} * area.depth >= 4 * std::uint64_t{threads} ? 1 : band_width / shortest_job) {}

  std::uint64_t count() const { return std::uint64_t{bands_} * area_.depth * pieces_; }

  template <typename Visit>
  void work(Visit visit) {
    for (std::uint64_t job = 0; !stopped_ && (job = next_++) < count();) {
      const std::uint64_t row = job / pieces_ % area_.depth;
      const std::uint64_t first = job / pieces_ / area_.depth * band_width + job % pieces_ * (band_width / pieces_);
      const std::uint64_t end = std::min<std::uint64_t>(first + band_width / pieces_, area_.width);
      for (std::uint64_t i = first; i < end && !stopped_; ++i) {
        visit(Spot{area_.x + static_cast<std::int32_t>(i), area_.z + static_cast<std::int32_t>(row)});
      }
    }
  }

  void stop() { stopped_ = true; }
  bool stopped() const { return stopped_; }

 private:
  wgc_area area_;
  std::uint32_t bands_;
  std::uint32_t pieces_;
  std::atomic<std::uint64_t> next_ = 0;
  std::atomic<bool> stopped_ = false;
};

}  // namespace

bool generate_region(World& world, const wgc_area& area, unsigned threads, wgc_chunk_callback callback, void* user) {
  Jobs jobs(area, threads);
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
