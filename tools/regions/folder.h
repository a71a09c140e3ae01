// The names in a region folder. It has no index: its files say all there is to say about it.
#pragma once

#include <filesystem>
#include <vector>

#include "tools/regions/grid.h"

namespace wgc::tools::regions {

std::filesystem::path path_of(const std::filesystem::path& folder, Region region);

// Not a file, only the name of a draft that serves as a lock on the whole folder.
std::filesystem::path folder_lock(const std::filesystem::path& folder);

// Files of any other name are the user's, and are left out.
struct Listing {
  std::vector<Region> regions;  // sorted
  std::vector<std::filesystem::path> drafts;
};

Listing list_folder(const std::filesystem::path& folder);

// Fails if there is none.
std::vector<Region> regions_to_read(const std::filesystem::path& folder);

}  // namespace wgc::tools::regions
