#include "frontend/masks/zone_searches.h"

#include <numbers>

#include <fmt/format.h>

#include "frontend/limits.h"
#include "frontend/source/spelling.h"

namespace wgc::frontend::masks {
namespace {

constexpr std::int32_t farthest_ring = 10'000;
constexpr std::int32_t widest_disc = 32'767;
constexpr int most_sweeps = 10;

std::int32_t bounded(const Value& json, std::string_view key, std::int32_t fallback, std::int32_t low,
                     std::int32_t high) {
  const std::int32_t value = json.integer(key, fallback);
  if (value < low || value > high) {
    json.required(key).refuse("limit", fmt::format("{} is beyond the limit of {}", key, value < low ? low : high));
  }
  return value;
}

ZoneSearch read_search(const Value& json, Index place) {
  ZoneSearch search{.place = place,
                    .origin_x = json.integer("OriginX", 8),
                    .origin_z = json.integer("OriginY", 8),
                    .first_ring = bounded(json, "MinDistance", 100, -farthest_ring, INT32_MAX),
                    .last_ring = std::min(json.integer("Distance", 5000), farthest_ring)};
  constexpr std::array<std::string_view, 4> keys{"Continent", "Temperature", "Intensity", "Fade"};
  const Value rule = json.required("Rule");
  for (std::size_t i = 0; i < keys.size(); ++i) {
    if (const std::optional<Value> part = rule.find(keys[i])) {
      const auto number = [&](std::string_view key) { return part->required_as_written(key).number(); };
      search.rule[i] = {number("Target"), number("Radius"), number("Weight")};
    }
  }
  return search;
}

double most_samples(const ZoneSearch& search) {
  double samples = 0;
  for (std::int32_t radius = search.first_ring; radius <= search.last_ring; radius += ClimatePlan::ring_spacing) {
    samples += 2 * std::numbers::pi * std::max(radius, 0) / ClimatePlan::ring_spacing;
  }
  return samples;
}

void advise_on(const ZoneSearch& search, const Value& json) {
  if (json.written("OriginX").has_value() != json.written("OriginY").has_value()) {
    json.advise("zone-origin", "only one of OriginX and OriginY is given, and the other is 8, not 0");
  }
  double weight = 0;
  bool can_score = search.first_ring <= search.last_ring;
  for (const auto& part : search.rule) {
    weight += part.weight;
    can_score = can_score && part.radius > 0;
  }
  if (can_score && weight != 0) return;
  json.advise("zone-search",
              "this zone always lands on the centre of its search; that needs a Weight, each Radius of the Rule above "
              "0, and a Distance of at least MinDistance");
}

Index parent_of(const Value& entry, const std::vector<NamedPlace>& places) {
  const std::optional<Value> parent = entry.find("Parent");
  if (!parent || parent->text().empty()) return none;
  std::vector<std::string_view> names;
  names.reserve(places.size());
  for (const NamedPlace& place : places) names.emplace_back(place.name);
  const auto found = std::ranges::find(names, parent->text());
  if (found == names.end()) {
    parent->refuse("unknown-parent", fmt::format("the parent {} is no unique zone of this mask", quote(parent->text())),
                   did_you_mean(parent->text(), names));
  }
  return static_cast<Index>(found - names.begin());
}

// The game sweeps the list a few times, and places the entries whose parent is placed.
std::vector<ZoneSearch> parents_first(const std::vector<ZoneSearch>& searches, const std::vector<Value>& entries) {
  std::vector<ZoneSearch> ordered;
  std::vector<bool> placed(searches.size());
  for (int sweep = 0; sweep < most_sweeps; ++sweep) {
    for (const ZoneSearch& search : searches) {
      if (placed[search.place] || (search.parent != none && !placed[search.parent])) continue;
      placed[search.place] = true;
      ordered.push_back(search);
    }
  }
  for (const ZoneSearch& search : searches) {
    if (placed[search.place]) continue;
    Index ancestor = search.place;
    for (std::size_t i = 0; i < searches.size() && ancestor != none; ++i) ancestor = searches[ancestor].parent;
    entries[search.place].required("Parent").refuse(
        "bad-parent", ancestor != none ? "the chain of parents is circular"
                                       : "too many parents come after their children for the game; list them first");
  }
  return ordered;
}

}  // namespace

ZoneSearches read_zone_searches(const Value& mask, Zones& zones, std::size_t octaves) {
  constexpr double octaves_per_angle = 100;
  const std::vector<Value> entries = mask.elements("UniqueZones");
  ZoneSearches all;
  Parts parts;
  double work = 0;
  for (const Value& entry : entries) {
    parts.read([&] {
      if (all.places.size() == limit::unique_zones) {
        entry.refuse("limit", fmt::format("there are more unique zones than the limit of {}", limit::unique_zones));
      }
      const Value name = entry.required("Name");
      if (std::ranges::count(all.places, name.text(), &NamedPlace::name) != 0) {
        name.refuse("bad-value", "an earlier unique zone is also named " + quote(name.text()));
      }
      const Colour colour = entry.required("Color").colour();
      all.searches.push_back(read_search(entry, size_of(all.places)));
      advise_on(all.searches.back(), entry);
      all.places.push_back(zones.add_unique(name, colour));
      all.places.back().radius = bounded(entry, "Radius", 8, INT32_MIN, widest_disc);
      all.colour_numbers.push_back(zones.number_of(colour, entry));
      all.need_fade |= entry.required("Rule").written("Fade").has_value();
      work += most_samples(all.searches.back()) * (static_cast<double>(octaves) + octaves_per_angle);
      if (work > limit::unique_zone_work) {
        entry.refuse("limit", fmt::format("the search for unique zones may take more steps than the limit of {:g}",
                                          limit::unique_zone_work));
      }
    });
  }
  parts.finish();
  for (ZoneSearch& search : all.searches) search.parent = parent_of(entries[search.place], all.places);
  all.searches = parents_first(all.searches, entries);
  return all;
}

}  // namespace wgc::frontend::masks
