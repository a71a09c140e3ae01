// A grey map of version B, on which the columns that changed have a colour.
#pragma once

#include "tools/diff/comparer.h"
#include "tools/picture/surface.h"

namespace wgc::tools::diff {

class ChangeMap {
 public:
  ChangeMap(const wgc_area& area, std::span<const wgc_material> materials_of_b);

  // Threads may add different chunks at once.
  void add(const wgc_chunk& b, const ChunkChanges& changes);

  picture::Image image() const;

 private:
  wgc_area area_;
  std::vector<picture::Look> looks_;
  picture::Surface surface_;
  picture::Raster<ColumnChanges> columns_;
};

}  // namespace wgc::tools::diff
