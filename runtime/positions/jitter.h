// Where a jitter moves a point. Its sine and cosine are costly, and neighbouring queries meet the same points again and
// again, so the last results are remembered.
#pragma once

#include <vector>

#include "runtime/program/providers.h"

namespace wgc {

class JitterMemory {
 public:
  Point moved(const provider::Jitter& jitter, std::int32_t seed, const Point& p);

 private:
  struct Entry {
    const provider::Jitter* owner = nullptr;
    std::int32_t hash = 0;
    Point step;
  };

  std::vector<Entry> entries_;
};

}  // namespace wgc
