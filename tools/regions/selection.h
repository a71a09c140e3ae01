// The chunks that a command is asked for: a rectangle or a disc.
#pragma once

#include "tools/command_line.h"
#include "tools/regions/grid.h"

namespace wgc::tools::regions {

class Selection {
 public:
  // Both fail for chunks outside the world, or too many.
  explicit Selection(const wgc_area& area);
  Selection(ChunkPosition center, std::uint32_t radius);

  // Those with a selected chunk. z runs fastest, so that a region starts beside the last rows of the one before, whose
  // margins the world still has.
  std::vector<Region> regions() const;

  Slots slots(Region region) const;

 private:
  struct Span {
    std::int64_t begin, end;
  };

  void check() const;
  Span row(std::int64_t z) const;

  Span x_, z_;
  std::optional<std::int64_t> radius_;
};

struct SelectionOptions {
  // Nothing if no option was given.
  std::optional<Selection> selection() const;

  std::optional<wgc_area> area;
  std::optional<std::uint32_t> radius;
  std::optional<ChunkPosition> center;
};

void add_selection_options(Arguments& arguments, SelectionOptions& options);

}  // namespace wgc::tools::regions
