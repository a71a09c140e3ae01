#include "frontend/decoration/area_file.h"

#include <fmt/format.h>

#include "frontend/decoration/steps.h"
#include "frontend/hytale/decoder.h"
#include "frontend/source/expect.h"
#include "frontend/source/pack.h"

namespace wgc::frontend {
namespace {

constexpr int side = 2 * patch_size;

std::vector<Json> numbers(Json object, std::string_view key, std::size_t count) {
  const Json list = required(object, key, JsonKind::List);
  std::vector<Json> all = list.elements();
  if (all.size() != count)
    throw Damage{list.origin(), fmt::format("{} must have {} numbers, but has {}", key, count, all.size())};
  for (const Json each : all) real_number(each, "an element of this list");
  return all;
}

// For a key that can only repeat what is known.
void expect(Json object, std::string_view key, const std::vector<std::int32_t>& wanted) {
  const auto value = [&](Json each) { return real_number(each, key); };
  if (!object.first(key) || std::ranges::equal(numbers(object, key, wanted.size()), wanted, {}, value)) return;
  throw Damage{object.first(key)->origin(), fmt::format("{} must be [{}]", key, fmt::join(wanted, ", "))};
}

beta::Patches read_blocks(Json volume) {
  std::vector<beta::Block> palette;
  for (const Json name : required(volume, "palette", JsonKind::List).elements()) {
    const std::optional<beta::Block> block = beta::Block::named(checked(name, JsonKind::Text, "a name").text());
    if (!block) throw Damage{name.origin(), quote(name.text()) + " is none of the blocks that population knows"};
    palette.push_back(*block);
  }
  constexpr int total = side * side * beta::levels;
  const Json list = required(volume, "runs", JsonKind::List);
  const std::vector<Json> runs = list.elements();
  beta::Patches patches;
  int next = 0;
  for (std::size_t i = 0; i + 1 < runs.size(); i += 2) {
    const beta::Block block = palette[whole_number(runs[i], "an index into the palette", 0, std::ssize(palette) - 1)];
    for (auto left = whole_number(runs[i + 1], "the length of this run", 0, total - next); left > 0; --left, ++next) {
      const Cell cell{next / beta::levels % side, next % beta::levels, next / beta::levels / side};
      Section& section = patches[cell.x / patch_size + 2 * (cell.z / patch_size)].sections[cell.y / patch_size];
      if (!section.cells) section.cells = std::make_shared<Section::Cells>();
      (*section.cells)[Section::index_of(cell.x, cell.y, cell.z)] = block.code();
    }
  }
  if (next != total || runs.size() % 2 != 0)
    throw Damage{list.origin(), fmt::format("runs must be pairs that cover {} cells, but cover {}", total, next)};
  return patches;
}

BetaArea read_area(Json root) {
  checked(root, JsonKind::Object, "the file's content");
  BetaArea area{whole_number(required(root, "seed"), "seed", INT64_MIN, INT64_MAX)};
  const std::vector<Json> chunk = numbers(root, "chunk", 2);
  const auto corner = [](Json number) {
    return patch_size * static_cast<std::int32_t>(whole_number(number, "a chunk's number", -(1 << 24), 1 << 24));
  };
  area.corner = {corner(chunk[0]), corner(chunk[1])};
  expect(root, "origin", {area.corner.x, area.corner.z});
  expect(root, "size", {side, beta::levels, side});

  // What is not given follows from the seed.
  const beta::Climate climate(area.seed);
  area.weather.biome = climate.biome({area.corner.x + patch_size, area.corner.z + patch_size});
  if (const std::optional<Json> name = root.first("biome")) {
    const auto* found = std::ranges::find(beta::biome_names, checked(*name, JsonKind::Text, "biome").text());
    if (found == beta::biome_names.end())
      throw Damage{name->origin(), fmt::format("biome must be one of {}", fmt::join(beta::biome_names, ", "))};
    area.weather.biome = static_cast<beta::Biome>(found - beta::biome_names.begin());
  }
  const std::vector<Json> given = root.first("temperatures") ? numbers(root, "temperatures", 256) : std::vector<Json>{};
  for (int i = 0; i < 256; ++i)
    area.weather.temperatures[i] = given.empty() ? climate.temperature(beta::Weather::column_of(area.corner, i))
                                                 : real_number(given[i], "a temperature");
  area.patches = read_blocks(required(root, "blocks", JsonKind::Object));
  return area;
}

std::optional<JsonDocument> read_json(const std::filesystem::path& path, Reporter& reporter) {
  const SourceFile& file = read_file(path, reporter);
  reporter.need(&file);
  return reporter.has_errors(&file) ? std::nullopt : parse_json(file, reporter);
}

std::vector<beta::Step> read_steps(const std::filesystem::path& path, Reporter& reporter) {
  if (path.empty()) return hytale::steps_of(nullptr, reporter);
  const std::optional<JsonDocument> json = read_json(path, reporter);
  if (!json) return {};
  const hytale::DecodedFile file = hytale::decode(json->root(), {}, hytale::step_files(), Dialect::Baseline, reporter);
  return reporter.failed() ? std::vector<beta::Step>{} : hytale::steps_of(file.root, reporter);
}

}  // namespace

std::optional<BetaArea> load_beta_area(const std::filesystem::path& area, const std::filesystem::path& steps,
                                       std::vector<Diagnostic>& diagnostics) {
  Reporter reporter;
  const Reporter::Lenience no_game_reads_them(reporter);
  std::optional<BetaArea> loaded;
  try {
    if (const std::optional<JsonDocument> json = read_json(area, reporter)) {
      loaded = read_area(json->root());
      loaded->steps = read_steps(steps, reporter);
    }
  } catch (Damage& damage) {
    reporter.error(damage.origin, "bad-area", std::move(damage.cause));
  }
  if (reporter.failed()) loaded.reset();
  diagnostics = std::move(reporter).finish();
  return loaded;
}

}  // namespace wgc::frontend
