#include <cmath>

#include <fmt/compile.h>
#include <nlohmann/json.hpp>

#include "tools/build.h"
#include "tools/commands/commands.h"
#include "tools/errors.h"
#include "tools/open_world.h"
#include "tools/output.h"
#include "tools/point_lines.h"

namespace wgc::tools {
namespace {

struct ZonesOptions : WorldOptions {
  bool unique = false;
};

void print_unique_zones(const OpenWorld& world) {
  auto places = nlohmann::ordered_json::object();
  for (const wgc_place& place : world.places()) places[place.name] = {place.x, place.z};
  print_result(places.dump() + '\n');
}

class ZoneLines {
 public:
  ZoneLines(const OpenWorld& world, const std::string& path) : world_(world) {
    const std::optional<std::uint32_t> colour = world.find_field("color");
    const std::optional<std::uint32_t> zone = world.find_field("zone");
    if (!colour || !zone) throw Failure(path + " was not compiled from a World.json");
    colour_ = *colour;
    zone_ = *zone;
    for (const char* name : {"continent", "temperature", "intensity"}) {
      if (const std::optional<std::uint32_t> field = world.find_field(name)) noises_.push_back(*field);
    }
    for (const char* name : std::span(world.info().environments, world.info().environment_count)) {
      zone_names_.push_back(nlohmann::json(name).dump());
    }
  }

  void print(std::span<const wgc_point> points) const {
    const std::vector<double> colours = world_.sample(colour_, points);
    const std::vector<double> zones = world_.sample(zone_, points);
    std::vector<std::vector<double>> noises;
    noises.reserve(noises_.size());
    for (const std::uint32_t field : noises_) noises.push_back(world_.sample(field, points));

    fmt::memory_buffer line;
    const fmt::appender out(line);
    for (std::size_t i = 0; i < points.size(); ++i) {
      const auto colour = static_cast<std::int32_t>(colours[i]);
      if (zones[i] == 0) refuse(points[i], colour);
      line.clear();
      line.push_back('{');
      for (std::size_t k = 0; k < noises.size(); ++k) {
        const std::string_view name = world_.info().fields[noises_[k]];
        if (std::isnan(noises[k][i])) {
          fmt::format_to(out, FMT_COMPILE("\"{}\":null,"), name);
        } else {
          fmt::format_to(out, FMT_COMPILE("\"{}\":{},"), name, noises[k][i]);
        }
      }
      fmt::format_to(out, FMT_COMPILE("\"color\":\"#{:06x}\",\"zone\":{}}}\n"), colour,
                     zone_names_[static_cast<std::size_t>(zones[i])]);
      print_result({line.data(), line.size()});
    }
  }

 private:
  [[noreturn]] static void refuse(const wgc_point& point, std::int32_t colour) {
    flush_results();
    throw Failure(fmt::format(
        "the column {} {} has {}", point.x, point.z,
        colour < 0 ? "no climate" : fmt::format("the colour #{:06x}, to which Zones.json gives no zone", colour)));
  }

  const OpenWorld& world_;
  std::uint32_t colour_ = 0, zone_ = 0;
  std::vector<std::uint32_t> noises_;
  std::vector<std::string> zone_names_;  // as JSON
};

void zones(const ZonesOptions& options) {
  const Host host =
      is_library(options.sources.world) ? host_world(options) : Host(build_executable(load_masks(options), options));
  const OpenWorld world(host, options);
  if (options.unique) {
    print_unique_zones(world);
  } else {
    const ZoneLines lines(world, options.sources.world);
    answer_point_lines(PointLine::Column, [&](std::span<const wgc_point> points) { lines.print(points); });
  }
}

}  // namespace

Action zones_command(Arguments& arguments) {
  const auto options = std::make_shared<ZonesOptions>();
  arguments.add_flag("--unique", "Print where the unique zones lie, and read nothing",
                     [options] { options->unique = true; });
  add_world_options(arguments, *options,
                    {"MASKS", "", "A World.json, or a library compiled from one", Occurs::Required});
  return [options] { zones(*options); };
}

}  // namespace wgc::tools
