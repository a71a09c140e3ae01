#include <fmt/format.h>

#include "frontend/masks/masks.h"
#include "tools/chunk_source.h"
#include "tools/commands/commands.h"
#include "tools/errors.h"
#include "tools/open_world.h"
#include "tools/output.h"
#include "tools/picture/field_map.h"
#include "tools/picture/png.h"
#include "tools/picture/shading.h"

namespace wgc::tools {
namespace {

// 8192 x 8192 pixels, which takes about 2 GiB to shade.
constexpr std::uint64_t most_chunks = std::uint64_t{256} * 256;
constexpr std::uint64_t most_pixels = most_chunks * WGC_CHUNK_SIZE * WGC_CHUNK_SIZE;
constexpr std::uint32_t default_step = 8, widest_step = 65'536;

struct RenderOptions : WorldOptions {
  AreaOptions region{.area = {-16, -16, 32, 32}};
  std::string output;
  std::string layer;
  std::optional<std::uint32_t> step;
};

void check_size(const wgc_area& area) {
  if (std::uint64_t{area.width} * area.depth > most_chunks) {
    throw UsageError(fmt::format("--area: a picture holds at most {} chunks", most_chunks));
  }
}

picture::Image draw_field(const RenderOptions& options) {
  const std::uint32_t step = options.step.value_or(default_step);
  wgc_area area = options.region.area;
  if (!options.region.area_given) {
    const auto factor = static_cast<std::int32_t>(step);
    area = {area.x * factor, area.z * factor, area.width * step, area.depth * step};
  }
  const auto pixels = [&](std::uint64_t chunks) { return (chunks * WGC_CHUNK_SIZE + step - 1) / step; };
  if (pixels(area.width) * pixels(area.depth) > most_pixels) {
    throw UsageError(fmt::format("--area: a picture holds at most {} pixels; raise --step", most_pixels));
  }

  const Host host = host_world(options);
  const OpenWorld world(host, options);
  const std::string layer = options.layer.empty() ? "color" : options.layer;
  const std::optional<std::uint32_t> field = world.find_field(layer);
  if (!field) {
    const std::span names(world.info().fields, world.info().field_count);
    throw Failure(fmt::format("{} has no field '{}'; it has {}", options.sources.world, layer,
                              names.empty() ? "none" : fmt::to_string(fmt::join(names, ", "))));
  }

  const picture::Window window{1.0 * area.x * WGC_CHUNK_SIZE, 1.0 * area.z * WGC_CHUNK_SIZE, 1.0 * step};
  picture::Raster<double> values(static_cast<int>(pixels(area.width)), static_cast<int>(pixels(area.depth)));
  std::vector<wgc_point> row(values.width());
  for (int v = 0; v < values.height(); ++v) {
    for (int u = 0; u < values.width(); ++u) row[u] = {window.x + u * window.step, 0, window.z + v * window.step};
    std::ranges::copy(world.sample(*field, row), &values.at(0, v));
  }
  picture::Image image = picture::field_map(layer, values);
  for (const wgc_place& place : world.places()) picture::mark_place(image, window, place.x, place.z);
  return image;
}

picture::Image draw_terrain(const RenderOptions& options) {
  if (options.step) throw UsageError("--step: terrain is drawn a pixel a column; choose a field with --layer");
  check_size(options.region.area);
  const std::unique_ptr<ChunkSource> source = open_chunk_source(options);
  const wgc_area area =
      options.region.area_given ? options.region.area : source->extent().value_or(options.region.area);
  check_size(area);
  const std::vector<picture::Look> looks = picture::looks_of(source->materials());
  picture::Surface surface(static_cast<int>(area.width) * WGC_CHUNK_SIZE,
                           static_cast<int>(area.depth) * WGC_CHUNK_SIZE);
  source->visit({area, options.region.threads}, [&](const wgc_chunk& chunk) {
    picture::add_chunk(surface, (chunk.x - area.x) * WGC_CHUNK_SIZE, (chunk.z - area.z) * WGC_CHUNK_SIZE, chunk, looks);
  });
  return picture::shaded_map(surface, looks);
}

void render(const RenderOptions& options) {
  check_output_path(options.output, options.sources.world);
  const bool wants_field = !options.layer.empty() || frontend::masks::is_mask_world(options.sources.world);
  replace_file(options.output, picture::to_png(wants_field ? draw_field(options) : draw_terrain(options)));
}

}  // namespace

Action render_command(Arguments& arguments) {
  const auto options = std::make_shared<RenderOptions>();
  arguments.add({"-o,--output", "FILE", "The PNG to write", Occurs::Required}, options->output);
  arguments.add({"--layer", "NAME", "Draw this field and not the terrain (default for masks: color)"}, options->layer);
  arguments.add({"--step", "N", "Blocks a pixel of a field (default 8). The default area grows with it"},
                [options](const std::string& text) { options->step = parse_count(text, 1, widest_step); });
  add_area_options(arguments, options->region);
  add_world_options(arguments, *options, chunks_argument);
  return [options] { render(*options); };
}

}  // namespace wgc::tools
