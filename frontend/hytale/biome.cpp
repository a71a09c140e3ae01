#include "frontend/hytale/biome.h"

#include <deque>

#include "frontend/hytale/subjects.h"

namespace wgc::frontend::hytale {
namespace {

using ir::Input;
using ir::Summary;

// The blend narrows a density to f32, and what is no greater than this becomes 0.
constexpr double rounds_to_zero = 0x1p-150;

class BiomeUnit {
 public:
  BiomeUnit(const BuiltBiome& built, WorldLowering& shared)
      : node_(*built.node), lowering_(shared, built.name), voxel_(lowering_.voxel()), biome_{built.name} {
    voxel_.edge = lowering_.builder().call(primitive::EdgeDistance{}, {});
  }

  void add_materials() {
    MaterialQuery query = terrain_query();
    const Answer answer = lower_material(lowering_, node_.child("MaterialProvider"), query);
    const Expr material = select(answer.given, answer.material, lowering_.material(nullptr));
    biome_.material = add("material", material, Summary::Choice);
    biome_.reads_density = lowering_.reads_density();
  }

  bool reads_density() const { return biome_.reads_density; }

  // A TerrainDensity provider only compares the density, whereas a graph can see the sign of a zero.
  bool has_terrain_node() const {
    const Node* provider = node_.child("MaterialProvider");
    return reads_density() && (provider->reads & reads::terrain) != 0;
  }

  void add_terrain(bool sign_of_zero_shows, bool is_looked_up) {
    const Node* terrain = node_.child("Terrain");
    const Node* graph = terrain == nullptr ? nullptr : terrain->child("Density");
    const Expr density = lowering_.density(graph, voxel_);
    biome_.density = add("density", sign_of_zero_shows ? density : density + 0.0, Summary::Bounds);
    biome_.solid = add("solid", density > rounds_to_zero, Summary::Bounds);
    if (!is_looked_up) return;
    const Expr anywhere = lowering_.density(graph, Context(lowering_.arguments()));
    biome_.density_at_points = lowering_.add_kernel(node_, {.name = "density_at_points", .results = {anywhere.value}});
  }

  void add_environment_and_tint() {
    const Expr environment = lower_environment(lowering_, node_.child("EnvironmentProvider"), Context(voxel_.p));
    biome_.environment = add("environment", environment, Summary::Choice);
    // The game leaves both distances at 0 here, and not at "far away".
    const Expr zero = lowering_.builder().number(0);
    Context column({voxel_.p.x, zero, voxel_.p.z});
    column.wall = column.edge = zero;
    biome_.tint = add("tint", lower_tint(lowering_, node_.child("TintProvider"), column), Summary::None);
  }

  void move_to(ir::World& world) {
    biome_.unit = size_of(world.units);
    world.model.biomes.push_back(std::move(biome_));
    world.units.push_back(std::move(lowering_).finish());
  }

 private:
  Index add(std::string name, Expr result, Summary summary) {
    return lowering_.add_kernel(node_, {std::move(name), ir::Kernel::Domain::Tile, {result.value}, summary});
  }

  // runtime/terrain/runs.h explains the counters.
  MaterialQuery terrain_query() {
    const auto input = [&](Input which) { return lowering_.builder().input(which); };
    const Expr y = voxel_.p.y;
    const Expr solid = input(Input::Solid);
    Context context = voxel_;
    context.has_terrain = true;
    return {
        .context = context,
        .solid = solid,
        .floor_depth = select(solid, input(Input::RunTop) - y + 1, 0),
        .ceiling_depth = select(solid, y - input(Input::RunBottom) + 1, 0),
        .space_above = select(solid, input(Input::Above), input(Input::Above) - y),
        .space_below = select(equal(y, 0), 0x1p31 - 1, select(solid, input(Input::Below), y - input(Input::Below))),
        .density = [this] { return lowering_.terrain_density(voxel_.p); },
    };
  }

  const Node& node_;
  Lowering lowering_;
  Context voxel_;
  Biome biome_;
};

}  // namespace

void lower_biomes(const std::vector<BuiltBiome>& biomes, WorldLowering& shared, ir::World& world) {
  // Materials come first, since how much they see of the blended density concerns the terrain of every biome.
  std::deque<BiomeUnit> units;
  for (const BuiltBiome& biome : biomes) units.emplace_back(biome, shared).add_materials();
  const bool sign_of_zero_shows = std::ranges::any_of(units, &BiomeUnit::has_terrain_node);
  const bool is_looked_up = std::ranges::any_of(units, &BiomeUnit::reads_density);
  for (BiomeUnit& each : units) {
    each.add_terrain(sign_of_zero_shows, is_looked_up);
    each.add_environment_and_tint();
    each.move_to(world);
  }
}

}  // namespace wgc::frontend::hytale
