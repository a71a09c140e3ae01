#include "frontend/hytale/props/prefab_file.h"

#include <algorithm>
#include <map>
#include <unordered_map>

#include <fmt/format.h>

#include "frontend/hytale/props/column_order.h"
#include "frontend/limits.h"
#include "frontend/source/encoding.h"
#include "frontend/source/expect.h"

namespace wgc::frontend::hytale {
namespace {

std::string name_of(Json object) {
  const Json value = required(object, "name", JsonKind::Text);
  std::string name = value.text();
  if (is_valid_name(name)) return name;
  throw Damage{value.origin(), "a name cannot hold \\u0000 or half a surrogate pair"};
}

std::vector<Json> objects_in(Json root, std::string_view key) {
  std::vector<Json> all = root.first(key) ? required(root, key, JsonKind::List).elements() : std::vector<Json>{};
  for (const Json each : all) checked(each, JsonKind::Object, "an element of this list");
  return all;
}

std::optional<Json> descend(std::optional<Json> json, std::initializer_list<std::string_view> keys) {
  for (const std::string_view key : keys) json = json ? json->first(key) : std::nullopt;
  return json;
}

class Reader {
 public:
  Reader(Json root, Reporter& reporter)
      : root_(checked(root, JsonKind::Object, "the file's content")), reporter_(reporter) {
    integer(root_, "version", 1, 8);
    integer_or_zero(root_, "blockIdVersion");
    anchor_ = point_of({integer(root_, "anchorX"), integer(root_, "anchorY"), integer(root_, "anchorZ")});
    for (const Json block : objects_in(root_, "blocks")) read_block(block);
    for (const Json fluid : objects_in(root_, "fluids")) {
      Material& material = entry_at(fluid).material;
      material.fluid = name_of(fluid);
      material.fluid_level = static_cast<std::uint8_t>(integer(fluid, "level"));
    }
    for (const Json entity : objects_in(root_, "entities")) read_entity(entity);
  }

  PrefabFile finish(Palette& palette) && {
    Prefab& prefab = file_.prefab;
    ColumnOrder stamp_order;
    for (const ColumnOrder::Key key : load_order_.keys()) {
      stamp_order.insert(key);
      for (auto& [y, entry] : columns_[key]) {
        if (entry.spawner) file_.spawners.push_back(std::move(*entry.spawner));
      }
    }
    for (const ColumnOrder::Key key : entity_columns_.keys()) stamp_order.insert(key);
    for (const ColumnOrder::Key key : stamp_order.keys()) add_column(key, palette);
    if (std::ranges::count(prefab.chances, 1.0F) == std::ssize(prefab.chances)) prefab.chances.clear();
    prefab.extent = columns_extent_.empty() ? box_of({}) : columns_extent_;
    prefab.extent.min.y = entries_extent_.min.y;
    prefab.extent.max.y = entries_extent_.empty() ? 1 : entries_extent_.max.y;
    return std::move(file_);
  }

 private:
  struct Entry {
    Material material;
    float chance = 1;
    bool has_block = false, is_filler = false;
    std::optional<Spawner> spawner;
  };

  // Once for a file, since a tool that wrote one number so has written thousands.
  void tolerate_spelling(Json number) {
    if (std::exchange(has_odd_number_, true)) return;
    reporter_.tolerate(number.origin(), "not-an-integer", "this spelling of a number");
  }

  std::int32_t integer(Json object, std::string_view key, std::int32_t low = INT32_MIN, std::int32_t high = INT32_MAX) {
    const Json value = required(object, key);
    const auto number = static_cast<std::int32_t>(whole_number(value, key, low, high));
    const auto is_plain = [](char c) { return c == '-' || (c >= '0' && c <= '9'); };
    if (value.kind() == JsonKind::Text || !std::ranges::all_of(value.spelling(), is_plain)) tolerate_spelling(value);
    return number;
  }

  std::int32_t integer_or_zero(Json object, std::string_view key, std::int32_t low = INT32_MIN,
                               std::int32_t high = INT32_MAX) {
    return object.first(key) ? integer(object, key, low, high) : 0;
  }

  Cell offset_of(const Point& position, Json where) {
    constexpr Box int16_range{{-32768, -32768, -32768}, {32768, 32768, 32768}};
    if (!int16_range.holds(position - anchor_))
      throw Damage{where.origin(), "this is more than 32,767 blocks from the anchor"};
    const Cell offset = cell_of(position - anchor_);
    columns_extent_ = hull(columns_extent_, box_of(offset));
    return offset;
  }

