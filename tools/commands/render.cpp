#include <cmath>

#include <fmt/format.h>
#include <unistd.h>

#include "frontend/masks/masks.h"
#include "frontend/source/spelling.h"
#include "tools/build.h"
#include "tools/commands/commands.h"
#include "tools/diagnostics.h"
#include "tools/errors.h"
#include "tools/output.h"
#include "tools/picture/biome_colours.h"
#include "tools/picture/field_map.h"
#include "tools/picture/isometric.h"
#include "tools/picture/lattice.h"
#include "tools/picture/png.h"
#include "tools/picture/shading.h"
#include "tools/printable.h"

namespace wgc::tools {
namespace {

using picture::Axis;
using picture::Map;

// 8192 x 8192 pixels, which takes about 2 GiB to shade.
constexpr std::uint64_t most_chunks = std::uint64_t{256} * 256;
constexpr std::uint64_t most_pixels = most_chunks * WGC_CHUNK_SIZE * WGC_CHUNK_SIZE;
constexpr std::uint32_t field_step = 8, widest_step = 65'536, closest_zoom = 32;
constexpr wgc_area isometric_area{-4, -4, 8, 8};

// Up to Field, in the order of the names that --view takes.
enum class View : std::uint8_t { Blocks, Isometric, Height, Biomes, Density, Field };

struct RenderOptions : WorldOptions {
  AreaOptions region{.area = {-16, -16, 32, 32}};
  std::string output, layer, colour_file;
  std::optional<View> view;
  std::optional<picture::Plane> slice;
  std::optional<std::uint32_t> step;
  std::optional<picture::Range> range;
  std::optional<picture::Levels> levels;
  std::uint32_t zoom = 1;
};

picture::Plane parse_plane(std::string_view text) {
  const std::size_t axis = text.size() > 2 && text[1] == '=' ? std::string_view("xyz").find(text[0]) : text.npos;
  if (axis == text.npos) throw UsageError(fmt::format("expected x=N, y=N or z=N, but got '{}'", text));
  return {static_cast<Axis>(axis), parse_integers<1>(text.substr(2), "a whole number")[0]};
}

picture::Range parse_range(std::string_view text) {
  const std::size_t comma = text.find(',');
  const std::optional<double> low = to_number(text.substr(0, comma));
  const std::optional<double> high = comma == text.npos ? std::nullopt : to_number(text.substr(comma + 1));
  if (!low || !high || !std::isfinite(*low) || !std::isfinite(*high) || *low >= *high)
    throw UsageError(fmt::format("expected two rising numbers LOW,HIGH, but got '{}'", text));
  return {*low, *high};
}

picture::Levels parse_levels(std::string_view text) {
  const auto [low, high] = parse_integers<2>(text, "two whole numbers LOW,HIGH");
  if (low < 0 || low > high || high >= WGC_WORLD_HEIGHT)
    throw UsageError(fmt::format("expected 0 <= LOW <= HIGH <= {}, but got '{}'", WGC_WORLD_HEIGHT - 1, text));
  return {low, high};
}

// Refuses an option that the view would ignore.
View view_of(const RenderOptions& options) {
  if (options.view && !options.layer.empty()) throw UsageError("--layer is a view of its own; leave out --view");
  const bool is_field = !options.layer.empty() || frontend::masks::is_mask_world(options.sources.world);
  const View view = options.view.value_or(is_field ? View::Field : View::Blocks);
  const auto only_for = [&](bool given, std::initializer_list<View> views, const char* message) {
    if (given && std::ranges::count(views, view) == 0) throw UsageError(message);
  };
  using enum View;
  only_for(options.step.has_value(), {Biomes, Density, Field},
           "--step is for --view biomes, --view density and --layer");
  only_for(options.slice.has_value(), {Blocks, Density, Field},
           "--slice is for --view blocks, --view density and --layer");
  only_for(options.range.has_value(), {Height, Density, Field},
           "--range is for --view height, --view density and --layer");
  only_for(options.levels.has_value(), {Isometric}, "--levels is for --view isometric");
  if (options.slice && options.slice->axis == Axis::Y && view != Field &&
      (options.slice->at < 0 || options.slice->at >= WGC_WORLD_HEIGHT))
    throw UsageError(fmt::format("--slice: y runs from 0 to {}", WGC_WORLD_HEIGHT - 1));
  return view;
}

picture::ChosenColours chosen_colours(const std::string& file) {
  if (file.empty()) return {};
  std::vector<frontend::Diagnostic> diagnostics;
  std::optional<picture::ChosenColours> chosen = picture::read_colour_file(file, diagnostics);
  print_every_diagnostic(diagnostics);
  if (!chosen) throw ReportedFailure();
  return std::move(*chosen);
}

picture::Lattice lattice_of(const RenderOptions& options, wgc_area area, picture::Plane plane, std::uint32_t step) {
  const picture::Lattice lattice{area, plane, step};
  const double pixels = static_cast<double>(lattice.width()) * static_cast<double>(lattice.height());
  if (pixels * options.zoom * options.zoom > most_pixels)
    throw UsageError(fmt::format("--area: a picture holds at most {} pixels; raise --step", most_pixels));
  return lattice;
}

// The default area grows with the step, so that the picture keeps its size.
wgc_area area_at_step(const RenderOptions& options, std::uint32_t step) {
  const wgc_area& area = options.region.area;
  const auto factor = static_cast<std::int32_t>(step);
  return options.region.area_given ? area
                                   : wgc_area{area.x * factor, area.z * factor, area.width * step, area.depth * step};
}

// The chunks of the area that the plane goes through. An upright plane need not lie in it.
wgc_area cut_by(wgc_area area, picture::Plane plane) {
  if (plane.axis == Axis::X) return {plane.at >> 5, area.z, 1, area.depth};
  return plane.axis == Axis::Z ? wgc_area{area.x, plane.at >> 5, area.width, 1} : area;
}

void check_chunks(const RenderOptions& options, View view, const wgc_area& area) {
  if (std::uint64_t{area.width} * area.depth > most_chunks)
    throw UsageError(fmt::format("--area: a picture holds at most {} chunks", most_chunks));
  const picture::Lattice flat{area, options.slice.value_or(picture::Plane{Axis::Y, 0}), 1};
  const std::uint64_t pixels = view == View::Isometric
                                   ? picture::Isometric::pixels(area, options.levels.value_or(picture::Levels{}))
                                   : flat.width() * flat.height();
  if (pixels * options.zoom * options.zoom > most_pixels)
    throw UsageError(fmt::format("a picture holds at most {} pixels; lower --area or --zoom", most_pixels));
}

picture::Image draw_slice(const ChunkSource& source, const AreaOptions& region, picture::Plane plane,
                          std::span<const picture::Look> looks) {
  const picture::Lattice lattice{region.area, plane, 1};
  picture::Image image(static_cast<int>(lattice.width()), static_cast<int>(lattice.height()),
                       pixel_of(picture::backdrop));
  source.visit(region, [&](const wgc_chunk& chunk) {
    const int x = (chunk.x - region.area.x) * WGC_CHUNK_SIZE, z = (chunk.z - region.area.z) * WGC_CHUNK_SIZE;
    image.paste(plane.axis == Axis::X ? z : x, plane.axis == Axis::Y ? z : 0, slice_of(chunk, plane, looks));
  });
  return image;
}

Map draw_heights(const picture::Surface& surface, std::optional<picture::Range> given) {
  const picture::Range range = given.value_or(picture::range_of(raster_like(surface, [&](int x, int z) {
    const int height = surface.at(x, z).ground_height;
    return height == 0 ? std::nan("") : height - 1.0;
  })));
  return {height_map(surface, range), ramp_legend(range, picture::height_colour)};
}

Map draw_chunks(const RenderOptions& options, View view, const picture::ChosenColours& chosen) {
  const auto region_of = [&](const wgc_area& area) {
    const AreaOptions region{options.slice ? cut_by(area, *options.slice) : area, options.region.threads};
    check_chunks(options, view, region.area);
    return region;
  };
  const bool given = options.region.area_given;
  if (given) region_of(options.region.area);  // before the work of opening
  const std::unique_ptr<ChunkSource> source = open_chunk_source(options);
  const wgc_area usual = view == View::Isometric ? isometric_area : options.region.area;
  const AreaOptions region = region_of(given ? options.region.area : source->extent().value_or(usual));
  const wgc_area& area = region.area;
  const std::vector<picture::Look> looks = picture::looks_of(source->materials(), chosen);

  if (options.slice) return {draw_slice(*source, region, *options.slice, looks)};
  if (view == View::Isometric) {
    picture::Isometric scene(area, options.levels.value_or(picture::Levels{}), looks);
    source->visit(region, [&](const wgc_chunk& chunk) { scene.add(chunk); });
    return {scene.image(static_cast<int>(options.zoom))};
  }
  picture::Surface surface(static_cast<int>(area.width) * WGC_CHUNK_SIZE,
                           static_cast<int>(area.depth) * WGC_CHUNK_SIZE);
  source->visit(region, [&](const wgc_chunk& chunk) {
    picture::add_chunk(surface, (chunk.x - area.x) * WGC_CHUNK_SIZE, (chunk.z - area.z) * WGC_CHUNK_SIZE, chunk, looks);
  });
  return view == View::Height ? draw_heights(surface, options.range) : Map{shaded_map(surface, looks)};
}

// What wgc_biome_at and wgc_density_grid need. The check also keeps coordinates within 32 bits.
void require_terrain(const RenderOptions& options, const OpenWorld& world, const picture::Lattice& lattice) {
  if (world.info().biome_count == 0) throw Failure(options.sources.world + " has fields, but no terrain");
  const wgc_point first = lattice.point(0, 0);
  const wgc_point last = lattice.point(static_cast<int>(lattice.width()) - 1, static_cast<int>(lattice.height()) - 1);
  if (std::min(first.x, first.z) < -WGC_LIMIT || std::max(last.x, last.z) >= WGC_LIMIT)
    throw Failure(
        fmt::format("the picture reaches outside the world, which ends {} blocks from the origin", WGC_LIMIT));
}

Map biome_map(const picture::Raster<int>& biomes, const wgc_info& info, const picture::ChosenColours& chosen) {
  const std::span names(info.biomes, info.biome_count);
  const std::vector<picture::Pixel> colours = biome_colours(names, chosen);
  const auto pixel = [&](int u, int v) {
    return biomes.at(u, v) == picture::no_biome ? pixel_of(picture::backdrop) : colours[biomes.at(u, v)];
  };
  return {raster_like(biomes, pixel), share_legend(biomes, names, colours)};
}

Map draw_biomes(const RenderOptions& options, const picture::ChosenColours& chosen) {
  const std::uint32_t step = options.step.value_or(1);
  const wgc_area area = area_at_step(options, step);
  const picture::Lattice lattice = lattice_of(options, area, {Axis::Y, 0}, step);
  if (names_folder(options.sources)) {
    const std::unique_ptr<ChunkSource> source = open_chunk_source(options);
    const picture::Lattice held =
        options.region.area_given ? lattice : lattice_of(options, source->extent().value_or(area), lattice.plane, step);
    return biome_map(sample_biomes(*source, held, options.region.threads), source->info(), chosen);
  }
  const Host host = host_world(options);
  const OpenWorld world(host, options);
  require_terrain(options, world, lattice);
  return biome_map(sample_biomes(world, lattice, options.region.threads), world.info(), chosen);
}

Map draw_density(const RenderOptions& options) {
  const std::uint32_t step = options.step.value_or(1);
  const wgc_area area = area_at_step(options, step);
  const std::int64_t middle = (2 * std::int64_t{area.z} + area.depth) * WGC_CHUNK_SIZE / 2;
  const picture::Plane across{Axis::Z,
                              static_cast<std::int32_t>(std::clamp<std::int64_t>(middle, INT32_MIN, INT32_MAX))};
  const picture::Lattice lattice = lattice_of(options, area, options.slice.value_or(across), step);
  const Host host = host_world(options);
  const OpenWorld world(host, options);
  require_terrain(options, world, lattice);
  const picture::Raster<double> values = sample_density(world, lattice, options.region.threads);
  return density_map(values, options.range.value_or(range_of(values)));
}

// Real packs export hundreds, so those that begin most like the wanted name come first.
std::string listed(std::vector<std::string_view> names, std::string_view wanted) {
  constexpr std::size_t most = 12;
  if (names.empty()) return "none";
  if (names.size() <= most) return printable(fmt::to_string(fmt::join(names, ", ")));
  std::ranges::sort(names, {}, [&](std::string_view name) {
    return std::pair(name.begin() - std::ranges::mismatch(name, wanted).in1, name);
  });
  return printable(fmt::format("{} and {} more", fmt::join(std::span(names).first(most), ", "), names.size() - most));
}

std::string no_field_message(const std::string& world, const std::string& layer, const wgc_info& info,
                             const std::vector<std::string>& exports) {
  std::vector<std::string_view> names(info.fields, info.fields + info.field_count);
  names.insert(names.end(), exports.begin(), exports.end());
  std::string message = fmt::format("{} has no field '{}'; it has {}", world, layer, listed(names, layer));
  for (const frontend::Note& note : frontend::did_you_mean(layer, names)) message += "; " + note.message;
  return is_library(world) ? message + "; `wgc compile --field` adds an exported density" : message;
}

Map draw_field(RenderOptions options) {
  const picture::Plane plane = options.slice.value_or(picture::Plane{Axis::Y, 0});
  const std::uint32_t step = options.step.value_or(plane.axis == Axis::Y ? field_step : 1);
  const picture::Lattice lattice = lattice_of(options, area_at_step(options, step), plane, step);

  // An export is compiled only if it is asked for, and to ask for another name is an error.
  const std::string layer = options.layer.empty() ? "color" : options.layer;
  std::vector<std::string> exports;
  if (!is_library(options.sources.world) && !frontend::masks::is_mask_world(options.sources.world))
    exports = read_world(options).exported_densities;
  if (std::ranges::count(exports, layer) != 0) options.sources.fields = {layer};

  const Host host = host_world(options);
  const OpenWorld world(host, options);
  const std::optional<std::uint32_t> field = world.find_field(layer);
  if (!field) throw Failure(no_field_message(options.sources.world, layer, world.info(), exports));

  const picture::Raster<double> values = sample_field(world, *field, lattice, options.region.threads);
  Map map = field_map(layer, values, options.range.value_or(range_of(values)));
  if (plane.axis != Axis::Y) return map;
  const wgc_point corner = lattice.point(0, 0);
  for (const wgc_place& place : world.places())
    picture::mark_place(map.image, {corner.x, corner.z, 1.0 * step}, place.x, place.z);
  return map;
}

Map draw(const RenderOptions& options, View view) {
  const picture::ChosenColours chosen = chosen_colours(options.colour_file);
  if (view == View::Biomes) return draw_biomes(options, chosen);
  if (view != View::Density && view != View::Field) return draw_chunks(options, view, chosen);
  if (names_folder(options.sources))
    throw Failure(options.sources.world + " is a region folder, which holds no densities or fields");
  return view == View::Density ? draw_density(options) : draw_field(options);
}

void render(const RenderOptions& options) {
  check_output_path(options.output, options.sources.world);
  if (!options.colour_file.empty()) check_output_path(options.output, options.colour_file);
  const View view = view_of(options);
  Map map = draw(options, view);
  if (view != View::Isometric && options.zoom > 1) map.image = enlarged(map.image, static_cast<int>(options.zoom));
  replace_file(options.output, picture::to_png(map.image));
  print_result(to_text(map.legend, isatty(STDOUT_FILENO) != 0 && std::getenv("NO_COLOR") == nullptr));
}

}  // namespace

Action render_command(Arguments& arguments) {
  const auto options = std::make_shared<RenderOptions>();
  arguments.add({"-o,--output", "FILE", "The PNG to write", Occurs::Required}, options->output);
  arguments.add({"--view", "blocks|isometric|height|biomes|density", "What to draw (default blocks)"},
                [options](const std::string& name) {
                  options->view =
                      static_cast<View>(parse_choice(name, {"blocks", "isometric", "height", "biomes", "density"}));
                });
  arguments.add({"--layer", "NAME", "Draw this field or exported density (default for masks: color)"}, options->layer);
  arguments.add({"--slice", "AXIS=N", "Cut through the world at x=N, y=N or z=N"},
                [options](const std::string& text) { options->slice = parse_plane(text); });
  arguments.add({"--levels", "LOW,HIGH", "The values of y that the isometric view shows (default all)"},
                [options](const std::string& text) { options->levels = parse_levels(text); });
  arguments.add({"--range", "LOW,HIGH", "The values at the ends of a colour scale (default: those in the picture)"},
                [options](const std::string& text) { options->range = parse_range(text); });
  arguments.add({"--step", "N", "Blocks a pixel (default 1; 8 for a level --layer). The default area grows with it"},
                [options](const std::string& text) { options->step = parse_count(text, 1, widest_step); });
  arguments.add({"--zoom", "N", "Enlarge the picture N times"},
                [options](const std::string& text) { options->zoom = parse_count(text, 1, closest_zoom); });
  arguments.add({"--colours,--colors", "FILE", "A JSON file with colours for blocks, fluids and biomes"},
                options->colour_file);
  add_area_options(arguments, options->region);
  add_world_options(arguments, *options, chunks_argument);
  return [options] { render(*options); };
}

}  // namespace wgc::tools
