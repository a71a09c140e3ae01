#pragma once

#include "runtime/kernel/instance.h"

namespace wgc {

// Where a pinch or a twist sends a position.
Point displace(Instance& instance, const primitive::Displace& displacement, const Point& p);

}  // namespace wgc
