#include "frontend/hytale/world.h"

#include <ranges>

#include <fmt/format.h>

#include "frontend/decoration/decoration.h"
#include "frontend/hytale/biome.h"
#include "frontend/hytale/lint/lint.h"
#include "frontend/hytale/map_node.h"
#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/props/stages.h"
#include "frontend/hytale/resolver.h"
#include "frontend/hytale/subjects.h"
#include "frontend/limits.h"
#include "frontend/source/spelling.h"

namespace wgc::frontend::hytale {
namespace {

constexpr int widest_radius = 512;

// A later framework replaces an earlier one of its Type as a whole.
Frameworks frameworks_of(const Node& structure) {
  Frameworks all;
  for (const Node* framework : structure.list("Framework")) {
    const Nodes& entries = framework->list("Entries");
    if (framework->entry->name == "DecimalConstants") {
      all.constants.clear();
      for (const Node* entry : entries) all.constants[entry->text("Name")] = entry->number("Value");
    } else {
      all.positions.clear();
      for (const Node* entry : entries) all.positions[entry->text("Name")] = entry->child("Positions");
    }
  }
  return all;
}

void add_field(const std::string& name, const Node& graph, WorldLowering& shared, ir::World& world) {
  Lowering lowering(shared, "field " + name);
  const Expr value = lowering.density(&graph, Context(lowering.arguments()));
  const Index kernel = lowering.add_kernel(graph, {.name = "field", .results = {value.value}});
  world.model.fields.push_back({name, {size_of(world.units), kernel}});
  world.units.push_back(std::move(lowering).finish());
}

class Assembly {
 public:
  Assembly(const Library& library, Reporter& reporter)
      : library_(library),
        reporter_(reporter),
        id_(library.subject()->id),
        structure_(*library.subject()->decoded.root),
        resolver_(library, reporter),
        shared_{reporter, library.dialect()} {}

  void build() {
    resolver_.use(frameworks_of(structure_));
    if (structure_.is_written("DefaultBiome")) {
      build_biome(structure_.value("DefaultBiome"), "DefaultBiome");
    } else {
      reporter_.error(structure_.origin, "missing-key", "a world structure needs the key DefaultBiome");
    }
    if (!has_named_map()) map_ = resolver_.build(structure_.child("Density"));
    const Nodes& ranges = structure_.list("Biomes");
    for (std::size_t i = 0; i < ranges.size(); ++i) {
      if (ranges[i]->is_written("Biome")) build_range(*ranges[i], i);
    }
    resolver_.use({.are_withheld = true});  // the game asks for spawn positions without them
    spawn_ = resolver_.build(structure_.child("SpawnPositions"));
  }

  bool has_later_nodes() const { return resolver_.has_later_nodes(); }

  void lint(const RangeAnalysis& analysis) { lint::run(library_, resolver_.outcomes(), analysis, reporter_); }

  ir::World lower(const Sources& sources, SourceMap& map) {
    if (sources.map_sources) shared_.source_map = &map;
    WorldModel& model = world_.model;
    model.name = id_;
    model.blend_radius = std::min(structure_.integer("DefaultTransitionDistance") / 2, widest_radius);
    model.search_radius = std::clamp(structure_.integer("MaxBiomeEdgeDistance"), model.blend_radius, widest_radius);
    const std::unique_ptr<NamedMap> named = has_named_map() ? read_named_map() : nullptr;
    if (named) shared_.place_names = named->place_names;
    lower_biomes(biomes_, shared_, world_);
    lower_biome_map(named.get());
    if (spawn_ != nullptr) lower_spawn();
    const auto stages = sources.props ? lower_props(biomes_, library_, shared_, world_) : std::vector<StageWork>{};
    check_chunk_work(world_, stages, sources, structure_.origin, reporter_);
    lower_decoration(structure_, {{"Rock_Stone"}, "grass_block"}, shared_, model);
    for (const std::string& name : sources.fields) lower_export(name);
    shared_.palette.write_to(model);
    return std::move(world_);
  }

