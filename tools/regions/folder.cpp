#include "tools/regions/folder.h"

#include <algorithm>
#include <charconv>

#include "tools/regions/draft.h"

namespace wgc::tools::regions {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view lock_name = "folder.wgcr";

std::string name_of(Region region) { return fmt::format("r.{}.{}.wgcr", region.x, region.z); }

std::optional<Region> region_named(std::string_view name) {
  if (!name.starts_with("r.")) return std::nullopt;
  Region region{};
  const char* end = name.data() + name.size();
  const char* dot = std::from_chars(name.data() + 2, end, region.x).ptr;
  if (dot != end) std::from_chars(dot + 1, end, region.z);
  const bool in_world = std::min(region.x, region.z) >= -region_limit && std::max(region.x, region.z) < region_limit;
  return in_world && name == name_of(region) ? std::optional(region) : std::nullopt;
}

bool is_draft(std::string_view name) {
  if (!name.ends_with(draft_suffix)) return false;
  name.remove_suffix(draft_suffix.size());
  return name == lock_name || region_named(name);
}

}  // namespace

fs::path path_of(const fs::path& folder, Region region) { return folder / name_of(region); }

fs::path folder_lock(const fs::path& folder) { return folder / lock_name; }

Listing list_folder(const fs::path& folder) {
  Listing listing;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    const std::string name = entry->path().filename();
    if (const std::optional<Region> region = region_named(name)) listing.regions.push_back(*region);
    if (is_draft(name)) listing.drafts.push_back(entry->path());
  }
  if (error) cannot("read the folder", folder, error.value());
  std::ranges::sort(listing.regions);
  return listing;
}

std::vector<Region> regions_to_read(const fs::path& folder) {
  std::vector<Region> regions = list_folder(folder).regions;
  if (regions.empty()) throw Failure(fmt::format("{} is a folder without region files", folder.string()));
  return regions;
}

}  // namespace wgc::tools::regions
