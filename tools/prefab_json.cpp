#include "tools/prefab_json.h"

#include <fmt/format.h>

#include "frontend/source/json.h"
#include "frontend/source/spelling.h"
#include "tools/entity_json.h"
#include "tools/sections.h"

namespace wgc::tools {
namespace {

constexpr int size = WGC_CHUNK_SIZE;

// The highest level of a kind is in the game's registry. Prefabs saved by the game give sources 1; 8 is assumed.
int level_of(const wgc_material& material) {
  if (material.fluid_level != WGC_FLUID_FULL) return material.fluid_level;
  return frontend::lower_case(material.fluid).ends_with("_source") ? 1 : 8;
}

// The keys of a material's entries after the position; empty where it has no entry.
struct Keys {
  std::string block, fluid;
};

Keys keys_of(const wgc_material& material, bool keeps_air) {
  Keys keys;
  const std::string name = material.block;
  if (material.fluid != nullptr)
    keys.fluid = fmt::format(R"("name":{},"level":{})", frontend::json_string(material.fluid), level_of(material));
  std::string details;
  if (material.support != 0) details += fmt::format(R"(,"support":{})", material.support);
  if (material.components != nullptr) details += fmt::format(R"(,"components":{})", material.components);
  if (name == "Empty" && details.empty() && !keeps_air && (keys.fluid.empty() || material.rotation == 0)) return keys;
  if (material.rotation != 0) details.insert(0, fmt::format(R"(,"rotation":{})", material.rotation));
  // What comes before the first % would be read as a chance.
  keys.block =
      R"("name":)" + frontend::json_string(name.find('%') == std::string::npos ? name : "100%" + name) + details;
  return keys;
}

// One element a line.
struct List {
  void add(std::string_view element) {
    text += count++ == 0 ? "\n" : ",\n";
    text += element;
  }

  std::string text;
  std::size_t count = 0;
};

class Writer {
 public:
  Writer(const PrefabBox& box, std::vector<wgc_material> materials) : box_(box), materials_(std::move(materials)) {
    for (const wgc_material& material : materials_) keys_.push_back(keys_of(material, box.keeps_air));
  }

  void add(const wgc_chunk& chunk) {
    const int bottom = box_.corner[1];
    for (int column = 0; column < size * size; ++column) {
      const int x = chunk.x * size + column / size, z = chunk.z * size + column % size;
      if (!holds(x, bottom, z)) continue;
      for (int y = bottom; y < bottom + box_.size[1]; ++y) add_cell(x, y, z, material_at(chunk, x, y, z));
    }
    for (const auto [x, y, z, json] : std::span(chunk.entities, chunk.entity_count)) {
      if (holds(x, y, z))
        entities_.add(moved_entity(json, {x - box_.anchor[0], y - box_.anchor[1], z - box_.anchor[2]}));
    }
    for (const auto [x, y, z, json] : std::span(chunk.block_entities, chunk.block_entity_count)) {
      if (holds(x, y, z) && materials_[material_at(chunk, x, y, z)].components == nullptr) ++lost_contents_;
    }
  }

  PrefabJson finish() const {
    return {fmt::format(R"({{"version":8,"blockIdVersion":11,"anchorX":0,"anchorY":0,"anchorZ":0,)"
                        "\n\"blocks\":[{}],\n\"fluids\":[{}],\n\"entities\":[{}]}}\n",
                        blocks_.text, fluids_.text, entities_.text),
            blocks_.count, fluids_.count, entities_.count, lost_contents_};
  }

 private:
  static std::uint16_t material_at(const wgc_chunk& chunk, int x, int y, int z) {
    return cell_at(chunk.blocks, x & (size - 1), y, z & (size - 1));
  }

  bool holds(double x, double y, double z) const {
    const auto within = [&](double value, int axis) {
      return value >= box_.corner[axis] && value < box_.corner[axis] + box_.size[axis];
    };
    return within(x, 0) && within(y, 1) && within(z, 2);
  }

  void add_cell(int x, int y, int z, std::uint16_t material) {
    const auto entry = [&](const std::string& keys) {
      return fmt::format(R"({{"x":{},"y":{},"z":{},{}}})", x - box_.anchor[0], y - box_.anchor[1], z - box_.anchor[2],
                         keys);
    };
    const Keys& keys = keys_[material];
    if (!keys.block.empty()) blocks_.add(entry(keys.block));
    if (!keys.fluid.empty()) fluids_.add(entry(keys.fluid));
  }

  PrefabBox box_;
  std::vector<wgc_material> materials_;
  std::vector<Keys> keys_;
  List blocks_, fluids_, entities_;
  std::size_t lost_contents_ = 0;
};

}  // namespace

PrefabJson prefab_json(const ChunkSource& source, const PrefabBox& box) {
  Writer writer(box, source.materials());
  for (std::int32_t x = box.corner[0] >> 5; x * size < box.corner[0] + box.size[0]; ++x) {
    for (std::int32_t z = box.corner[2] >> 5; z * size < box.corner[2] + box.size[2]; ++z)
      source.visit(ChunkPosition{x, z}, [&](const wgc_chunk& chunk) { writer.add(chunk); });
  }
  return writer.finish();
}

}  // namespace wgc::tools
