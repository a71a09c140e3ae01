#include "frontend/masks/zones.h"

#include <fmt/format.h>

#include "frontend/limits.h"
#include "frontend/source/encoding.h"
#include "frontend/source/spelling.h"

namespace wgc::frontend::masks {

void Zones::read(const Value& json, NoiseReader& reader) {
  Parts parts;
  parts.read([&] { read_mapping(json); });
  parts.read([&] { read_grid(json, reader); });
  parts.finish();
}

void Zones::read_mapping(const Value& json) {
  const Value mapping = json.required("MaskMapping");
  Parts parts;
  std::size_t entries = 0;
  for (const auto& [key, value] : mapping.written_members()) {
    parts.read([&] {
      std::vector<std::size_t> zones;
      for (const Value& name : value.kind() == JsonKind::List ? value.written_elements() : std::vector{value}) {
        if (++entries > limit::mask_colours) {
          name.refuse("limit", fmt::format("MaskMapping has more entries than the limit of {}", limit::mask_colours));
        }
        zones.push_back(add_name(name));
      }
      mapping_[key.colour()] = std::move(zones);
    });
  }
  if (const std::optional<Value> unique = json.find("UniqueZones")) {
    unique_entries_ = unique->written_elements();
    if (unique_entries_.size() > limit::unique_zones) {
      unique->refuse("limit", fmt::format("there are more unique zones than the limit of {}", limit::unique_zones));
    }
  }
  for (const Value& entry : unique_entries_) {
    parts.read([&] {
      add_name(entry.required_as_written("Zone"));
      entry.pass_over({"Color", "Parent", "Radius", "Padding"});  // a climate mask needs only the name
    });
  }
  parts.finish();
  mapping_json_ = mapping;
}

std::size_t Zones::add_name(const Value& name) {
  const std::string text = name.text();
  if (!is_valid_name(text)) name.refuse("bad-value", "a zone's name cannot hold \\u0000 or half a surrogate pair");
  const std::size_t index = std::ranges::find(names_, text) - names_.begin();
  if (index == names_.size()) names_.push_back(text);
  return index;
}

void Zones::read_grid(const Value& json, NoiseReader& reader) {
  const SeedPath seeds{.tail = ".ZonePatternGenerator"};
  const std::optional<Value> grid = json.find("GridGenerator");
  grid_.seed_offset = seeds.offset_of(grid);
  if (!grid) return;
  grid->refuse_unsupported(
      {"JitterX", "JitterY", "Offset", "OffsetX", "OffsetY", "Rotate", "Density", "DistanceRange", "Skip"});
  grid->refuse_unless("CellType", "SQUARE");
  grid->refuse_unless("DistanceMode", "EUCLIDEAN");
  grid_.jitter = grid->number("Jitter", 1);
  scale_ = grid->number("Scale", 1);
  warp_ = reader.randomizer(*grid, seeds);
}

std::uint16_t Zones::number_of(Colour colour, const Value& blamed) {
  const auto [place, is_new] = numbers_.try_emplace(colour, colours_.size());
  if (is_new) colours_.push_back(colour);
  if (colours_.size() > limit::mask_colours) {
    blamed.refuse("limit", fmt::format("the mask has more colours than the limit of {}", limit::mask_colours));
  }
  return place->second;
}

NamedPlace Zones::add_unique(const Value& name, Colour colour) {
  const std::string text = name.text();
  const auto found = std::ranges::find(names_, text);
  if (found == names_.end() && mapping_json_) {
    name.refuse("unknown-zone", "Zones.json has no zone named " + quote(text),
                did_you_mean(text, std::vector<std::string_view>(names_.begin(), names_.end())));
  }
  mapping_[colour] = {static_cast<std::size_t>(found - names_.begin())};
  return {.name = text, .json = fmt::format(R"({{"color":"{}"}})", colour_text(colour))};
}

void Zones::refuse_unmapped(const Value& blamed, const std::string& what) const {
  blamed.refuse("unmapped-colour", what + " is not in MaskMapping",
                {{mapping_json_ ? mapping_json_->origin().locate() : Location{}, "give it a zone here"}});
}

void Zones::report_late(const Value& blamed, std::string_view code, std::string message) const {
  if (late_errors_ == LateErrors::Refuse) blamed.refuse(code, std::move(message));
  blamed.warn(code, message + "; the game fails at a column that meets this");
}

bool Zones::has_zone(Colour colour) const {
  const auto found = mapping_.find(colour);
  return found != mapping_.end() && !found->second.empty();
}

void Zones::expect_zone(Colour colour, const Value& blamed, std::string_view whose) const {
  if (!mapping_json_ || has_zone(colour)) return;
  report_late(blamed, "unmapped-colour",
              fmt::format("the colour {} {} has no zone in MaskMapping", colour_text(colour), whose));
}

Expr Zones::colour(Expr number) const { return look_up({colours_.begin(), colours_.end()}, number); }

Expr Zones::draw(Column at) const {
  const Column warped = warp_(at);
  ir::Builder& builder = *at.x.builder;
  return builder.result(builder.call(grid_, {warped.x * scale_, warped.z * scale_}), 2);
}

Expr Zones::zone(Expr number, Column at) const {
  // For a colour with a choice, the first table holds where its list starts among all lists.
  std::vector<double> firsts;
  std::vector<double> counts;
  std::vector<double> lists;
  for (const Colour each : colours_) {
    const auto found = mapping_.find(each);
    const std::size_t size = found == mapping_.end() ? 0 : found->second.size();
    counts.push_back(static_cast<double>(size));
    firsts.push_back(size == 0 ? no_zone : static_cast<double>(size == 1 ? found->second[0] : lists.size()));
    if (size > 1) lists.insert(lists.end(), found->second.begin(), found->second.end());
  }
  const Expr first = look_up(std::move(firsts), number);
  if (lists.empty()) return first;
  const Expr count = look_up(std::move(counts), number);
  const Expr drawn = draw(at);
  return select(count > 1, look_up(std::move(lists), first + (drawn - floor(drawn / count) * count)), first);
}

}  // namespace wgc::frontend::masks
