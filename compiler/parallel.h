#pragma once

#include <cstddef>
#include <functional>

namespace wgc::compiler {

// Calls job(0) to job(count - 1) on one thread a core, and rethrows the exception of the first job that had one. The
// threads have stacks on which a walk over the deepest graph can recurse.
void in_parallel(std::size_t count, const std::function<void(std::size_t)>& job);

}  // namespace wgc::compiler
