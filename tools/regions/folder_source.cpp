#include "tools/regions/folder_source.h"

#include <atomic>
#include <future>

#include "tools/regions/chunk_codec.h"
#include "tools/regions/folder.h"
#include "tools/regions/launch.h"
#include "tools/regions/region_file.h"

namespace wgc::tools::regions {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void refuse(const fs::path& path, const Damage& damage) {
  throw Failure(
      fmt::format("{} is damaged: {}; `wgc generate` repairs a file whose checksums fail, or makes a deleted one anew",
                  path.string(), damage.what()));
}

bool contains(const wgc_area& area, ChunkPosition chunk) {
  const std::int64_t x = std::int64_t{chunk.x} - area.x;
  const std::int64_t z = std::int64_t{chunk.z} - area.z;
  return x >= 0 && x < area.width && z >= 0 && z < area.depth;
}

Slots slots_within(const wgc_area& area, Region region) {
  Slots slots;
  for (int slot = 0; slot < slot_count; ++slot) slots[slot] = contains(area, region.chunk(slot));
  return slots;
}

class FolderSource final : public ChunkSource {
 public:
  explicit FolderSource(fs::path folder) : folder_(std::move(folder)), regions_(regions_to_read(folder_)) {
    read_names();
    info_ = {.name = folder_.c_str(),
             .fingerprint = origin_.fingerprint.c_str(),
             .seed = origin_.seed,
             .material_count = static_cast<std::uint32_t>(names_->materials.size()),
             .biome_count = static_cast<std::uint32_t>(names_->biomes.size()),
             .environment_count = static_cast<std::uint32_t>(names_->environments.size()),
             .biomes = names_->biomes.data(),
             .environments = names_->environments.data()};
  }

  const Origin& origin() const { return origin_; }
  const wgc_info& info() const override { return info_; }
  std::vector<wgc_material> materials() const override { return names_->materials; }
  std::optional<std::string> seed_override() const override { return origin_.seed_override; }

  bool holds(ChunkPosition position) const override {
    bool held = false;
    for_each_slot(region_of(position), Slots().set(slot_of(position)), [&](const RegionFile&, int) { held = true; });
    return held;
  }

  std::optional<wgc_area> extent() const override {
    ChunkPosition low{chunk_limit, chunk_limit};
    ChunkPosition high{-chunk_limit, -chunk_limit};
    for (const Region region : regions_) {
      for_each_slot(region, ~Slots(), [&](const RegionFile&, int slot) {
        const auto [x, z] = region.chunk(slot);
        low = {std::min(low.x, x), std::min(low.z, z)};
        high = {std::max(high.x, x), std::max(high.z, z)};
      });
    }
    if (low.x > high.x) return std::nullopt;
    return wgc_area{low.x, low.z, static_cast<std::uint32_t>(high.x - low.x + 1),
                    static_cast<std::uint32_t>(high.z - low.z + 1)};
  }

  void visit(ChunkPosition position, const Visitor& visitor) const override {
    if (visit_region(region_of(position), Slots().set(slot_of(position)), visitor) == 0) {
      throw Failure(fmt::format("{} does not hold chunk {},{}", folder_.string(), position.x, position.z));
    }
  }

  void visit(const AreaOptions& options, const Visitor& visitor) const override {
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> visited = 0;
    const auto work = [&] {
      for (std::size_t i = next++; i < regions_.size(); i = next++) {
        const Slots slots = slots_within(options.area, regions_[i]);
        if (slots.any()) visited += visit_region(regions_[i], slots, visitor);
      }
    };
    const std::size_t threads = options.threads != 0 ? options.threads : default_thread_count();
    std::vector<std::future<void>> workers(std::min(threads, regions_.size()));
    for (std::future<void>& worker : workers) worker = std::async(std::launch::async, work);
    for (std::future<void>& worker : workers) worker.get();
    if (visited == 0) throw Failure(fmt::format("{} holds no chunk of this area", folder_.string()));
  }

 private:
  // From the first file that has them sound.
  void read_names() {
    for (const Region region : regions_) {
      try {
        const std::optional<RegionFile> file = RegionFile::open(path_of(folder_, region), region);
        if (!file) continue;
        origin_ = file->origin();
        names_bytes_ = file->names();
        names_.emplace(names_bytes_);
        return;
      } catch (const Damage& damage) {
        if (region == regions_.back()) refuse(path_of(folder_, region), damage);
      }
    }
    cannot("read", path_of(folder_, regions_.back()), ENOENT);
  }

  // Of those slots, the ones that the region's file lists.
  void for_each_slot(Region region, const Slots& slots, const auto& action) const {
    const fs::path path = path_of(folder_, region);
    try {
      const std::optional<RegionFile> file = RegionFile::open(path, region);
      if (!file) return;
      file->require_origin(origin_);
      if (file->names() != names_bytes_) throw Failure(fmt::format("{} has the names of another world", path.string()));
      for (int slot = 0; slot < slot_count; ++slot) {
        if (slots[slot] && file->slots()[slot]) action(*file, slot);
      }
    } catch (const Damage& damage) {
      refuse(path, damage);
    }
  }

  std::size_t visit_region(Region region, const Slots& slots, const Visitor& visitor) const {
    std::size_t count = 0;
    for_each_slot(region, slots, [&](const RegionFile& file, int slot) {
      visitor(StoredChunk(region.chunk(slot), file.frame(slot), *names_));
      ++count;
    });
    return count;
  }

  fs::path folder_;
  std::vector<Region> regions_;
  Origin origin_;
  std::string names_bytes_;
  std::optional<Names> names_;
  wgc_info info_{};
};

}  // namespace

std::unique_ptr<ChunkSource> open_folder(const WorldOptions& options) {
  auto source = std::make_unique<FolderSource>(options.sources.world);
  const Origin& origin = source->origin();
  if ((options.seed_given && options.seed != origin.seed) ||
      (options.seed_override && options.seed_override != origin.seed_override)) {
    throw Failure(fmt::format("{} holds {}, which is not the seed given", options.sources.world, origin.description()));
  }
  return source;
}

}  // namespace wgc::tools::regions
