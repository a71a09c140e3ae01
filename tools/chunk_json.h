// A chunk as the line of JSON that `wgc dump` prints.
#pragma once

#include <span>
#include <string>
#include <vector>

#include <wgc.h>

namespace wgc::tools {

class ChunkJson {
 public:
  ChunkJson(const wgc_info& info, std::span<const wgc_material> materials);

  std::string line(const wgc_chunk& chunk) const;

 private:
  // Each name as a JSON string, by index.
  std::vector<std::string> blocks_, environments_, biomes_;
};

}  // namespace wgc::tools
