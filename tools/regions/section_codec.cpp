#include "tools/regions/section_codec.h"

#include <algorithm>
#include <array>

namespace wgc::tools::regions {
namespace {

constexpr int row_length = WGC_SECTION_SIZE;
constexpr int rows_per_level = WGC_SECTION_SIZE;
constexpr int row_count = rows_per_level * WGC_SECTION_SIZE;
constexpr int level_cells = row_length * rows_per_level;
constexpr int cell_count = row_length * row_count;
constexpr std::size_t row_bytes = row_length * sizeof(std::uint16_t);

// For each y, bit z tells whether that row is stored.
using StoredRows = std::array<std::uint16_t, WGC_SECTION_SIZE>;

// What lies below the lowest level.
constexpr std::array<std::uint16_t, level_cells> zeros{};

int bits_per_index(std::size_t palette_size) {
  return static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::bit_width(palette_size - 1))));
}

template <int Bits>
void pack_row(const std::uint16_t* row, char* packed) {
  if constexpr (Bits == 16) {
    std::memcpy(packed, row, row_bytes);
  } else if constexpr (Bits == 8) {
    for (int x = 0; x < row_length; ++x) packed[x] = static_cast<char>(row[x]);
  } else {
    // One product moves four 16-bit lanes next to each other in the top 16 bits.
    constexpr std::uint64_t gather = 1ULL << 48 | 1ULL << (32 + Bits) | 1ULL << (16 + 2 * Bits) | 1ULL << 3 * Bits;
    std::array<std::uint64_t, 4> quarters;
    std::memcpy(quarters.data(), row, row_bytes);
    std::uint64_t word = 0;
    for (int i = 0; i < 4; ++i) word |= quarters[i] * gather >> 48 << 4 * Bits * i;
    std::memcpy(packed, &word, row_length * Bits / 8);
  }
}

template <int Bits>
void put_indices(ByteWriter& writer, const std::uint16_t* indices) {
  StoredRows stored;
  std::array<char, cell_count * Bits / 8> packed;
  char* end = packed.data();
  const std::uint16_t* below = zeros.data();
  for (int y = 0; y < WGC_SECTION_SIZE; ++y) {
    const std::uint16_t* level = indices + y * level_cells;
    unsigned differing = 0;
    for (int z = 0; z < rows_per_level; ++z) {
      differing |= unsigned{std::memcmp(level + z * row_length, below + z * row_length, row_bytes) != 0} << z;
    }
    stored[y] = static_cast<std::uint16_t>(differing);
    for (; differing != 0; differing &= differing - 1, end += row_length * Bits / 8) {
      pack_row<Bits>(level + std::countr_zero(differing) * row_length, end);
    }
    below = level;
  }
  writer.put_array(stored.data(), stored.size());
  writer.put_array(packed.data(), end - packed.data());
}

void take_row(ByteReader& reader, int bits, std::uint16_t* row) {
  if (bits == 16) return reader.take_array(row, row_length);
  const std::string_view packed = reader.take_bytes(row_length * bits / 8);
  for (int x = 0; x < row_length; ++x) {
    row[x] = static_cast<std::uint8_t>(packed[x * bits / 8]) >> x * bits % 8 & ((1 << bits) - 1);
  }
}

std::vector<std::uint16_t> take_indices(ByteReader& reader, int bits) {
  const auto stored = reader.take<StoredRows>();
  std::vector<std::uint16_t> indices(cell_count);
  for (int y = 0; y < WGC_SECTION_SIZE; ++y) {
    std::uint16_t* level = &indices[y * level_cells];
    if (y > 0) std::copy_n(level - level_cells, level_cells, level);
    for (int z = 0; z < rows_per_level; ++z) {
      if ((stored[y] >> z & 1) != 0) take_row(reader, bits, level + z * row_length);
    }
  }
  return indices;
}

}  // namespace

void put_section(ByteWriter& writer, const wgc_section& section) {
  writer.put<std::uint16_t>(static_cast<std::uint16_t>(section.palette_size));
  writer.put_array(section.palette, section.palette_size);
  if (section.palette_size == 1) return;
  switch (bits_per_index(section.palette_size)) {
    case 1:
      return put_indices<1>(writer, section.indices);
    case 2:
      return put_indices<2>(writer, section.indices);
    case 4:
      return put_indices<4>(writer, section.indices);
    case 8:
      return put_indices<8>(writer, section.indices);
    default:
      return put_indices<16>(writer, section.indices);
  }
}

StoredSection take_section(ByteReader& reader, std::size_t value_count) {
  const std::size_t size = reader.take<std::uint16_t>();
  if (size == 0 || size > cell_count) throw Damage("a palette has an impossible size");
  StoredSection section{.palette = std::vector<std::uint16_t>(size)};
  reader.take_array(section.palette.data(), size);
  if (std::ranges::adjacent_find(section.palette, std::greater_equal()) != section.palette.end()) {
    throw Damage("a palette is out of order");
  }
  if (section.palette.back() >= value_count) throw Damage("a palette holds a value without a name");
  if (size == 1) return section;
  section.indices = take_indices(reader, bits_per_index(size));
  if (std::ranges::max(section.indices) >= size) throw Damage("an index lies outside its palette");
  return section;
}

}  // namespace wgc::tools::regions
