// The pictures of the page. tools/picture/ has the colours; here is what makes pieces fit together and stay cheap.
#pragma once

#include "tools/picture/slice.h"
#include "tools/preview/view.h"

namespace wgc::tools::preview {

struct Effort {
  unsigned threads = 1;
  std::function<bool()> is_wanted;  // asked between chunks, on any of the threads
};

// Thrown by a drawing that is no longer wanted.
struct Abandoned : std::exception {};

// Of the field `color` or `zone` of a mask world.
picture::Image mask_colours(std::string_view field, const picture::Raster<double>& values);

// The square starts at a corner of a chunk.
picture::Image map_tile(const View& view, Square square, const Effort& effort);

// From `start` on, which is at the edge of a chunk. It shows the field if that is the layer, and otherwise the blocks.
picture::Image slice_tile(const View& view, picture::Plane plane, std::int32_t start, const Effort& effort);

// The colours of the view's range, from left to right.
picture::Image ramp(const View& view);

// The range of the heights or values at some columns of a tile. It is never empty.
picture::Range fitting_range(const View& view, Square square);

}  // namespace wgc::tools::preview