 private:
  struct Range {
    const Node* node;
    std::size_t biome;
  };

  // Gives the biome's number. One that is written in place is named after its path of keys.
  std::size_t build_biome(const Value& mention, std::string_view path) {
    std::string name = fmt::format("*{}_{}", id_, path);
    const Node* decoded = nullptr;
    if (const auto* in_place = std::get_if<Nodes>(&mention.data)) {
      decoded = in_place->front();
    } else if (const Asset* asset = library_.require_biome(mention)) {
      name = asset->id;
      decoded = asset->decoded.root;
    } else {
      if (const Asset* rejected = library_.biome(std::get<std::string>(mention.data))) reporter_.need(rejected->file);
      return 0;
    }
    const auto [place, is_new] = numbers_.try_emplace(decoded, biomes_.size());
    if (is_new && biomes_.size() == limit::ids) {
      reporter_.error(mention.origin, "limit",
                      fmt::format("the world has more biomes than the limit of {}", limit::ids));
      throw GiveUp{};
    }
    if (is_new) biomes_.push_back({std::move(name), resolver_.build(decoded)});
    return place->second;
  }

  bool has_named_map() const { return !std::holds_alternative<std::monostate>(structure_.entry->lower); }

  void build_range(const Node& range, std::size_t index) {
    if (!has_named_map() && range.number("Min") > range.number("Max")) {
      reporter_.error(range.origin_of("Min"), "bad-node",
                      fmt::format("Min is {}, above Max, which is {}", range.number("Min"), range.number("Max")));
    }
    ranges_.push_back({&range, build_biome(range.value("Biome"), fmt::format("Biomes_{}_Biome", index))});
  }

  std::unique_ptr<NamedMap> read_named_map() {
    MapNode subject{structure_, {}, reporter_};
    for (const std::unique_ptr<Pack>& pack : library_.packs()) subject.roots.push_back(pack.get());
    if (library_.subject()->folder.empty()) {
      own_folder_ = open_pack(std::filesystem::path(library_.subject()->file->name()).parent_path() / ".", reporter_);
      if (own_folder_) subject.roots.push_back(own_folder_.get());
    }
    std::unique_ptr<NamedMap> map = hytale::lower<std::unique_ptr<NamedMap>>(subject);
    if (!map) throw GiveUp{};  // nothing that follows would make sense
    return map;
  }

  Expr biome_by_density(Lowering& lowering) const {
    Position column = lowering.voxel();
    column.y = lowering.builder().number(0);
    const Expr value = lowering.density(map_, Context(column));
    Expr biome = value.number(0);
    for (const Range& range : std::views::reverse(ranges_)) {
      biome = select(range.node->number("Min") <= value && value <= range.node->number("Max"),
                     static_cast<double>(range.biome), biome);
    }
    return biome;
  }

  Expr biome_by_region(Lowering& lowering, const NamedMap& map) const {
    const Expr region = map.region_at(lowering.builder(), lowering.voxel().x, lowering.voxel().z);
    const std::vector<std::string_view> names(map.regions.begin(), map.regions.end());
    std::set<std::string_view> without_biome(names.begin(), names.end());
    Expr biome = region.number(0);
    for (const Range& range : std::views::reverse(ranges_)) {
      const std::string& name = range.node->text("Name");
      const auto found = std::ranges::find(names, name);
      if (found == names.end()) {
        reporter_.error(range.node->origin_of("Name"), "unknown-region", "the map has no region named " + quote(name),
                        did_you_mean(name, names));
      }
      without_biome.erase(name);
      biome =
          select(equal(region, static_cast<double>(found - names.begin())), static_cast<double>(range.biome), biome);
    }
    if (!without_biome.empty()) {
      reporter_.warn(
          structure_.origin_of("Biomes"), "region-without-biome",
          fmt::format("these regions are not listed, and get the DefaultBiome: {}", fmt::join(without_biome, ", ")));
    }
    return biome;
  }

