#include "tools/preview/replies.h"

#include <fmt/format.h>

#include "frontend/source/json.h"
#include "tools/preview/biome_field.h"
#include "tools/preview/tiles.h"
#include "tools/sections.h"

namespace wgc::tools::preview {
namespace {

using frontend::json_string;
using Facts = std::vector<std::pair<std::string, std::string>>;

constexpr std::size_t most_messages = 100, most_places = 1000;

std::string list(std::size_t count, const std::function<std::string(std::size_t)>& element) {
  std::string text = "[";
  for (std::size_t i = 0; i < count; ++i) text += (i == 0 ? "" : ",") + element(i);
  return text + "]";
}

std::string texts(const std::vector<std::string>& all, std::size_t most = SIZE_MAX) {
  return list(std::min(all.size(), most), [&](std::size_t i) { return json_string(all[i]); });
}

std::string messages(const std::vector<std::string>& all) {
  return fmt::format(R"({{"count":{},"texts":{}}})", all.size(), texts(all, most_messages));
}

std::string swatches(const char* const* names, std::span<const picture::Pixel> colours) {
  return list(colours.size(), [&](std::size_t i) {
    return fmt::format(R"({{"name":{},"colour":"#{:02x}{:02x}{:02x}"}})", json_string(names[i]), colours[i].red,
                       colours[i].green, colours[i].blue);
  });
}

// The zones of a mask world are its environments.
std::string zone_swatches(const wgc_info& info) {
  const auto indices = raster_like(picture::Image(static_cast<int>(info.environment_count), 1),
                                   [](int u, int) { return static_cast<double>(u); });
  return swatches(info.environments + 1, mask_colours("zone", indices).values().subspan(1));
}

std::vector<std::string> field_names(const Revision& revision, const wgc_info& info) {
  std::vector<std::string> names = revision.exported_densities();
  for (const char* name : std::span(info.fields, info.field_count)) {
    if (name != biome_field) names.emplace_back(name);
  }
  return names;
}

Facts terrain_facts(Scene& scene, std::int32_t x, std::optional<std::int32_t> given_y, std::int32_t z) {
  const ChunkPosition position{x >> 5, z >> 5};
  const int u = x & 31, v = z & 31;
  const OpenWorld::Chunk chunk = scene.world().generate(position);
  const picture::Column column = scene.surface_of(position)->at(u, v);
  const int y = given_y.value_or(std::max(column.ground_height - 1, 0));
  const wgc_material& material = scene.materials()[cell_at(chunk->blocks, u, y, v)];
  const wgc_info& info = scene.world().info();

  Facts facts{{"x", fmt::to_string(x)},
              {"y", fmt::to_string(y)},
              {"z", fmt::to_string(z)},
              {"Biome", info.biomes[chunk->biomes[u + WGC_CHUNK_SIZE * v]]},
              {"Block", material.block}};
  if (!given_y && column.fluid_height != 0) {
    facts.emplace_back("Fluid", fmt::format("{}, {} deep", scene.materials()[column.fluid].fluid,
                                            column.fluid_height - column.ground_height));
  } else if (material.fluid != nullptr) {
    facts.emplace_back("Fluid", material.fluid);
  }
  if (const std::uint16_t environment = cell_at(chunk->environments, u, y, v); environment != 0) {
    facts.emplace_back("Environment", info.environments[environment]);
  }
  return facts;
}

Facts mask_facts(const OpenWorld& world, std::int32_t x, std::int32_t z) {
  Facts facts{{"x", fmt::to_string(x)}, {"z", fmt::to_string(z)}};
  const wgc_point point{1.0 * x, 0, 1.0 * z};
  for (std::uint32_t field = 0; field < world.info().field_count; ++field) {
    const std::string name = world.info().fields[field];
    const double value = world.sample(field, {&point, 1})[0];
    facts.emplace_back(name, name == "zone"    ? world.info().environments[static_cast<std::size_t>(value)]
                             : name != "color" ? fmt::format("{:.4f}", value)
                             : value < 0       ? "none"
                                               : fmt::format("#{:06x}", static_cast<std::uint32_t>(value)));
  }
  return facts;
}

}  // namespace

std::string status_json(const Status& status, std::int64_t seed) {
  return fmt::format(
      R"({{"serial":{},"revision":{},"building":{},"milliseconds":{:.0f},"seed":"{}","errors":{},"warnings":{}}})",
      status.serial, status.revision, status.building, 1000 * status.seconds, seed, messages(status.problems.errors),
      messages(status.problems.warnings));
}

std::string world_json(const Revision& revision, const Scene& scene) {
  const wgc_info& info = scene.world().info();
  const std::vector<wgc_place> places = scene.world().places();
  const auto place_json = [&](std::size_t i) {
    return fmt::format(R"({{"name":{},"x":{},"z":{}}})", json_string(places[i].name), places[i].x, places[i].z);
  };
  return fmt::format(R"({{"name":{},"biomes":{},"zones":{},"fields":{},"places":{},"widestTerrainStep":{}}})",
                     json_string(info.name), swatches(info.biomes, scene.biome_colours()),
                     scene.has_terrain() ? "[]" : zone_swatches(info), texts(field_names(revision, info)),
                     list(std::min(places.size(), most_places), place_json), widest_terrain_step);
}

std::string cell_json(const View& view, std::int32_t x, std::optional<std::int32_t> y, std::int32_t z) {
  const bool has_terrain = view.scene->has_terrain();
  Facts facts = has_terrain ? terrain_facts(*view.scene, x, y, z) : mask_facts(view.scene->world(), x, z);
  if (has_terrain && view.layer == Layer::Field) {
    const wgc_point point{1.0 * x, 1.0 * y.value_or(view.y), 1.0 * z};
    facts.emplace(facts.begin() + 3, y ? view.field : fmt::format("{} at y {}", view.field, view.y),
                  fmt::format("{:.6g}", view.sample({&point, 1})[0]));
  }
  return list(facts.size(), [&](std::size_t i) { return texts({facts[i].first, facts[i].second}); });
}

}  // namespace wgc::tools::preview
