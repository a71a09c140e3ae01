#pragma once

#include <cstdint>

namespace wgc {

// A place in one of the program's tables.
using Index = std::uint32_t;
inline constexpr Index none = ~Index{0};

template <typename Table>
Index size_of(const Table& table) {
  return static_cast<Index>(table.size());
}

}  // namespace wgc