  void lower_biome_map(const NamedMap* named) {
    Lowering lowering(shared_, "biome map");
    const Expr biome = named != nullptr ? biome_by_region(lowering, *named) : biome_by_density(lowering);
    const Index kernel = lowering.add_kernel(structure_, {"biome", ir::Kernel::Domain::Tile, {biome.value}});
    world_.model.biome_map = {size_of(world_.units), kernel};
    if (named != nullptr) {
      world_.model.map = named->plan(lowering.builder());
      world_.model.map.unit = size_of(world_.units);
    }
    world_.units.push_back(std::move(lowering).finish());
  }

  void lower_spawn() {
    Lowering lowering(shared_, "spawn");
    const Index provider = lowering.positions(spawn_);
    Node asker = *spawn_;
    asker.origin = structure_.origin_of("SpawnPositions");
    asker.via = nullptr;
    lowering.check_query(asker, provider, {infinity, infinity, infinity});
    world_.model.spawn = {size_of(world_.units), provider};
    world_.units.push_back(std::move(lowering).finish());
  }

  // Comes last, since the order of building shows in the rest.
  void lower_export(const std::string& name) {
    const Node* decoded = library_.exported(densities(), name);
    if (decoded == nullptr) {
      reporter_.error({}, "no-export", "no pack exports the density " + quote(name),
                      did_you_mean(name, library_.export_names(densities())));
      return;
    }
    if (std::ranges::count(world_.model.fields, name, &NamedField::name) != 0) return;
    resolver_.use(frameworks_of(structure_));
    add_field(name, *resolver_.build(decoded), shared_, world_);
  }

  const Library& library_;
  Reporter& reporter_;
  const std::string& id_;
  const Node& structure_;
  Resolver resolver_;
  WorldLowering shared_;

  std::vector<BuiltBiome> biomes_;
  std::map<const Node*, std::size_t> numbers_;
  std::vector<Range> ranges_;
  std::unique_ptr<Pack> own_folder_;
  const Node* map_ = nullptr;
  const Node* spawn_ = nullptr;
  ir::World world_;
};

}  // namespace

bool reaches_later_nodes(const Library& library, Reporter& reporter) {
  if (library.subject() == nullptr) return false;
  try {
    if (library.subject()->family == &world_structures()) {
      Assembly assembly(library, reporter);
      assembly.build();
      return assembly.has_later_nodes();
    }
    Resolver resolver(library, reporter);
    resolver.build(library.subject()->decoded.root);
    return resolver.has_later_nodes();
  } catch (const GiveUp&) {
    return false;
  }
}

std::optional<ir::World> unless_failed(const Library& library, Reporter& reporter,
                                       const std::function<ir::World()>& make) {
  if (library.subject() == nullptr) return std::nullopt;
  try {
    ir::World world = make();
    return reporter.failed() ? std::nullopt : std::optional(std::move(world));
  } catch (const GiveUp&) {
    return std::nullopt;
  }
}

std::optional<ir::World> assemble_world(const Library& library, const Sources& sources, Reporter& reporter,
                                        SourceMap& map) {
  return unless_failed(library, reporter, [&] {
    Assembly assembly(library, reporter);
    assembly.build();
    if (sources.lint) assembly.lint(sources.range_analysis);
    return assembly.lower(sources, map);
  });
}

std::optional<ir::World> assemble_field(const Library& library, const std::map<std::string, double>& constants,
                                        Reporter& reporter) {
  return unless_failed(library, reporter, [&] {
    const Asset& asset = *library.subject();
    Resolver resolver(library, reporter);
    resolver.use({constants});
    const Node* graph = resolver.build(asset.decoded.root);

    WorldLowering shared{reporter, library.dialect()};
    ir::World world;
    world.model.name = asset.id;
    add_field(asset.id, *graph, shared, world);
    shared.palette.write_to(world.model);
    return world;
  });
}

}  // namespace wgc::frontend::hytale
