#include "frontend/hytale/props/stages.h"

#include <deque>
#include <set>

#include <fmt/format.h>

#include "frontend/hytale/props/lowering.h"
#include "frontend/hytale/props/prefab_shelf.h"
#include "frontend/hytale/props/turned_materials.h"
#include "frontend/hytale/resolver.h"
#include "frontend/limits.h"

namespace wgc::frontend::hytale {
namespace {

// What the props of a stage declare, taken together.
class Reach {
 public:
  explicit Reach(bool is_later) : is_later_(is_later) {}

  void add(const Placed& placed) {
    range_ = greatest(range_, placed.read_range + placed.write_range);
    writers_ = hull(writers_, flipped(placed.write));
    if (!placed.read.empty()) input_ = hull(input_, grown(flipped(placed.write), placed.read));
  }

  StageShape shape() const {
    constexpr CellBox tile{{}, {tile_size, world_height, tile_size}};
    StageShape shape{tile, tile, !is_later_};
    const auto tiles_up = [](std::int32_t blocks) { return -floor_div(-blocks, tile_size); };
    for (const int axis : {0, 2}) {
      const auto set = [&](CellBox& box, std::int32_t min, std::int32_t max) {
        box.min[axis] = min, box.max[axis] = max;
      };
      if (!is_later_) {
        const std::int32_t reach = range_[axis];
        set(shape.window, -reach, tile_size + reach);
        set(shape.view, -tile_size * tiles_up(reach), tile_size * ((reach + 1) / tile_size + 2));
        continue;
      }
      set(shape.window, std::min(0, writers_.min[axis]), tile_size + std::max(0, writers_.max[axis] - 1));
      if (input_.empty()) continue;
      set(shape.view, tile_size * floor_div(input_.min[axis], tile_size),
          tile_size * (tiles_up(input_.max[axis] - 1) + 1));
    }
    return shape;
  }

 private:
  bool is_later_;
  Cell range_;
  CellBox writers_, input_;
};

// By how much a box of a stage's shape goes beyond its tile.
std::int32_t margin_of(const CellBox& box) {
  return std::max({0, -box.min.x, -box.min.z, box.max.x - tile_size, box.max.z - tile_size});
}

// The fields of one biome in one stage.
class Share {
 public:
  Share(WorldLowering& shared, PrefabShelf& shelf, std::string name, BiomeId its_biome)
      : biome(its_biome), lowering_(shared, shelf, std::move(name)) {}

  void add_field(const Node& field, Reach& reach) {
    Choices choices;
    const Distributed all = field.child("PropDistribution") != nullptr
                                ? lowering_.distribution(field.child("PropDistribution"), choices)
                                : Distributed{{{lowering_.positions(field.child("Positions")),
                                                lowering_.assignments(field.child("Assignments"), choices)}}};
    PropField lowered;
    double most_work = 0;
    for (const Placed& placed : choices.props) {
      reach.add(placed);
      most_work = std::max(most_work, placed.work);
      lowered.choices.push_back({placed.prop, placed.write, lowering_.is_later() ? placed.read : CellBox{}});
    }
    for (const auto& [prop, number] : choices.numbers)
      note_if_widest(prop != nullptr ? *prop : field, choices.props[number]);
    const StageShape shape = reach.shape();
    if (const std::int32_t margin = margin_of(hull(shape.window, shape.view)); margin > widest_prop_reach) {
      if (margin >= 1 << 28) {
        lowering_.exceed(
            field,
            "a Pitch or Roll lays a column of unlimited height on its side, so these props reach past the limit; "
            "give their column scanners RelativeToPosition, or turn them by Yaw only");
      }
      lowering_.exceed(field, fmt::format("these props reach {} blocks sideways, more than the limit of {}", margin,
                                          widest_prop_reach));
    }
    for (const auto& [provider, choice] : all.sources) {
      lowered.provider = provider;
      lowered.kernel = lowering_.add_kernel(field, {.name = "choice", .results = {choice.value}});
      lowering_.map_prop_field(field, size_of(fields_));
      fields_.push_back(lowered);
      owners_.push_back({&field, lowering_.work_of(lowered.kernel) + most_work});
    }
  }

  // Every biome asks for all points of a tile's window, but each point is used by one biome only.
  struct Work {
    double asking = 0, placing = 0;
    double of_costliest = -1;
    const Node* costliest = nullptr;
  };

