// Blending, distances and cells.
#pragma once

#include <algorithm>

#include "runtime/simd/batch_lanes.h"

WGC_TARGET_BEGIN
namespace batch {

inline void add_to_blend(Mask lanes, const float* weights, const Lanes& low, const Lanes& high, BlendSum& sum) {
  each_group(lanes, [&](int i) {
    const I64 active = condition_of<I64>(lanes >> i);
    const F64 weight = __builtin_convertvector(load<Vector<float, width>>(weights + i), F64);
    const F64 least = active ? load<F64>(&low[i]) : F64{};
    const F64 most = active ? load<F64>(&high[i]) : F64{};
    const F64 size = greater(magnitude(least), magnitude(most));
    sum.overflow |= bits_of(~(size < 0x1p120)) << i;
    store(&sum.low[i], load<F64>(&sum.low[i]) + least * weight);
    store(&sum.high[i], load<F64>(&sum.high[i]) + most * weight);
    store(&sum.magnitude[i], load<F64>(&sum.magnitude[i]) + size * weight);
  });
}

// In f32 each term is rounded twice and each partial sum once, by at most 2^-24 of the sum of the magnitudes, or by
// 2^-150 where it underflows. The margin is twice that, which also covers the rounding of the f64 sums.
inline SignMasks blend_signs(const BlendSum& sum, int terms) {
  SignMasks signs;
  for (int i = 0; i < lane_count; i += width) {
    const F64 size = load<F64>(&sum.magnitude[i]);
    const F64 margin = (size * 0x1p-23 + 0x1p-147) * static_cast<double>(terms + 2);
    signs.positive |= bits_of(load<F64>(&sum.low[i]) > margin) << i;
    signs.not_positive |= bits_of((load<F64>(&sum.high[i]) < -margin) | (size == 0)) << i;
  }
  return {signs.positive & ~sum.overflow, signs.not_positive & ~sum.overflow};
}

inline void lower_distances(const std::int32_t* across, int first_offset, int count, std::int32_t* best) {
  using Row = Vector<std::int32_t, vector_bytes / 4>;
  for (int i = 0; i < chunk_size; i += count_of<Row>) {
    const Row sideways = load<Row>(across + i);
    for (int row = 0; row < count; ++row) {
      std::int32_t* cells = best + row * chunk_size + i;
      store(cells, __builtin_elementwise_min(load<Row>(cells), sideways + (first_offset + row) * (first_offset + row)));
    }
  }
}

using Cells = Vector<std::uint16_t, vector_bytes / 2>;
using CellTruths = Vector<std::int16_t, vector_bytes / 2>;

inline void fill_layers(std::uint16_t* cells, int count, Mask lanes, std::uint16_t value) {
  for (int i = 0; i < lane_count; i += count_of<Cells>) {
    const CellTruths chosen = condition_of<CellTruths>(lanes >> i);
    for (int layer = 0; layer < count; ++layer) {
      std::uint16_t* part = cells + layer * lane_count + i;
      store(part, chosen ? Cells(value) : load<Cells>(part));
    }
  }
}

// Sections hold few values, so comparing whole vectors with each of them beats a table look-up for each cell.
inline void make_palette(const std::uint16_t* cells, std::vector<std::uint16_t>& palette, std::uint16_t* indices) {
  constexpr std::size_t few = 64;
  constexpr int step = count_of<Cells>;
  palette.assign(1, cells[0]);
  for (int i = 0; i < section_cells && palette.size() <= few; i += step) {
    const Cells part = load<Cells>(cells + i);
    Mask unknown = first_lanes(step);
    for (std::size_t k = 0; unknown != 0; ++k) {
      if (k == palette.size()) palette.push_back(cells[i + std::countr_zero(unknown)]);
      unknown &= ~bits_of(part == palette[k]);
    }
  }
  if (palette.size() == 1) return;

  if (palette.size() > few) palette.assign(cells, cells + section_cells);
  std::sort(palette.begin(), palette.end());
  palette.erase(std::unique(palette.begin(), palette.end()), palette.end());
  if (palette.size() > few) {
    for (int i = 0; i < section_cells; ++i) {
      indices[i] =
          static_cast<std::uint16_t>(std::lower_bound(palette.begin(), palette.end(), cells[i]) - palette.begin());
    }
    return;
  }
  constexpr int together = 4;
  for (int i = 0; i < section_cells; i += together * step) {
    std::array<CellTruths, together> ranks{};
    for (std::size_t k = 1; k < palette.size(); ++k) {
      for (int j = 0; j < together; ++j) ranks[j] -= load<Cells>(cells + i + j * step) >= palette[k];
    }
    for (int j = 0; j < together; ++j) store(indices + i + j * step, ranks[j]);
  }
}

}  // namespace batch
WGC_TARGET_END
