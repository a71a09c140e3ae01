// Generates an area on one thread, while another notes what that thread is doing.
#pragma once

#include <map>

#include "runtime/activity.h"
#include "tools/options.h"

namespace wgc::tools {

struct Samples {
  std::map<std::pair<Activity::Task, Activity::Code>, std::uint64_t> counts;
  std::uint64_t total = 0;
  std::uint64_t chunks = 0;
  double cpu_seconds = 0;  // of the generating thread
};

// Goes over the area again, in a fresh world, until there are enough samples to trust.
Samples sample_generation(const wgc_program& program, const WorldOptions& options, const wgc_area& area);

}  // namespace wgc::tools
