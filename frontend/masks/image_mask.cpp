// A picture stretched over the world. The atlas holds each pixel's colour number.
#include <fmt/format.h>

#include "frontend/limits.h"
#include "frontend/masks/colour_mask.h"
#include "frontend/masks/png_file.h"
#include "runtime/maps/mask_plans.h"
#include "runtime/program/archive.h"

namespace wgc::frontend::masks {
namespace {

// Counts the pixels that finding and trying candidates looks at.
struct Work {
  void add(double steps, const Value& entry) {
    done += steps;
    if (done > limit::unique_zone_work) {
      entry.refuse("limit", fmt::format("finding room for the unique zones takes more steps than the limit of {:g}",
                                        limit::unique_zone_work));
    }
  }

  double done = 0;
};

// A disc fits if, in each of its rows, the run of parent colours that ends at its right rim is long enough.
std::vector<Pixel> places_that_fit(const Atlas& image, const PaintedZone& zone, const Value& entry, Work& work) {
  const std::int32_t radius = zone.padded_radius;
  work.add(static_cast<double>(image.cells.size()), entry);
  std::vector<bool> is_parent(limit::mask_colours);
  for (const std::uint16_t parent : zone.parents) is_parent[parent] = true;
  std::vector<std::int32_t> runs(image.cells.size());
  for (std::int32_t i = 0, run = 0; i < std::ssize(runs); ++i) runs[i] = run = is_parent[image.cells[i]] ? run + 1 : 0;
  std::vector<std::int32_t> halves;
  for (std::int32_t dv = -radius; dv <= radius; ++dv) halves.push_back(half_chord(radius, dv));

  std::vector<Pixel> fitting;
  for (std::int32_t v = radius; v <= image.height - 2 - radius; ++v) {
    for (std::int32_t u = radius; u <= image.width - 2 - radius; ++u) {
      std::int32_t row = 0;
      while (row <= 2 * radius && runs[u + halves[row] + image.width * (v - radius + row)] > 2 * halves[row]) ++row;
      if (row > 2 * radius) fitting.push_back({u, v});
      work.add(row, entry);
    }
  }
  return fitting;
}

std::vector<Pixel> thinned(const std::vector<Pixel>& candidates) {
  const std::size_t stride = std::max<std::size_t>(candidates.size() / 100, 1);
  std::vector<Pixel> kept(candidates.size() / stride);
  for (std::size_t i = 0; i < kept.size(); ++i) kept[i] = candidates[i * stride];
  return kept;
}

std::int32_t pixel_count(const Value& entry, std::string_view key, std::int32_t fallback) {
  constexpr std::int32_t most = 8192;
  const std::optional<Value> written = entry.written(key);
  if (written && (written->integer() < 0 || written->integer() > most)) {
    written->refuse("bad-value", fmt::format("{} must be from 0 to {} pixels", key, most));
  }
  return written ? written->integer() : fallback;
}

std::int32_t extent(const Value& world, std::string_view key) {
  const Value written = world.required_as_written(key);
  if (written.integer() <= 0) written.refuse("bad-value", fmt::format("an image mask needs a {} above 0", key));
  return written.integer();
}

double offset(const Value& world, std::string_view key) {
  const std::optional<Value> written = world.written(key);
  return written ? written->integer() : 0;
}

class ImageMask final : public ColourMask {
 public:
  ImageMask(const Value& world, const DecodedPng& png, const std::string& path, const Value& named_by, Zones& zones,
            NoiseReader& reader)
      : warp_(reader.randomizer(world, {.tail = ".MaskProvider"})),
        plan_{.atlas = {png.width, png.height},
              .blocks_per_u = static_cast<double>(extent(world, "Width")) / png.width,
              .blocks_per_v = static_cast<double>(extent(world, "Height")) / png.height,
              .offset_x = offset(world, "OffsetX"),
              .offset_z = offset(world, "OffsetY")} {
    const std::map<Colour, std::string> seen = number_pixels(png, path, named_by, zones);
    Work work;
    Parts parts;
    for (const Value& entry : zones.unique_entries()) parts.read([&] { add_unique(entry, zones, work); });
    parts.finish();
    for (const auto& [colour, where] : seen) zones.expect_zone(colour, named_by, where);
  }

