// Temperature and intensity choose a climate, and the continent one colour of its palette.
//
// The atlas is the climate table with one more row for each slot of a palette, which holds that slot's colour number
// for every climate. So a column's colour takes two lookups, however many climates there are.
#include <fmt/format.h>

#include "frontend/limits.h"
#include "frontend/masks/climates.h"
#include "frontend/masks/colour_mask.h"
#include "frontend/masks/zone_searches.h"
#include "runtime/program/archive.h"

namespace wgc::frontend::masks {
namespace {

static_assert(limit::climates < climate_table_size);

constexpr Colour unset_colour = 0xFFFFFF;

struct Coasts {
  template <ir::Term T>
  T slot_at(T continent) const {
    const T wet = continent > land && continent < island;
    const T isle = continent >= isle_start();
    const T coast = (continent > land - beach && continent <= land + shallows) || (isle && continent < island + beach);
    const T side = select(isle, slot::island, 0);
    return select(wet, select(coast, side + slot::shallows, select(isle, slot::land, slot::ocean)),
                  select(coast, side + slot::shore, side + slot::land));
  }

  // The slot changes only at the thresholds.
  std::set<int> slots_in_use() const {
    std::set<int> slots;
    for (const double edge : {0.0, land, island, isle_start(), land - beach, land + shallows, island + beach}) {
      for (const double near : {std::nextafter(edge, -infinity), edge, std::nextafter(edge, infinity)}) {
        slots.insert(static_cast<int>(slot_at(ir::Known{std::clamp(near, 0.0, 1.0)}).value));
      }
    }
    return slots;
  }

  double isle_start() const { return island - shallows * 0.5; }

  double land, island, beach, shallows;
};

struct Fade {
  bool is_by_parents = false;
  double radius = 0;
};

Fade read_fade(const Value& climate) {
  constexpr std::array<std::string_view, 2> modes{"CHILDREN", "PARENTS"};
  const std::optional<Value> mode = climate.find("FadeMode");
  const Fade fade{mode && mode->choice(modes) == 1, climate.number("FadeRadius", 50)};
  if (fade.radius <= 0) climate.required("FadeRadius").refuse("bad-value", "FadeRadius must be above 0");
  climate.pass_over({"FadeDistance"});
  return fade;
}

class ClimateMask final : public ColourMask {
 public:
  ClimateMask(const Value& json, Zones& zones, NoiseReader& reader) {
    Fade fade;
    Climates climates;
    ZoneSearches unique;
    Parts parts;
    parts.read([&] { warp_ = reader.randomizer(json, {}); });
    parts.read([&] { read_noise(json.required("Noise"), reader); });
    parts.read([&] { fade = read_fade(json.required("Climate")); });
    parts.read([&] { climates = read_climates(json.required("Climate"), zones); });
    parts.read([&] { unique = read_zone_searches(json, zones, reader.octaves()); });
    parts.finish();

    ClimateTable table = make_climate_table(climates.claims);
    if (unique.need_fade) plan_.fade = make_fade_table(fade.is_by_parents ? table.top : table.final, fade.radius);
    plan_.atlas = {climate_table_size, climate_table_size + slot::count, std::move(table.final), unique.places};
    plan_.searches = std::move(unique.searches);
    disc_colours_ = std::move(unique.colour_numbers);
    add_palettes(json.required("Climate"), climates, zones);
    for (const NamedPlace& place : unique.places) unique_zones.push_back(place.name);
  }

  Sample sample(Column column) const override {
    ir::Builder& builder = *column.x.builder;
    const Column at = warp_(column);
    const Column site = grid_ ? nearest_site(at) : at;
    const Expr continent = continent_(at);
    const Expr temperature = temperature_(site);
    const Expr intensity = intensity_(site);
    const Expr climate =
        builder.call(primitive::AtlasCell{}, {temperature * climate_table_scale, intensity * climate_table_scale});
    Expr colour = builder.call(primitive::AtlasCell{}, {climate, coasts_.slot_at(continent) + climate_table_size});
    if (!disc_colours_.empty()) {
      const Expr disc = builder.call(primitive::AtlasDisc{}, {at.x, at.z});
      colour = select(disc >= 0, look_up(disc_colours_, disc), colour);
    }
    return {colour, {{"continent", continent}, {"temperature", temperature}, {"intensity", intensity}}};
  }

