#include "frontend/placements/cards.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include <fmt/format.h>

#include "frontend/limits.h"
#include "frontend/placements/rules.h"
#include "frontend/source/spelling.h"
#include "runtime/geometry.h"

namespace wgc::frontend::placements {
namespace {

constexpr std::int32_t most = std::numeric_limits<std::int32_t>::max();

// Appends a key to the members of an object, if it was written.
void pass_through(std::string& json, const Fields& fields, std::string_view key, JsonKind kind) {
  const std::optional<Json> value = fields.find(key, kind);
  if (!value) return;
  const bool is_quoted_number = kind == JsonKind::Number && value->kind() == JsonKind::Text;
  json += fmt::format(R"(,"{}":{})", key,
                      is_quoted_number ? fmt::to_string(*parse_number(digits_of(*value))) : compact_text(*value));
}

void check_texture(const Reader& in, Json texture) {
  const Fields fields(
      in, texture, "a texture",
      {"enabled", "texture_key", "texture_name", "manual_height", "manual_height_range", "auto_rotate"});
  for (const std::string_view key : {"enabled", "manual_height", "auto_rotate"}) fields.find(key, JsonKind::True);
  for (const std::string_view key : {"texture_key", "texture_name"}) fields.find(key, JsonKind::Text);
  for (const Json height : fields.list("manual_height_range")) in.expect(height, JsonKind::Number, "a height");
}

std::string passed_through(const Reader& in, const Fields& fields) {
  std::string json = fmt::format(
      R"(,"add_to_poi_graph":{},"allow_rivers_nearby":{},"allow_geology_nearby":{},"prevent_cluster":{},"priority":{})",
      fields.flag("add_to_poi_graph", false), fields.flag("allow_rivers_nearby", true),
      fields.flag("allow_geology_nearby", true), fields.flag("prevent_cluster", false),
      fields.integer("priority", 0, -most, most));
  for (const std::string_view key : {"map_data", "village_data", "spawn_entity"}) {
    pass_through(json, fields, key, JsonKind::Text);
  }
  pass_through(json, fields, "textures", JsonKind::List);
  pass_through(json, fields, "texture", JsonKind::Object);
  for (const Json texture : fields.list("textures")) check_texture(in, texture);
  if (const std::optional<Json> texture = fields.find("texture")) check_texture(in, *texture);
  return json;
}

std::vector<layout::Size> sizes_of(const Reader& in, std::optional<Json> villages) {
  std::vector<layout::Size> sizes;
  for (const auto& [name, body] : villages ? in.members(*villages, "initial_villages") : std::vector<JsonMember>()) {
    const Fields fields(in, body, "a size", {"count", "invasion", "archetype"});
    layout::Size size{fields.require("count") ? fields.integer("count", 0, 0, limit::placed_instances) : 0,
                      R"("size":)" + compact_text(name)};
    pass_through(size.json, fields, "invasion", JsonKind::Number);
    pass_through(size.json, fields, "archetype", JsonKind::Text);
    sizes.push_back(std::move(size));
  }
  if (sizes.empty()) sizes.push_back({villages ? 0 : 1, R"("size":"")"});
  return sizes;
}

layout::BiomeId biome_of(Draft& draft, const Reader& in, Json value) {
  const std::string name = in.name(value, "biome");
  if (name == draft.generic_name) return layout::generic;
  std::vector<std::string>& biomes = draft.plan.biomes;
  const auto number = static_cast<layout::BiomeId>(std::ranges::find(biomes, name) - biomes.begin());
  if (number == biomes.size()) biomes.push_back(name);
  if (auto hint = did_you_mean(name, std::array<std::string_view, 1>{draft.generic_name}); !hint.empty()) {
    in.warn(value.origin(), "nearly-generic", quote(name) + " is taken as a real biome, and not as generic land",
            std::move(hint));
  }
  if (number == layout::ocean) {
    in.error(value.origin(), "bad-value", R"(a card brings land, and "ocean" is the name of what is left over)");
  }
  return number;
}

layout::Claim claim_of(Draft& draft, const Reader& in, Json body) {
  const Fields fields(in, body, "biome", {"biome", "starting_pixels", "total_pixels", "spread_priority"});
  const std::optional<Json> name = fields.require("biome");
  const std::int32_t starting = fields.integer("starting_pixels", 1, 0, most);
  const double total =
      std::floor(fields.integer("total_pixels", starting, 0, most) * (draft.scale * draft.scale) + 0.5);
  return {name ? biome_of(draft, in, *name) : layout::generic, starting, truncate(total),
          fields.integer("spread_priority", 0, -most, most)};
}

void read_identity(Draft& draft, const Reader& in, const Fields& fields, layout::Card& card) {
  const std::optional<Json> name = fields.require("placement_name");
  card.name = draft.group(name ? in.name(*name, "placement_name") : "");

  std::vector<Json> types;
  if (const std::optional<Json> type = fields.find("placement_type")) {
    types = type->kind() == JsonKind::List ? type->elements() : std::vector{*type};
  }
  std::set<Index> groups{card.name};
  std::vector<std::string> type_texts;
  for (const Json type : types) {
    groups.insert(draft.group(in.name(type, "placement_type")));
    type_texts.push_back(compact_text(type));
  }
  card.groups.assign(groups.begin(), groups.end());

  const std::optional<Json> id = fields.find("unique_card_id", JsonKind::Text);
  if (id) {
    const auto [earlier, is_new] = draft.card_ids.try_emplace(id->text(), id->origin());
    if (!is_new) {
      in.warn(id->origin(), "repeated-id", "another card has the unique_card_id " + quote(id->text()),
              {{earlier->second.locate(), "that card is here"}});
    }
  }
  card.json = fmt::format(R"("id":{},"name":{},"types":[{}])", id ? compact_text(*id) : "null",
                          name ? compact_text(*name) : "null", fmt::join(type_texts, ","));
}

void read_card(Draft& draft, Json object) {
  const std::optional<Json> name = object.first("placement_name");
  const Reader in(draft.reporter, name && name->kind() == JsonKind::Text ? "card " + quote(name->text()) : "");
  if (!in.expect(object, JsonKind::Object, "a card")) return;
  const Fields fields(
      in, object, "a card",
      {"unique_card_id", "placement_name", "placement_type", "tags", "placement_rules", "initial_villages", "biome",
       "jitter", "map_data", "village_data", "spawn_entity", "textures", "texture", "add_to_poi_graph",
       "allow_rivers_nearby", "allow_geology_nearby", "priority", "prevent_cluster"});
  Draft::CardNotes& notes = draft.notes.emplace_back(Draft::CardNotes{in, object.origin()});
  for (const Json tag : fields.list("tags")) notes.tags.insert(in.name(tag, "a tag"));

  layout::Card& card = draft.plan.cards.emplace_back();
  card.source = draft.source_of(object.origin());
  read_identity(draft, in, fields, card);
  card.json += passed_through(in, fields);
  card.sizes = sizes_of(in, fields.find("initial_villages"));
  card.jitter = fields.number("jitter", 1, {0, 1});
  card.in_graph = fields.flag("add_to_poi_graph", false);
  if (const std::optional<Json> biome = fields.find("biome")) card.claim = claim_of(draft, in, *biome);

  const std::vector<Json> rules = fields.list("placement_rules");
  if (rules.empty() && std::ranges::any_of(card.sizes, [](const layout::Size& size) { return size.count != 0; })) {
    in.error(object.origin(), "no-rules", "it makes instances, but has no placement_rules to say where");
  }
  read_rules(draft, rules);
}

}  // namespace

void read_cards(Draft& draft, Json file) {
  const Reader in(draft.reporter);
  const Fields fields(in, file, "a placement file", {"settings", "factions"});
  fields.find("settings", JsonKind::Object);
  if (!fields.require("factions")) return;
  for (const Json card : fields.list("factions")) {
    if (draft.plan.cards.size() == limit::placement_cards) {
      in.error(card.origin(), "limit",
               fmt::format("there are more cards than the limit of {}", limit::placement_cards));
      return;
    }
    read_card(draft, card);
  }
}

}  // namespace wgc::frontend::placements
