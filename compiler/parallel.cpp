#include "compiler/parallel.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <system_error>
#include <thread>
#include <vector>

#include <pthread.h>

namespace wgc::compiler {
namespace {

// Only the pages that are touched take memory. std::thread cannot be given a size.
constexpr std::size_t stack_bytes = std::size_t{1} << 30;

struct Work {
  const std::function<void(std::size_t)>& job;
  std::vector<std::exception_ptr> failures;
  std::atomic<std::size_t> next = 0;
};

void* take_jobs(void* shared) {
  Work& work = *static_cast<Work*>(shared);
  for (std::size_t i = 0; (i = work.next++) < work.failures.size();) {
    try {
      work.job(i);
    } catch (...) {
      work.failures[i] = std::current_exception();
    }
  }
  return nullptr;
}

}  // namespace

void in_parallel(std::size_t count, const std::function<void(std::size_t)>& job) {
  Work work{job, std::vector<std::exception_ptr>(count)};
  std::vector<pthread_t> threads(std::min<std::size_t>(count, std::max(std::thread::hardware_concurrency(), 1U)));
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stack_bytes);
  std::size_t started = 0;
  int error = 0;
  while (started < threads.size() && (error = pthread_create(&threads[started], &attributes, take_jobs, &work)) == 0) {
    ++started;
  }
  pthread_attr_destroy(&attributes);
  if (started == 0 && count != 0) throw std::system_error(error, std::generic_category(), "cannot start a thread");

  for (std::size_t i = 0; i < started; ++i) pthread_join(threads[i], nullptr);
  for (const std::exception_ptr& failure : work.failures) {
    if (failure) std::rethrow_exception(failure);
  }
}

}  // namespace wgc::compiler