  Sample sample(Column column) const override {
    const Column at = warp_(column);
    return {at.x.builder->call(primitive::AtlasCell{}, {(at.x + plan_.offset_x) / plan_.blocks_per_u,
                                                        (at.z + plan_.offset_z) / plan_.blocks_per_v})};
  }

  MapPlan plan(ir::Builder&) const override { return {.kind = MapPlan::Kind::Image, .details = to_bytes(plan_)}; }

 private:
  // Gives where each colour first occurs. On loading, the game checks only whole tiles.
  std::map<Colour, std::string> number_pixels(const DecodedPng& png, const std::string& path, const Value& named_by,
                                              Zones& zones) {
    constexpr std::int32_t tile = 8;
    std::map<Colour, std::string> seen;
    std::vector<std::uint16_t>& cells = plan_.atlas.cells;
    cells.reserve(png.rgb.size() / 3);
    for (std::int32_t v = 0; v < png.height; ++v) {
      Colour before = Zones::no_colour;
      for (std::int32_t u = 0; u < png.width; ++u) {
        const std::uint8_t* rgb = &png.rgb[3 * cells.size()];
        const Colour colour = rgb[0] << 16 | rgb[1] << 8 | rgb[2];
        if (std::exchange(before, colour) == colour) {
          cells.push_back(cells.back());
          continue;
        }
        const auto where = [&] { return fmt::format("at pixel ({}, {}) of {}", u, v, quote(path)); };
        if (u < png.width / tile * tile && v < png.height / tile * tile && !zones.is_mapped(colour)) {
          zones.refuse_unmapped(named_by, fmt::format("the colour {} {}", colour_text(colour), where()));
        }
        if (!seen.contains(colour)) seen.emplace(colour, where());
        cells.push_back(zones.number_of(colour, named_by));
      }
    }
    return seen;
  }

  void add_unique(const Value& entry, Zones& zones, Work& work) {
    const Colour colour = entry.required_as_written("Color").colour();
    PaintedZone zone{.place = zones.add_unique(entry.required_as_written("Zone"), colour),
                     .colour = zones.number_of(colour, entry),
                     .radius = pixel_count(entry, "Radius", 1)};
    zone.padded_radius = zone.radius + pixel_count(entry, "Padding", 0);
    const Value parents = entry.required_as_written("Parent");
    for (const Value& parent : parents.kind() == JsonKind::List ? parents.written_elements() : std::vector{parents}) {
      zone.parents.push_back(zones.number_of(parent.colour(), parent));
    }
    std::ranges::sort(zone.parents);
    zone.candidates = thinned(places_that_fit(plan_.atlas, zone, entry, work));
    if (zone.candidates.empty()) {
      parents.refuse("no-room", fmt::format("the image has no disc of radius {} in the Parent colours of {}",
                                            zone.padded_radius, quote(zone.place.name)));
    }
    const double side = 2 * zone.padded_radius + 1;
    work.add(static_cast<double>(zone.candidates.size()) * side * side, entry);
    unique_zones.push_back(zone.place.name);
    plan_.zones.push_back(std::move(zone));
  }

  Randomizer warp_;
  ImagePlan plan_;
};

}  // namespace

std::unique_ptr<ColourMask> read_image_mask(WorldFolder& folder, const std::string& path, const Value& named_by,
                                            Zones& zones, NoiseReader& reader) {
  const DecodedPng png = decode_png(folder.read_bytes(path, named_by));
  if (!png.problem.empty()) {
    std::vector<Note> notes;
    if (path.ends_with(".json")) notes.push_back({{}, "only a name that ends in Mask.json is a climate mask"});
    named_by.refuse("bad-image", fmt::format("cannot read {} as a PNG: {}", quote(path), png.problem), notes);
  }
  return std::make_unique<ImageMask>(folder.world(), png, path, named_by, zones, reader);
}

}  // namespace wgc::frontend::masks
