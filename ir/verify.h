#pragma once

#include <stdexcept>

#include "ir/unit.h"

namespace wgc::ir {

// A bug in wgc, and never the user's mistake.
struct InternalError : std::logic_error {
  using std::logic_error::logic_error;
};

// Throws an InternalError that names the first broken rule.
void verify(const Unit& unit);

}  // namespace wgc::ir
