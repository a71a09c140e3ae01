#include "tools/chunk_json.h"

#include <unordered_map>

#include <fmt/format.h>

#include "tools/sections.h"

namespace wgc::tools {
namespace {

constexpr int column_count = WGC_CHUNK_SIZE * WGC_CHUNK_SIZE;

std::string json_string(std::string_view name) {
  std::string text = "\"";
  for (const char c : name) {
    if (c == '"' || c == '\\') text += '\\';
    text += static_cast<unsigned char>(c) < ' ' ? fmt::format("\\u{:04x}", int{c}) : std::string(1, c);
  }
  return text + '"';
}

std::string name_of(const wgc_material& material) {
  std::string name = material.block;
  if (material.rotation != 0) name += fmt::format("@{}", material.rotation);
  if (material.fluid != nullptr) name += fmt::format("|{}", material.fluid);
  return name;
}

struct Run {
  std::uint32_t value, count;
};

void extend(std::vector<Run>& runs, std::uint32_t value, std::uint32_t count) {
  if (runs.empty() || runs.back().value != value) runs.push_back({value, 0});
  runs.back().count += count;
}

std::vector<Run> runs_of_cells(const wgc_section* layer) {
  std::vector<Run> runs;
  for (int column = 0; column < column_count; ++column) {
    const int x = column % WGC_CHUNK_SIZE;
    const int z = column / WGC_CHUNK_SIZE;
    for (int bottom = 0; bottom < WGC_WORLD_HEIGHT; bottom += WGC_SECTION_SIZE) {
      const wgc_section& section = section_at(layer, x, bottom, z);
      const int step = section.indices == nullptr ? WGC_SECTION_SIZE : 1;
      for (int y = 0; y < WGC_SECTION_SIZE; y += step) extend(runs, cell_at(section, x, y, z), step);
    }
  }
  return runs;
}

std::vector<Run> runs_of_columns(const auto* values) {
  std::vector<Run> runs;
  for (int column = 0; column < column_count; ++column) extend(runs, values[column], 1);
  return runs;
}

// The palette lists names in the order in which they first occur. Values that share a name, such as two levels of a
// fluid, share an entry.
std::string runs_json(const std::vector<Run>& runs, const auto& name_of_value) {
  std::vector<std::string> palette;
  std::unordered_map<std::string, std::uint32_t> places;
  std::vector<Run> named;
  for (const Run& run : runs) {
    const auto [place, added] = places.try_emplace(name_of_value(run.value), palette.size());
    if (added) palette.push_back(place->first);
    extend(named, place->second, run.count);
  }
  std::string text = fmt::format(R"({{"palette":[{}],"runs":[)", fmt::join(palette, ","));
  for (const Run& run : named) fmt::format_to(std::back_inserter(text), "{},{},", run.value, run.count);
  text.back() = ']';
  return text + '}';
}

auto look_up_in(const std::vector<std::string>& names) {
  return [&names](std::uint32_t index) -> const std::string& { return names[index]; };
}

}  // namespace

std::string layer_json(std::span<const std::uint32_t> cells,
                       const std::function<std::string(std::uint32_t)>& name_of_value) {
  std::vector<Run> runs;
  for (const std::uint32_t value : cells) extend(runs, value, 1);
  return runs_json(runs, [&](std::uint32_t value) { return json_string(name_of_value(value)); });
}

ChunkJson::ChunkJson(const wgc_info& info, std::span<const wgc_material> materials) {
  for (const wgc_material& material : materials) blocks_.push_back(json_string(name_of(material)));
  for (const char* name : std::span(info.environments, info.environment_count))
    environments_.push_back(json_string(name));
  for (const char* name : std::span(info.biomes, info.biome_count)) biomes_.push_back(json_string(name));
}

std::string ChunkJson::line(const wgc_chunk& chunk) const {
  const auto colour = [](std::uint32_t tint) { return fmt::format("\"#{:06x}\"", tint & 0xFFFFFF); };
  return fmt::format(R"({{"x":{},"z":{},"blocks":{},"environments":{},"biomes":{},"tints":{}}})"
                     "\n",
                     chunk.x, chunk.z, runs_json(runs_of_cells(chunk.blocks), look_up_in(blocks_)),
                     runs_json(runs_of_cells(chunk.environments), look_up_in(environments_)),
                     runs_json(runs_of_columns(chunk.biomes), look_up_in(biomes_)),
                     runs_json(runs_of_columns(chunk.tints), colour));
}

}  // namespace wgc::tools
