// The tables of materials, biomes and environments, which every region file carries so that it can be read alone.
#pragma once

#include <deque>
#include <vector>

#include <wgc.h>

#include "tools/regions/bytes.h"

namespace wgc::tools::regions {

std::string encode_names(const wgc_info& info, std::span<const wgc_material> materials);

class Names {
 public:
  // Throws Damage.
  explicit Names(std::string_view bytes);
  Names(const Names&) = delete;
  Names& operator=(const Names&) = delete;

  std::vector<wgc_material> materials;
  std::vector<const char*> biomes, environments;

 private:
  const char* take_text(ByteReader& reader);
  const char* take_optional_text(ByteReader& reader);
  std::vector<const char*> take_list(ByteReader reader);

  std::deque<std::string> texts_;
};

}  // namespace wgc::tools::regions
