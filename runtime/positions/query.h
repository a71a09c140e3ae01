#pragma once

#include <vector>

#include "runtime/kernel/instance.h"

namespace wgc {

// Appends the provider's answer to the box.
void query_positions(Instance& instance, Index provider, const Box& box, std::vector<Point>& out);

}  // namespace wgc
