#include "frontend/masks/masks.h"

#include <fmt/format.h>

#include "frontend/masks/colour_mask.h"

namespace wgc::frontend::masks {
namespace {

namespace fs = std::filesystem;

// The game reads these files with another parser than its graphs.
std::set<std::string_view> usual_in_masks() { return {"byte-order-mark", "comment"}; }

// The game draws among several masks with a generator that never sees the world's seed.
std::optional<Value> chosen_mask(const Value& world) {
  constexpr double fixed_draw = 0.760340585344243;
  constexpr double tolerance = 9.99999999995449e-6;
  const std::optional<Value> masks = world.written("Masks");
  if (!masks || masks->kind() == JsonKind::Text) return masks;
  std::vector<std::pair<Value, double>> weighted;
  if (masks->kind() == JsonKind::Object) {
    for (const auto& [name, weight] : masks->written_members()) weighted.emplace_back(name, weight.number());
  } else {
    for (const Value& name : masks->written_elements()) weighted.emplace_back(name, 1);
  }
  if (weighted.size() < 2) return weighted.empty() ? std::nullopt : std::optional(weighted[0].first);
  double rest = 0;
  for (const auto& [name, weight] : weighted) rest += weight;
  rest *= fixed_draw;
  for (const auto& [name, weight] : weighted) {
    rest -= weight;
    if (rest > tolerance) continue;
    masks->advise("fixed-mask",
                  fmt::format("the choice among masks ignores the seed, so every world gets {}", quote(name.text())));
    return name;
  }
  masks->refuse("bad-value", "these weights choose no mask");
}

class MaskMap final : public NamedMap {
 public:
  MaskMap(WorldFolder& folder, LateErrors late_errors) : zones_(late_errors) {
    const Value world = folder.world();
    Parts parts;
    parts.read([&] { zones_.read(folder.read_json("Zones.json", world), reader_); });
    constexpr std::array<std::string_view, 2> stores{"ASSETS", "WORLD_GEN"};
    parts.read([&] {
      if (const std::optional<Value> store = world.written("PrefabStore")) store->choice(stores);
    });
    parts.read([&] { read_mask(folder); });
    parts.finish();
    world.pass_over({"Width", "Height", "OffsetX", "OffsetY", "Randomizer"});  // the game's own climate world has them
    folder.warn_of_unread_keys();
    regions = zones_.names();
    place_names = mask_->unique_zones;
  }

  Expr region_at(ir::Builder&, Expr x, Expr z) const override {
    return zones_.zone(mask_->sample({x, z}).colour_number, {x, z});
  }

  MapPlan plan(ir::Builder& builder) const override { return mask_->plan(builder); }

  ir::World as_fields(const std::string& name) const {
    ir::World world{.model = {.name = name, .materials = {{"Empty"}}, .environments = {"Unknown"}}};
    WorldModel& model = world.model;
    model.environments.insert(model.environments.end(), regions.begin(), regions.end());
    ir::Builder builder(world.units.emplace_back("masks"));
    const Column at{builder.argument(0), builder.argument(2)};
    auto [number, fields] = mask_->sample(at);
    fields.emplace_back("color", zones_.colour(number));
    fields.emplace_back("zone", zones_.zone(number, at) + 1);
    for (const auto& [field, value] : fields) {
      model.fields.push_back({field, {0, builder.add(ir::Kernel{.name = field, .results = {value.value}})}});
    }
    model.map = plan(builder);
    model.map.unit = 0;
    remove_dead_nodes(world.units[0]);
    return world;
  }

 private:
  void read_mask(WorldFolder& folder) {
    const std::optional<Value> name = chosen_mask(folder.world());
    const std::string path = name ? name->text() : "Mask.png";
    const Value named_by = name.value_or(folder.world());
    mask_ = path.ends_with("Mask.json") ? read_climate_mask(folder.read_json(path, named_by), zones_, reader_)
                                        : read_image_mask(folder, path, named_by, zones_, reader_);
  }

  NoiseReader reader_;
  Zones zones_;
  std::unique_ptr<ColourMask> mask_;
};

// The root of the pack that a world folder lies in, and the path from there. A lone folder is its own pack.
std::pair<fs::path, std::string> place_in_pack(const fs::path& folder) {
  std::error_code ignored;
  for (const fs::path& spelling : {folder.lexically_normal(), fs::absolute(folder / "", ignored).lexically_normal()}) {
    const fs::path whole = spelling.has_filename() ? spelling : spelling.parent_path();
    for (fs::path outer = whole; outer.has_relative_path(); outer = outer.parent_path()) {
      if (outer.parent_path().filename() / outer.filename() != worlds_folder) continue;
      const fs::path root = outer.parent_path().parent_path();
      return {root, (root.empty() ? whole : whole.lexically_relative(root)).generic_string()};
    }
  }
  return {folder, ""};
}

ir::World read_fields(const Sources& sources, Reporter& reporter) {
  const Reporter::Lenience usual_here(reporter, usual_in_masks());
  const SourceFile& file = read_file(sources.world, reporter);
  reporter.need(&file);
  if (reporter.failed()) throw Refusal{};
  const auto [root, path] = place_in_pack(fs::path(sources.world).parent_path());
  std::vector<std::unique_ptr<Pack>> opened;
  opened.push_back(open_pack(root.empty() ? "." : root / "", reporter));
  for (const fs::path& other : sources.packs) {
    if (!is_same_pack(other, root / ".")) opened.push_back(open_pack(other, reporter));
  }
  if (reporter.failed()) throw Refusal{};
  std::vector<const Pack*> packs;
  packs.reserve(opened.size());
  for (const std::unique_ptr<Pack>& pack : opened) packs.push_back(pack.get());
  WorldFolder folder(packs, path, file, reporter);
  return MaskMap(folder, LateErrors::Warn).as_fields(fs::path(sources.world).stem().string());
}

}  // namespace

std::unique_ptr<NamedMap> read_masks(std::span<const Pack* const> packs, const WorldChoice& choice,
                                     Reporter& reporter) {
  const Reporter::Lenience usual_here(reporter, usual_in_masks());
  try {
    WorldFolder folder(packs, choice, reporter);
    return std::make_unique<MaskMap>(folder, LateErrors::Refuse);
  } catch (const Refusal&) {
    return nullptr;
  }
}

bool is_mask_world(const fs::path& file) {
  if (file.filename() != "World.json" || !is_stored_file(file)) return false;
  Reporter unheard;
  const std::optional<JsonDocument> json = parse_json(read_file(file, unheard), unheard, Quotes::Optional);
  constexpr std::array of_graphs{"Type", "Parent", "DefaultBiome", "Terrain"};
  return json &&
         std::ranges::none_of(of_graphs, [&](std::string_view key) { return json->root().first(key).has_value(); });
}

Loaded load_masks(const Sources& sources) {
  Reporter reporter(sources.lint);
  Loaded loaded;
  try {
    loaded.world = read_fields(sources, reporter);
  } catch (const Refusal&) {
    loaded.world.reset();
  }
  if (reporter.failed()) loaded.world.reset();
  loaded.diagnostics = std::move(reporter).finish();
  return loaded;
}

}  // namespace wgc::frontend::masks
