#include "tools/chunk_source.h"

#include "tools/errors.h"
#include "tools/open_world.h"
#include "tools/regions/folder_source.h"

namespace wgc::tools {
namespace {

class WorldSource final : public ChunkSource {
 public:
  explicit WorldSource(const WorldOptions& options)
      : host_(host_world(options)), world_(host_, options), seed_override_(options.seed_override) {
    if (info().biome_count == 0) throw Failure(options.sources.world + " has fields, but no terrain");
  }

  const wgc_info& info() const override { return world_.info(); }
  std::vector<wgc_material> materials() const override { return world_.materials(); }
  std::optional<std::string> seed_override() const override { return seed_override_; }
  bool holds(ChunkPosition /*position*/) const override { return true; }
  std::optional<wgc_area> extent() const override { return std::nullopt; }
  void visit(ChunkPosition position, const Visitor& visitor) const override { visitor(*world_.generate(position)); }
  void visit(const AreaOptions& options, const Visitor& visitor) const override { world_.generate(options, visitor); }

 private:
  Host host_;
  OpenWorld world_;
  std::optional<std::string> seed_override_;
};

}  // namespace

bool names_folder(const frontend::Sources& sources) {
  std::error_code ignored;
  return std::filesystem::is_directory(sources.world, ignored) &&
         (sources.packs.empty() || sources.world.find('/') != std::string::npos);
}

std::unique_ptr<ChunkSource> open_chunk_source(const WorldOptions& options) {
  if (names_folder(options.sources)) return regions::open_folder(options);
  return std::make_unique<WorldSource>(options);
}

}  // namespace wgc::tools
