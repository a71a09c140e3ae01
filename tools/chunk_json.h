// A chunk as the line of JSON that `wgc dump` prints.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include <wgc.h>

namespace wgc::tools {

// Any cells as a layer of that line: a palette of names, and runs.
std::string layer_json(std::span<const std::uint32_t> cells,
                       const std::function<std::string(std::uint32_t)>& name_of_value);

class ChunkJson {
 public:
  ChunkJson(const wgc_info& info, std::span<const wgc_material> materials);

  std::string line(const wgc_chunk& chunk) const;

 private:
  // Each name as a JSON string, by index.
  std::vector<std::string> blocks_, environments_, biomes_;
};

}  // namespace wgc::tools
