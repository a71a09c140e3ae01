// Adds chunks to a region folder, in which other processes may be doing the same.
#pragma once

#include "tools/regions/region_file.h"

namespace wgc::tools::regions {

class FolderWriter {
 public:
  // What a region's file holds now.
  struct Stock {
    Slots listed, sound;
    std::string damage;  // empty if there is none
  };

  // Creates the folder if need be. `names` is from encode_names.
  FolderWriter(std::filesystem::path folder, Origin origin, std::string names);

  // Refuses a folder with any file of another origin or format, and otherwise removes what killed runs have left.
  void prepare();

  // Puts the sound chunks into those `frames` that are empty.
  Stock take_stock(Region region, Frames& frames) const;

  // Replaces the region's file by one with these chunks, and all others that it holds by then.
  void store(Region region, Frames& frames);

  // Makes the renames survive a loss of power.
  void flush() const;

  const std::filesystem::path& folder() const { return folder_; }

 private:
  bool confirms_origin(Region region) const;

  std::filesystem::path folder_;
  Origin origin_;
  std::string names_, names_frame_;
  bool folder_is_ours_ = false;  // it holds a file of our origin, which keeps out all others
};

}  // namespace wgc::tools::regions
