// Reads the cells of a chunk's blocks or environments. Coordinates are relative to the chunk.
#pragma once

#include <cstdint>

#include <wgc.h>

namespace wgc::tools {

inline const wgc_section& section_at(const wgc_section* layer, int x, int y, int z) {
  return layer[x / WGC_SECTION_SIZE + 2 * (z / WGC_SECTION_SIZE) + 4 * (y / WGC_SECTION_SIZE)];
}

inline std::uint16_t cell_at(const wgc_section& section, int x, int y, int z) {
  constexpr int size = WGC_SECTION_SIZE;
  if (section.indices == nullptr) return section.palette[0];
  return section.palette[section.indices[x % size + size * (z % size) + size * size * (y % size)]];
}

inline std::uint16_t cell_at(const wgc_section* layer, int x, int y, int z) {
  return cell_at(section_at(layer, x, y, z), x, y, z);
}

}  // namespace wgc::tools
