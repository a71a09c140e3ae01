#pragma once

#include <string_view>

namespace wgc::compiler::native {

// The runtime as a static library, which wgc carries inside itself.
std::string_view shipped_runtime();

}  // namespace wgc::compiler::native
