#include "frontend/decoration/decoration.h"

#include <algorithm>

#include <fmt/format.h>

#include "frontend/decoration/steps.h"
#include "frontend/limits.h"
#include "frontend/source/spelling.h"
#include "runtime/decoration/ores.h"
#include "runtime/decoration/population.h"
#include "runtime/program/archive.h"

namespace wgc::frontend::hytale {
namespace {

constexpr Check height{.wanted = "from 0 to 320", .low = 0, .high = world_height};
constexpr Check room_for_levels{.wanted = "from 0 to 192", .low = 0, .high = world_height - beta::levels};

std::optional<Problem> check_count(const Node& n, Word key) {
  const std::vector<double>& ends = n.numbers(key);
  if (!n.is_written(key)) return std::nullopt;
  if (ends.empty() || ends.size() > 2) return Problem{key, fmt::format("{} must be a number or [min, max]", key)};
  if (std::ranges::min(ends) < 0)
    return Problem{key, fmt::format("{} cannot be negative, but is {}", key, std::ranges::min(ends))};
  if (ends.front() > ends.back())
    return Problem{key, fmt::format("the range of {} is reversed: {} is above {}", key, ends.front(), ends.back())};
  if (ends.back() > limit::vein_count)
    return Problem{key, fmt::format("{} is above the limit of {}", key, limit::vein_count)};
  return std::nullopt;
}

std::optional<Problem> check_ore(const Node& n) {
  if (n.text("Type").empty()) return Problem{"Type", "an ore needs a Type, which is the name of its block"};
  if (n.number("MinY") > n.number("MaxY")) {
    return Problem{"MinY", fmt::format("the range is reversed: MinY is {}, above MaxY, which is {}", n.number("MinY"),
                                       n.number("MaxY"))};
  }
  const std::optional<Problem> problem = check_count(n, "VeinsPerChunk");
  return problem ? problem : check_count(n, "VeinSize");
}

Ore::Range range_of(const Node& n, Word key, std::int32_t fallback) {
  const std::vector<double>& ends = n.numbers(key);
  return ends.empty() ? Ore::Range{fallback, fallback} : Ore::Range{truncate(ends.front()), truncate(ends.back())};
}

std::vector<Ore> ores_of(const Node& owner, const DecorationDefaults& defaults, Lowering& lowering, Palette& palette) {
  std::vector<Ore> ores;
  for (const Node* n : owner.list("Ores")) {
    if (ores.size() == limit::decoration_entries)
      lowering.exceed(*n, fmt::format("there are more ores than the limit of {}", limit::decoration_entries));
    Ore& ore = ores.emplace_back(lowering.material_named(*n, "Type", {n->text("Type")}));
    for (const std::string& stone : n->is_written("Replace") ? std::vector{n->text("Replace")} : defaults.stones)
      ore.replaces.push_back(palette.kind(stone, ""));
    ore.heights = {n->integer("MinY"), n->integer("MaxY")};
    ore.veins = range_of(*n, "VeinsPerChunk", 1);
    ore.size = range_of(*n, "VeinSize", 8);
  }
  return ores;
}

// Those that the steps name, and those that the features write by themselves.
std::vector<beta::Block> written_blocks(const std::vector<beta::Step>& steps) {
  using enum beta::Kind;
  std::vector<beta::Block> all{{Stone}, {Grass},   {Dirt},  {Cobblestone}, {MossyCobblestone},
                               {Chest}, {Spawner}, {Reeds}, {Cactus},      {SnowLayer}};
  for (const std::uint8_t wood : {0, 1, 2}) all.insert(all.end(), {{Log, wood}, {Leaves, wood}});
  for (const beta::Step& step : steps) {
    all.insert(all.end(), {step.block, {step.block.kind}});
    for (const beta::Share& share : step.shares) {
      all.insert(all.end(), {share.other_block, {share.other_block.kind}});
      for (std::uint8_t i = 1; std::cmp_less(i, step.plant.variants); ++i)
        all.insert(all.end(), {{step.block.kind, i}, {share.other_block.kind, i}});
    }
  }
  return all;
}

// For a block that the world's table leaves out.
Material own_name_of(beta::Block block, const DecorationDefaults& defaults) {
  const std::string name(info(block.kind).name);
  if (block.kind == beta::Kind::Air) return {};
  if (block.kind == beta::Kind::Grass) return {defaults.grass};
  if (is_liquid(block.kind)) return {.fluid = name, .fluid_level = Material::full_level};
  if (block.kind == beta::Kind::Pumpkin) return {name, "", static_cast<Rotation>(block.metadata % 4)};
  return {block.metadata == 0 ? name : fmt::format("{}_{}", name, block.metadata)};
}

void translate_blocks(const Node& n, const DecorationDefaults& defaults, Lowering& lowering, Palette& palette,
                      PopulationPlan& plan) {
  // A pair may turn a block into air, but must not make all air count as that block.
  plan.readings.push_back({palette.kind(Material{}.block, ""), {beta::Kind::Air}});
  std::map<std::uint16_t, const Node*> listed;
  for (const Node* entry : n.list("Blocks")) {
    const beta::Block block = *beta::Block::named(entry->text("Beta"));
    listed.try_emplace(block.code(), entry);
    plan.readings.push_back({lowering.kind_of(entry), block});
  }
  plan.written.resize(beta::Block::code_count);
  for (const beta::Block block : written_blocks(plan.steps)) {
    auto entry = listed.find(block.code());
    if (entry == listed.end()) entry = listed.find(beta::Block{block.kind}.code());
    const Material material = entry == listed.end() ? own_name_of(block, defaults)
                                                    : Material{entry->second->text("Solid"),
                                                               entry->second->text("Fluid"), 0, Material::full_level};
    plan.written[block.code()] = lowering.material_named(entry == listed.end() ? n : *entry->second,
                                                         entry == listed.end() ? "Blocks" : "Solid", material);
    plan.readings.push_back({palette.kind(material.block, material.fluid), block});
  }
  for (std::size_t code = 0; code < beta::Block::code_count; code += 16) {
    const Material material = own_name_of(beta::Block::of_code(code), defaults);
    plan.readings.push_back({palette.kind(material.block, material.fluid), beta::Block::of_code(code)});
  }
}

void map_biomes(const Node& n, const WorldModel& model, Reporter& reporter, PopulationPlan& plan) {
  std::vector<std::string_view> names;
  names.reserve(model.biomes.size());
  for (const Biome& biome : model.biomes) names.push_back(biome.name);
  plan.biomes.resize(names.size());
  for (const Node* entry : n.list("Biomes")) {
    const std::string& name = entry->text("Name");
    const auto found = std::ranges::find(names, lower_case(name), lower_case);
    if (found == names.end()) {
      reporter.error(entry->origin_of("Name"), "missing-biome", "the world has no biome named " + quote(name),
                     did_you_mean(name, names));
      continue;
    }
    const auto biome = static_cast<beta::Biome>(entry->integer("Beta"));
    const bool is_cold = biome == beta::Biome::Tundra || biome == beta::Biome::Taiga || biome == beta::Biome::IceDesert;
    plan.biomes[found - names.begin()] = {true, biome,
                                          entry->is_written("Temperature") ? entry->number("Temperature")
                                          : is_cold                        ? 0.2
                                                                           : 0.9};
  }
}

}  // namespace

Key ores_key() {
  static const FamilyRef ore =
      record("ore", "Veins of one block.",
             {text("Type", "", "the block's name").required(),
              integer("MinY", 0, "the lowest centre of a vein", height), integer("MaxY", 64, "excluded", height),
              integer("VeinsPerChunk", 0, "in 16 x 16 columns: a number, or [min, max] without max; 1 if absent")
                  .one_or_many(),
              integer("VeinSize", 0, "its tries, likewise; 8 if absent").one_or_many(),
              text("Replace", "", "the block that it replaces; the biome's stone, or Rock_Stone, if absent")
                  .telling_if_absent()},
             {.on_load = check_ore, .is_strict = true});
  return list("Ores", ore, "only in wgc: veins that are added after the props, in this order");
}

Key population_key() {
  static const FamilyRef population =
      record("population", "Minecraft Beta 1.7.3's lakes, dungeons, ores, trees, plants, springs and snow.",
             {integer("BaseY", 0, "the height at which Beta's 128 levels start", room_for_levels),
              list("Blocks",
                   record("block pair", "One of Beta's blocks, and what the world calls it.",
                          {text("Beta", "", "such as log or log@1").required(), text("Solid", "", "the block's name"),
                           text("Fluid", "", "the fluid's name")},
                          {.on_load = [](const Node& n) { return check_beta_block(n, "Beta"); }, .is_strict = true}),
                   "each is read as Beta's, and the first for one of Beta's is written"),
              list("Biomes",
                   record("biome pair", "One of the world's biomes, and what it counts as.",
                          {text("Name", "", "the biome's id").required(), beta_biome_key("Beta"),
                           number("Temperature", 0,
                                  "snow falls below 0.5; 0.2 for a cold biome and 0.9 for others if absent", fraction)
                               .telling_if_absent()},
                          strict),
                   "those that are not listed follow Beta's climate"),
              steps_key()},
             strict);
  return child("Population", population, "only in wgc: Beta population, as the last stage");
}

void lower_decoration(const Node& owner, const DecorationDefaults& defaults, WorldLowering& shared, WorldModel& model) {
  Lowering lowering(shared, "decoration");
  if (const std::vector<Ore> ores = ores_of(owner, defaults, lowering, shared.palette); !ores.empty())
    model.ores = to_bytes(ores);
  const Node* population = owner.child("Population");
  if (population == nullptr) return;
  PopulationPlan plan{population->integer("BaseY"), steps_of(population, shared.reporter)};
  translate_blocks(*population, defaults, lowering, shared.palette, plan);
  map_biomes(*population, model, shared.reporter, plan);
  model.population = to_bytes(plan);
}

}  // namespace wgc::frontend::hytale
