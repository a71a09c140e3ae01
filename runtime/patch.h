// 16 x 16 columns of cells, as the stages hand them on.
#pragma once

#include <array>
#include <memory>

#include "runtime/program/program.h"
#include "runtime/simd/batch.h"
#include "runtime/terrain/places.h"

namespace wgc {

inline constexpr int sections_per_patch = world_height / patch_size;

struct Section {
  using Cells = std::array<std::uint16_t, section_cells>;

  // Of any position inside it.
  static constexpr int index_of(std::int32_t x, std::int32_t y, std::int32_t z) {
    return (x & 15) + 16 * (z & 15) + 256 * (y & 15);
  }

  std::uint16_t at(int index) const { return cells ? (*cells)[index] : uniform; }

  std::uint16_t uniform = 0;     // the value of all cells, unless there are `cells`
  std::shared_ptr<Cells> cells;  // shared with the stage before for as long as they are equal
};

struct PlacedEntity {
  Point position;
  const char* json;
};

// What one block holds, such as the loot of a chest.
struct BlockContents {
  Cell cell;
  std::string json;
};

struct Patch {
  std::uint16_t at(const Cell& c) const { return sections[c.y >> 4].at(Section::index_of(c.x, c.y, c.z)); }

  std::size_t dense_sections() const {
    return std::ranges::count_if(sections, [](const Section& section) { return section.cells != nullptr; });
  }

  std::size_t bytes() const {
    return sizeof(Patch) + dense_sections() * sizeof(Section::Cells) + entities.capacity() * sizeof(PlacedEntity) +
           contents.size() * 512;
  }

  std::array<Section, sections_per_patch> sections;
  std::vector<PlacedEntity> entities;  // some may lie just before the patch, on x or z
  std::vector<BlockContents> contents;
};

}  // namespace wgc
