#include "frontend/masks/climates.h"

#include <fmt/format.h>

#include "frontend/limits.h"

namespace wgc::frontend::masks {
namespace {

constexpr std::array<std::string_view, slot::island> palette_keys{"Color", "Shore", "Ocean", "ShallowOcean"};

class TreeReader {
 public:
  explicit TreeReader(const Zones& zones) : zones_(zones) {}

  Climates read(const Value& json) && {
    all_ = {{{}}, {{}}};
    for (const Value& each : json.elements("Climates")) parts_.read([&] { add(each, 0, 1); });
    parts_.finish();
    return std::move(all_);
  }

 private:
  void add(const Value& json, std::uint16_t parent, std::size_t level) {
    const auto number = static_cast<std::uint16_t>(all_.climates.size());
    const auto keep_within = [&](std::size_t count, std::size_t most, std::string_view what) {
      if (count > most) json.refuse("limit", fmt::format("there are more {} than the limit of {}", what, most));
    };
    keep_within(number, limit::climates, "climates");
    keep_within(level, limit::climate_levels, "levels of climates");

    ClimateClaim claim;
    for (const Value& point : json.elements("Points")) {
      keep_within(++points_, limit::climate_points, "points of climates");
      claim.points.push_back(
          {point.number("Temperature", 0.5), point.number("Intensity", 0.5), point.number("Modifier", 1)});
    }
    Climate climate{json.required("Name").text(), palette_of(json, all_.climates[parent]), json};
    advise_on_islands(climate, all_.climates[parent]);
    all_.claims.push_back(std::move(claim));
    all_.claims[parent].children.push_back(number);
    all_.climates.push_back(std::move(climate));

    const std::vector<Value> children = json.elements("Children");
    if (level == 2 || (level == 1 && children.empty())) parts_.read([&] { check(all_.climates.back()); });
    for (const Value& child : children) parts_.read([&] { add(child, number, level + 1); });
  }

  static void advise_on_islands(const Climate& climate, const Climate& parent) {
    if (!parent.json || !climate.json || !parent.json->written("Island") || climate.json->written("Island")) return;
    climate.json->advise("island-palette",
                         "without an Island of its own, this climate gives islands its mainland colours, not those of "
                         "its parent's Island");
  }

  static std::vector<Climate::Entry> palette_of(const Value& json, const Climate& parent) {
    const std::optional<Value> island = json.find("Island");
    std::vector<Climate::Entry> palette;
    for (int i = 0; i < slot::count; ++i) {
      const Value& owner = i >= slot::island && island ? *island : json;
      if (i >= slot::island && !island) {
        palette.push_back(palette[i - slot::island]);
      } else if (const std::optional<Value> written = owner.find(palette_keys[i % slot::island])) {
        palette.push_back({written->colour(), *written});
      } else if (i % slot::island != slot::land && !parent.palette.empty() && parent.palette[i].colour) {
        palette.push_back(parent.palette[i]);
      } else {
        palette.push_back({std::nullopt, owner});
      }
    }
    return palette;
  }

  void check(const Climate& climate) const {
    for (int i = 0; i < slot::count; ++i) {
      const auto& [colour, source] = climate.palette[i];
      const std::string whose = fmt::format("the {}{} of the climate {}", i >= slot::island ? "island " : "",
                                            palette_keys[i % slot::island], quote(climate.name));
      if (!colour) source.refuse("missing-key", whose + " is not set");
      if (!zones_.is_mapped(*colour)) {
        zones_.refuse_unmapped(source, fmt::format("{}, {},", colour_text(*colour), whose));
      }
    }
  }

  const Zones& zones_;
  Climates all_;
  Parts parts_;
  std::size_t points_ = 0;
};

}  // namespace

Climates read_climates(const Value& json, const Zones& zones) { return TreeReader(zones).read(json); }

}  // namespace wgc::frontend::masks