  MapPlan plan(ir::Builder& builder) const override {
    ClimatePlan plan = plan_;
    if (!plan.searches.empty()) {
      const Column at{builder.argument(0), builder.argument(2)};
      plan.kernel =
          builder.add(ir::Kernel{.name = "unique zone search",
                                 .results = {continent_(at).value, temperature_(at).value, intensity_(at).value}});
    }
    return {.kind = MapPlan::Kind::Climates, .details = to_bytes(plan)};
  }

 private:
  void read_noise(const Value& json, NoiseReader& reader) {
    Parts parts;
    parts.read([&] { continent_ = reader.noise(json, "Continent", {}); });
    parts.read([&] { temperature_ = reader.noise(json, "Temperature", {}); });
    parts.read([&] { intensity_ = reader.noise(json, "Intensity", {}); });
    parts.read([&] { read_coasts(json); });
    parts.read([&] { read_grid(json); });
    parts.finish();
  }

  void read_coasts(const Value& json) {
    const Value thresholds = json.required("Thresholds");
    coasts_ = {thresholds.number("Land", 0.5), thresholds.number("Island", 0.8), thresholds.number("BeachSize", 0.05),
               thresholds.number("ShallowOceanSize", 0.15)};
    if (coasts_.beach < 0) {
      thresholds.required("BeachSize")
          .advise("negative-beach", "a BeachSize below 0 puts a ring of the mainland's Color around each island");
    }
  }

  void read_grid(const Value& json) {
    if (const std::optional<Value> grid = json.find("Grid")) {
      grid_ = {SeedPath{}.offset_of(grid), grid->number("Jitter", 0.8)};
      grid_scale_ = grid->number("Scale", 1);
    }
  }

  void add_palettes(const Value& json, const Climates& tree, Zones& zones) {
    const std::vector<Climate>& climates = tree.climates;
    std::vector<std::uint16_t>& cells = plan_.atlas.cells;
    std::vector<bool> owns_cells(climates.size());
    for (const std::uint16_t climate : cells) owns_cells[climate] = true;
    if (owns_cells[0]) zones.report_late(json, "no-climate", "no climate has a point that can win");
    for (std::size_t i = 1; i < climates.size(); ++i) {
      if (const std::optional<Value>& written = climates[i].json;
          written && !owns_cells[i] && tree.claims[i].children.empty()) {
        written->advise("never-chosen",
                        fmt::format("the climate {} wins at no temperature and intensity", quote(climates[i].name)));
      }
    }

    Parts parts;
    cells.resize(std::size_t{climate_table_size} * plan_.atlas.height);
    for (const int used : coasts_.slots_in_use()) {
      const std::span row = std::span(cells).subspan(std::size_t{climate_table_size} * (climate_table_size + used));
      if (owns_cells[0]) row[0] = zones.number_of(Zones::no_colour, json);
      for (std::size_t i = 1; i < climates.size(); ++i) {
        if (!owns_cells[i]) continue;
        parts.read([&] { row[i] = number_of(climates[i], used, zones); });
      }
    }
    parts.finish();
  }

  std::uint16_t number_of(const Climate& climate, int used, Zones& zones) const {
    const auto& [written, source] = climate.palette[used];
    const Colour colour = written.value_or(unset_colour);
    const std::string name = quote(climate.name);
    zones.expect_zone(colour, source,
                      fmt::format("{} the climate {}", written ? "of" : "that stands for an unset one of", name));
    const std::uint16_t number = zones.number_of(colour, source);
    if (!written && zones.has_zone(colour)) {
      source.advise("unset-colour", fmt::format("the climate {} lacks a colour, which then counts as #ffffff", name));
    }
    if (std::ranges::count(disc_colours_, number) != 0) {
      source.advise(
          "shared-colour",
          fmt::format("a unique zone has the colour {} too, so it takes this part of the climate {} everywhere",
                      colour_text(colour), name));
    }
    return number;
  }

  Column nearest_site(Column at) const {
    ir::Builder& builder = *at.x.builder;
    const Expr site = builder.call(*grid_, {at.x * grid_scale_, at.z * grid_scale_});
    return {builder.result(site, 0) * (1 / grid_scale_), builder.result(site, 1) * (1 / grid_scale_)};
  }

  Randomizer warp_;
  Noise continent_, temperature_, intensity_;
  Coasts coasts_{};
  std::optional<primitive::CellSite> grid_;
  double grid_scale_ = 1;
  std::vector<double> disc_colours_;
  ClimatePlan plan_;
};

}  // namespace

std::unique_ptr<ColourMask> read_climate_mask(const Value& json, Zones& zones, NoiseReader& reader) {
  return std::make_unique<ClimateMask>(json, zones, reader);
}

}  // namespace wgc::frontend::masks