  void check_work(const StageShape& shape, Work& work) {
    double placing = 0;
    for (std::size_t i = 0; i < fields_.size(); ++i) {
      const auto [field, per_point] = owners_[i];
      const Workload::Query query =
          lowering_.check_query(*field, fields_[i].provider, point_of(shape.window.max - shape.window.min));
      work.asking += query.work;
      placing += query.points * per_point;
      if (const double own = query.work + query.points * per_point; own > work.of_costliest) {
        work.of_costliest = own;
        work.costliest = field;
      }
    }
    work.placing = std::max(work.placing, placing);
  }

  ir::Unit finish(const StageShape& shape) && {
    ir::Unit unit = std::move(lowering_).finish();
    unit.tables.props.shape = shape;
    unit.tables.props.fields = std::move(fields_);
    return unit;
  }

  const BiomeId biome;
  struct {
    const Node* prop = nullptr;
    std::int32_t margin = 0;
  } widest;

 private:
  void note_if_widest(const Node& prop, const Placed& placed) {
    Reach alone(lowering_.is_later());
    alone.add(placed);
    const std::int32_t margin = margin_of(alone.shape().window);
    const auto place = [](const Node& node) {
      return std::pair(std::string_view(node.origin.file->name()), node.origin.offset);
    };
    if (margin > widest.margin || (margin == widest.margin && margin > 0 && place(prop) < place(*widest.prop)))
      widest = {&prop, margin};
  }

  struct Owner {
    const Node* field;
    double work_per_point;
  };

  PropLowering lowering_;
  std::vector<PropField> fields_;
  std::vector<Owner> owners_;
};

using FieldsByBiome = std::map<BiomeId, Nodes>;

std::map<std::int32_t, FieldsByBiome> fields_by_runtime(const std::vector<BuiltBiome>& biomes, Reporter& reporter) {
  std::map<std::int32_t, FieldsByBiome> stages;
  for (std::size_t biome = 0; biome < biomes.size(); ++biome) {
    for (const Node* field : biomes[biome].node->list("Props")) {
      if (field->is_neutral()) continue;
      stages[field->integer("Runtime")][static_cast<BiomeId>(biome)].push_back(field);
      if (stages.size() <= limit::prop_stages) continue;
      reporter.error(field->origin_of("Runtime"), "limit",
                     fmt::format("the world has more values of Runtime than the limit of {}", limit::prop_stages));
      throw GiveUp{};
    }
  }
  return stages;
}

}  // namespace

std::vector<StageWork> lower_props(const std::vector<BuiltBiome>& biomes, const Library& library, WorldLowering& shared,
                                   ir::World& world) {
  PrefabShelf shelf(library.packs(), shared, world.model.prefabs);
  std::vector<StageWork> all;
  for (const auto& [runtime, by_biome] : fields_by_runtime(biomes, shared.reporter)) {
    Reach reach(shared.dialect == Dialect::Later);
    std::deque<Share> shares;
    for (const auto& [biome, fields] : by_biome) {
      Share& share =
          shares.emplace_back(shared, shelf, fmt::format("{}, runtime {}", biomes[biome].name, runtime), biome);
      for (const Node* field : fields) share.add_field(*field, reach);
    }
    const StageShape shape = reach.shape();
    PropStage& stage = world.model.stages.emplace_back(runtime, margin_of(shape.window));
    if (shared.source_map != nullptr) {
      const Share& share = *std::ranges::max_element(shares, {}, [](const Share& each) { return each.widest.margin; });
      SourceMap::Margin& margin =
          shared.source_map->margins.emplace_back(share.widest.margin, biomes[share.biome].name);
      if (share.widest.prop != nullptr) margin.prop = source_of(*share.widest.prop);
    }

    Share::Work work{.costliest = by_biome.begin()->second.front()};
    for (Share& share : shares) {
      share.check_work(shape, work);
      stage.shares.push_back({share.biome, size_of(world.units)});
      world.units.push_back(std::move(share).finish(shape));
      if (!list_turned_materials(world.units.back().tables, world.model.prefabs, shared.palette)) {
        shared.reporter.error(by_biome.at(stage.shares.back().biome)[0]->origin, "limit",
                              fmt::format("the world has more materials than the limit of {}", limit::ids));
        throw GiveUp{};
      }
    }
    all.push_back({work.asking + work.placing, margin_of(shape.view), work.costliest->origin});
  }
  return all;
}

}  // namespace wgc::frontend::hytale
