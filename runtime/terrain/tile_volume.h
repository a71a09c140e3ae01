// The cells of one tile while kernels fill them, layer by layer. A slab, as high as a section, that is filled in one go
// stays a single value.
#pragma once

#include "runtime/cells_pool.h"
#include "runtime/terrain/spans.h"

namespace wgc {

class TileVolume {
 public:
  explicit TileVolume(const BatchRoutines& batch) : batch_(batch) {}

  // Fills the lanes from a kernel that chooses among its unit's symbols. steady(span) prepares the frame's inputs and
  // says for which lanes they hold throughout the span.
  template <typename Steady>
  void fill_from(Instance& instance, Index kernel, Mask lanes, Steady steady) {
    const auto run = [&](Index which, Span span, Mask asked) -> Mask {
      asked &= steady(span);
      if (asked == 0) return 0;
      instance.enter_span(span);
      instance.run(which, asked);
      return each_choice(instance, which, asked,
                         [&](Mask same, Index symbol) { fill(span, same, instance.tables().symbols[symbol]); });
    };
    const Index summary = instance.layout_of(kernel).summary;
    each_span(
        lanes,
        [&](Span span, Mask asked) { return span.height > 1 && summary != none ? run(summary, span, asked) : 0; },
        [&](Span layer, Mask asked) { run(kernel, layer, asked); });
  }

  // Once every cell is filled. The tile at the patch's corner must come first.
  void copy_to(Patch& patch, Spot tile, CellsPool::Tap& cells) const;

 private:
  void fill(Span span, Mask lanes, std::uint16_t value);

  const BatchRoutines& batch_;
  std::array<std::uint16_t, sections_per_patch> uniform_{};
  std::array<bool, sections_per_patch> dense_{};
  alignas(64) std::array<std::uint16_t, std::size_t{world_height} * lane_count> cells_;
};

}  // namespace wgc
