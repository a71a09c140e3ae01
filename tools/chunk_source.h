// Where a command gets chunks from: a running world, or a region folder.
#pragma once

#include "tools/options.h"
#include "tools/values.h"

namespace wgc::tools {

class ChunkSource {
 public:
  // Borrows the chunk until it returns.
  using Visitor = std::function<void(const wgc_chunk&)>;

  virtual ~ChunkSource() = default;

  // A folder has no fields and no CPU level.
  virtual const wgc_info& info() const = 0;
  virtual std::vector<wgc_material> materials() const = 0;
  virtual std::optional<std::string> seed_override() const = 0;

  virtual bool holds(ChunkPosition position) const = 0;

  // The smallest rectangle around all chunks. A world has none.
  virtual std::optional<wgc_area> extent() const = 0;

  // Fails if the source lacks the chunk.
  virtual void visit(ChunkPosition position, const Visitor& visitor) const = 0;

  // In any order and on several threads at once. Skips chunks that the source lacks, but fails if it has none.
  virtual void visit(const AreaOptions& options, const Visitor& visitor) const = 0;
};

inline constexpr Option chunks_argument{
    "WORLD", "", "A file, the id of a world structure in the packs, a world.so, or a region folder", Occurs::Required};

// With packs, a bare word is the id of a world even if a folder has the same name.
bool names_folder(const frontend::Sources& sources);

std::unique_ptr<ChunkSource> open_chunk_source(const WorldOptions& options);

}  // namespace wgc::tools
