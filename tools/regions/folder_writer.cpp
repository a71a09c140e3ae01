#include "tools/regions/folder_writer.h"

#include <algorithm>

#include <fcntl.h>

#include "tools/regions/compression.h"
#include "tools/regions/draft.h"
#include "tools/regions/folder.h"

namespace wgc::tools::regions {

FolderWriter::FolderWriter(std::filesystem::path folder, Origin origin, std::string names)
    : folder_(std::move(folder)),
      origin_(std::move(origin)),
      names_(std::move(names)),
      names_frame_(Compressor().compress(names_)) {
  std::error_code error;
  std::filesystem::create_directories(folder_, error);
  if (error) cannot("create the folder", folder_, error.value());
}

void FolderWriter::prepare() {
  const Listing listing = list_folder(folder_);
  for (const Region region : listing.regions) folder_is_ours_ |= confirms_origin(region);
  for (const std::filesystem::path& draft : listing.drafts) remove_if_abandoned(draft);
}

// A damaged head says nothing either way.
bool FolderWriter::confirms_origin(Region region) const {
  try {
    const std::optional<RegionFile> file = RegionFile::open(path_of(folder_, region), region);
    if (file) file->require_origin(origin_);
    return file.has_value();
  } catch (const Damage&) {
    return false;
  }
}

FolderWriter::Stock FolderWriter::take_stock(Region region, Frames& frames) const {
  Stock stock;
  const auto noting_damage = [&](const auto& action) {
    try {
      action();
    } catch (const Damage& damage) {
      if (stock.damage.empty()) stock.damage = damage.what();
    }
  };
  noting_damage([&] {
    const std::filesystem::path path = path_of(folder_, region);
    const std::optional<RegionFile> file = RegionFile::open(path, region);
    if (!file) return;
    file->require_origin(origin_);
    stock.listed = file->slots();
    noting_damage([&] { file->check_length(); });
    noting_damage([&] {
      if (file->names() != names_) throw Failure(fmt::format("{} has the names of another world", path.string()));
    });
    for (int slot = 0; slot < slot_count; ++slot) {
      if (!stock.listed[slot]) continue;
      noting_damage([&] {
        std::string frame = file->frame(slot);
        stock.sound.set(slot);
        if (frames[slot].empty()) frames[slot] = std::move(frame);
      });
    }
  });
  return stock;
}

void FolderWriter::store(Region region, Frames& frames) {
  // Of two worlds that start in one empty folder at once, only the first to get here may stay.
  std::optional<Draft> lock;
  if (!folder_is_ours_) {
    lock.emplace(folder_lock(folder_));
    folder_is_ours_ =
        std::ranges::any_of(list_folder(folder_).regions, [&](Region other) { return confirms_origin(other); });
    if (folder_is_ours_) lock.reset();
  }
  Draft draft(path_of(folder_, region));
  take_stock(region, frames);
  draft.publish(encode_region(region, origin_, names_frame_, frames));
  folder_is_ours_ = true;
}

void FolderWriter::flush() const {
  const Descriptor folder(::open(folder_.c_str(), O_RDONLY | O_CLOEXEC));
  // Not every file system can do this for a folder.
  if (folder.is_open() && ::fsync(folder.number()) != 0 && errno != EINVAL) cannot("write", folder_);
}

}  // namespace wgc::tools::regions