  Entry& entry_at(Json object) {
    last_offset_ = offset_of(point_of({integer(object, "x"), integer(object, "y"), integer(object, "z")}), object);
    entries_extent_ = hull(entries_extent_, box_of(last_offset_));
    const ColumnOrder::Key key = ColumnOrder::key_of(last_offset_.x, last_offset_.z);
    load_order_.insert(key);
    return columns_[key][static_cast<std::int16_t>(last_offset_.y)];
  }

  void read_block(Json block) {
    Entry& entry = entry_at(block);
    if (std::exchange(entry.has_block, true)) throw Damage{block.origin(), "two blocks share this cell"};
    Material& material = entry.material;
    material.block = name_of(block);
    if (const std::size_t mark = material.block.find('%'); mark != std::string::npos) {
      const std::optional<double> percent = parse_number(material.block.substr(0, mark));
      if (!percent || !(*percent >= 0 && *percent <= 100))
        throw Damage{block.origin(), "the chance before % must be from 0 to 100"};
      entry.chance = static_cast<float>(*percent) / 100;
      material.block.erase(0, mark + 1);
    }
    material.rotation = static_cast<Rotation>(integer_or_zero(block, "rotation", 0, rotation_count - 1));
    material.support = integer_or_zero(block, "support") & 15;
    entry.is_filler = integer_or_zero(block, "filler") != 0;
    const std::optional<Json> components = block.first("components");
    if (components && components->kind() != JsonKind::Null) material.components = compact_text(*components);
    const std::optional<Json> path = descend(components, {"Components", "prefabspawner", "PrefabPath"});
    if (!path || path->kind() != JsonKind::Text) return;
    entry.spawner = {last_offset_, static_cast<Rotation>(material.rotation % 4), path->text()};
    std::ranges::replace(entry.spawner->path, '.', '/');
    std::erase(entry.spawner->path, '*');
  }

  void read_entity(Json entity) {
    const std::optional<Json> place = descend(entity, {"Components", "Transform", "Position"});
    if (!place) throw Damage{entity.origin(), "this entity has no Components.Transform.Position"};
    const auto along = [&](std::string_view key) {
      const Json value = required(*place, key);
      if (value.kind() == JsonKind::Text) tolerate_spelling(value);
      return real_number(value, key);
    };
    const Point position{along("X"), along("Y"), along("Z")};
    const Cell offset = offset_of(position, *place);
    entity_columns_.insert(ColumnOrder::key_of(offset.x, offset.z));
    file_.prefab.entities.push_back({position - anchor_, compact_text(entity)});
  }

  void add_column(ColumnOrder::Key key, Palette& palette) {
    Prefab& prefab = file_.prefab;
    const std::size_t before = prefab.entries.size();
    for (const auto& [y, entry] : columns_[key]) {
      if (entry.is_filler && entry.chance == 1) continue;
      const std::optional<MaterialId> id = entry.is_filler ? Prefab::filler : palette.material(entry.material);
      if (!id)
        throw Damage{root_.origin(), fmt::format("the world has more materials than the limit of {}", limit::ids),
                     true};
      prefab.entries.push_back({y, *id});
      prefab.chances.push_back(entry.chance);
    }
    if (prefab.entries.size() == before) return;
    prefab.columns.push_back(
        {static_cast<std::int16_t>(key >> 16), static_cast<std::int16_t>(key), size_of(prefab.entries)});
  }

  Json root_;
  Reporter& reporter_;
  bool has_odd_number_ = false;
  Point anchor_;
  Cell last_offset_;
  CellBox columns_extent_, entries_extent_;
  ColumnOrder load_order_, entity_columns_;
  std::unordered_map<ColumnOrder::Key, std::map<std::int16_t, Entry>> columns_;
  PrefabFile file_;
};

}  // namespace

std::optional<PrefabFile> read_prefab(const SourceFile& file, Palette& palette, Reporter& reporter) {
  const std::optional<JsonDocument> json = reporter.has_errors(&file) ? std::nullopt : parse_json(file, reporter);
  try {
    return json ? std::optional(Reader(json->root(), reporter).finish(palette)) : std::nullopt;
  } catch (Damage& damage) {
    reporter.error(damage.origin, damage.is_limit ? "limit" : "bad-prefab", std::move(damage.cause));
    return std::nullopt;
  }
}

}  // namespace wgc::frontend::hytale
