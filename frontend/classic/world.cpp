// Lowers a classic world. Each biome is a unit whose material kernel is the whole of its terrain.
#include "frontend/hytale/world.h"

#include <set>

#include <fmt/format.h>

#include "frontend/classic/config.h"
#include "frontend/decoration/decoration.h"
#include "frontend/hytale/chunk_work.h"
#include "frontend/hytale/formulas.h"
#include "frontend/hytale/resolver.h"
#include "frontend/limits.h"

namespace wgc::frontend::hytale {
namespace {

using Domain = ir::Kernel::Domain;

// The children under a key, or else one with every default.
std::vector<Node> children_or_default(const Node& owner, Word key) {
  std::vector<Node> all;
  for (const Node* each : owner.list(key)) all.push_back(*each);
  if (all.empty()) all.emplace_back(owner.entry->keys[*owner.entry->find(key)].family().entries[0], owner.origin);
  return all;
}

Expr noise_at(Lowering& lowering, const std::string& seed, double frequency, SimplexSettings settings = {}) {
  const auto [x, y, z] = lowering.voxel();
  return lowering.builder().call(primitive::Simplex{seed, settings}, {x * frequency, z * frequency});
}

Expr configured_noise(Lowering& lowering, const Node& config, Word key) {
  const Node node = children_or_default(config, key)[0];
  const Subject n{node, lowering};
  return noise_at(lowering, std::string(key), n["Scale"],
                  {.lacunarity = 2, .persistence = n["Persistence"], .octaves = octave_count(n, "Octaves")});
}

class BiomeUnit {
 public:
  BiomeUnit(const Node& config, const Node& biome, WorldLowering& shared)
      : config_(config), biome_(biome), lowering_(shared, biome.text("Name")), p_(lowering_.voxel()) {
    const Expr base = configured_noise(lowering_, config, "HeightNoise");
    const Node bumps = children_or_default(config, "DetailNoise")[0];
    const Expr detail = bumps.number("Strength") * noise_at(lowering_, "DetailNoise", bumps.number("Scale"));
    height_ = clamp(trunc((base + detail + 1) * 32) + 64, 1, 255);
  }

  void move_to(ir::World& world) && {
    const auto add = [&](std::string name, Expr result, ir::Summary summary) {
      return lowering_.add_kernel(biome_, {std::move(name), Domain::Tile, {result.value}, summary});
    };
    lowering_.check_name(biome_, "Name", biome_.text("Name"));
    world.model.biomes.push_back(
        {.name = biome_.text("Name"),
         .unit = size_of(world.units),
         .density = add("density", select(p_.y < height_ && is_carved(p_.y), -1, height_ - p_.y), ir::Summary::Bounds),
         // The material kernel does its own carving, and never asks.
         .solid = add("solid", p_.y.truth(false), ir::Summary::Bounds),
         .material = add("material", select(p_.y < height_, ground(), above_ground()), ir::Summary::Choice),
         .environment = add("environment", lowering_.environment(biome_, ""), ir::Summary::Choice),
         .tint = add("tint", p_.y.number(biome_.integer("Tint") & 0xFFFFFF), ir::Summary::None)});
    world.units.push_back(std::move(lowering_).finish());
  }

 private:
  Expr material(const Node& node, Word key, const Material& named) {
    return lowering_.builder().symbol(lowering_.material_named(node, key, named));
  }
  Expr block(const Node& node, Word key) { return material(node, key, {node.text(key)}); }

  Expr is_carved(Expr y) {
    return y >= config_.number("BedrockLayers") &&
           lowering_.density(config_.child("Caves"), Context({p_.x, y, p_.z})) > 0;
  }

  Expr ground() {
    const Expr stone = block(biome_, "Stone");
    const Expr subsurface = block(biome_, "Subsurface");
    const Expr layer =
        select(p_.y < height_ - 4, stone, select(p_.y < height_ - 1, subsurface, block(biome_, "Surface")));
    const Expr bedrock = material(config_, "BedrockLayers", {"bedrock"});
    return select(p_.y < config_.number("BedrockLayers"), bedrock,
                  select(is_carved(p_.y), lowering_.material(nullptr), layer));
  }

  Expr above_ground() {
    const double sea_level = config_.number("SeaLevel");
    const Expr nothing = lowering_.material(nullptr);
    Expr feature = nothing;
    const Nodes& features = biome_.list("Features");
    for (std::size_t i = features.size(); i-- > 0;) {
      const Node& each = *features[i];
      lowering_.enter(&each);
      const Expr draw =
          lowering_.builder().call(primitive::Draw{fmt::format("Feature{}", i), primitive::PositionHash::Integers},
                                   {p_.x, p_.z, p_.y.number(0)});
      feature = select(draw < each.number("Density"),
                       select(p_.y < height_ + each.number("Height"), block(each, "Block"), nothing), feature);
    }
    const Expr water = material(config_, "SeaLevel", {.fluid = "water", .fluid_level = Material::full_level});
    return select(p_.y < sea_level, water, select(height_ >= sea_level && !is_carved(height_ - 1), feature, nothing));
  }

  const Node& config_;
  const Node& biome_;
  Lowering lowering_;
  Position p_;
  Expr height_{};
};

void lower_biome_map(const Node& config, const std::vector<Node>& biomes, WorldLowering& shared, ir::World& world) {
  Lowering lowering(shared, "biome map");
  const Expr value = configured_noise(lowering, config, "BiomeNoise");
  Expr biome = value.number(0);
  for (std::size_t i = biomes.size(); i-- > 0;) {
    biome = select(biomes[i].number("Min") <= value && value <= biomes[i].number("Max"), static_cast<double>(i), biome);
  }
  world.model.biome_map = {size_of(world.units), lowering.add_kernel(config, {"biome", Domain::Tile, {biome.value}})};
  world.units.push_back(std::move(lowering).finish());
}

}  // namespace

std::optional<ir::World> assemble_classic(const Library& library, const Sources& sources, Reporter& reporter,
                                          SourceMap& map) {
  return unless_failed(library, reporter, [&] {
    Resolver resolver(library, reporter);
    const Node* config = resolver.build(library.subject()->decoded.root)->child("ChunkGeneration");
    if (config == nullptr) throw GiveUp{};
    ir::World world{{.name = library.subject()->id, .blend_radius = 1, .search_radius = 1}};
    WorldLowering shared{
        .reporter = reporter, .dialect = library.dialect(), .source_map = sources.map_sources ? &map : nullptr};
    const std::vector<Node> biomes = children_or_default(*config, "Biomes");
    DecorationDefaults defaults{.grass = "grass"};
    std::set<std::string> names;
    for (const Node& biome : biomes) {
      if (!names.insert(biome.text("Name")).second || names.size() > limit::ids) {
        reporter.error(biome.origin_of("Name"), "bad-node",
                       fmt::format("each biome needs a Name of its own, and there can be {}", limit::ids));
        throw GiveUp{};
      }
      BiomeUnit(*config, biome, shared).move_to(world);
      defaults.stones.push_back(biome.text("Stone"));
    }
    lower_biome_map(*config, biomes, shared, world);
    check_chunk_work(world, {}, sources, config->origin, reporter);
    lower_decoration(*config, defaults, shared, world.model);
    shared.palette.write_to(world.model);
    return world;
  });
}

}  // namespace wgc::frontend::hytale
