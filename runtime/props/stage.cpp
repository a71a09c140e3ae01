#include "runtime/props/stage.h"

#include "runtime/positions/box_dependence.h"
#include "runtime/positions/query.h"
#include "runtime/props/run.h"
#include "runtime/terrain/biome_window.h"

namespace wgc {
namespace {

constexpr CellBox first_tile{{0, 0, 0}, {tile_size, world_height, tile_size}};

// The union of a box of the stage's shape over some tiles.
CellBox around(const CellBox& tiles, const CellBox& shape) {
  return {tiles.min + shape.min, tiles.max - first_tile.max + shape.max};
}

template <typename Visit>
void each_tile(const CellBox& tiles, Visit visit) {
  for (std::int32_t x = tiles.min.x; x < tiles.max.x; x += tile_size) {
    for (std::int32_t z = tiles.min.z; z < tiles.max.z; z += tile_size) visit(first_tile + Cell{x, 0, z});
  }
}

Box to_query(const CellBox& box) { return {point_of(box.min), point_of(box.max)}; }

class FieldPlacer {
 public:
  FieldPlacer(Workshop& shop, Neighbours& before, const BiomeWindow& biomes, BiomeId biome)
      : shop_(shop), shape_(shop.tables.shape), before_(before), biomes_(biomes), biome_(biome) {
    points_.reserve(4 * lane_count);
  }

  // `home` is a box around the biome's columns.
  void place(const PropField& field, const CellBox& tiles, const CellBox& home) {
    if (!field.by_tile && ask_once(field, tiles, home)) return place_points(field, tiles);
    each_tile(tiles, [&](const CellBox& tile) {
      ask(field, around(tile, shape_.window));
      place_points(field, tile);
    });
  }

 private:
  void ask(const PropField& field, const CellBox& box) {
    points_.clear();
    query_positions(shop_.instance, field.provider, to_query(box), points_);
  }

  // False if the tiles' own queries might disagree about a point.
  bool ask_once(const PropField& field, const CellBox& tiles, const CellBox& home) {
    CellBox reach;
    for (const PropField::Choice& choice : field.choices) {
      const CellBox level{{choice.gate.min.x, 0, choice.gate.min.z}, {choice.gate.max.x, 1, choice.gate.max.z}};
      if (choice.child == none) continue;
      reach = hull(reach, intersection(swept(first_tile, flipped(level)), swept(first_tile, flipped(choice.writes))));
    }
    const CellBox wanted = intersection(around(tiles, intersection(reach, shape_.window)), home);
    points_.clear();
    if (wanted.empty()) return true;
    const BoxDependence dependence = box_dependence(shop_.instance.tables().providers, field.provider);
    if (!dependence.blurred) return ask(field, wanted), true;
    const double blur = dependence.blur_at(std::abs(tiles.min.x) + std::abs(tiles.min.z) + 4 * widest_prop_reach);
    if (!(blur < widest_prop_reach)) return false;
    const std::int32_t width = floor_to_int(blur) + 1;
    const Cell slack{width, 0, width};
    const CellBox sensitive{reach.min - slack, reach.max + slack};
    if (dependence.fringe == 0 ? blur >= 0.5 : !shape_.window.covers(sensitive)) return false;
    ask(field, {wanted.min - slack, wanted.max + slack});
    return std::ranges::none_of(points_, [&](const Point& p) { return is_near_a_window(p, blur, sensitive); });
  }

  // Whether the point is within `blur` of a face of any tile's window, among the faces that cut `sensitive`.
  bool is_near_a_window(const Point& p, double blur, const CellBox& sensitive) const {
    const CellBox& window = shape_.window;
    return std::ranges::any_of(std::array{0, 2}, [&](int axis) {
      const auto is_near = [&](std::int32_t face) {
        return std::abs(p[axis] - face - tile_size * std::floor((p[axis] - face) / tile_size + 0.5)) <= blur;
      };
      return (sensitive.min[axis] < window.min[axis] && is_near(window.min[axis])) ||
             (sensitive.max[axis] > window.max[axis] && is_near(window.max[axis]));
    });
  }

  void place_points(const PropField& field, const CellBox& tiles) {
    Box window = to_query(around(tiles, shape_.window));
    if (!shape_.drops_points_outside_heights)
      window = {{window.min.x, -infinity, window.min.z}, {window.max.x, infinity, window.max.z}};
    std::erase_if(points_, [&](const Point& p) {
      return !window.holds(p) || biomes_.at({floor_to_int(p.x), floor_to_int(p.z)}) != biome_;
    });
    for (std::size_t first = 0; first < points_.size(); first += lane_count) {
      const auto batch = std::span(points_).subspan(first, std::min<std::size_t>(points_.size() - first, lane_count));
      shop_.positions = batch;
      shop_.instance.run(field.kernel, shop_.instance.load_points(field.kernel, batch));
      const Lanes choices = shop_.instance.numbers(field.kernel);
      for (std::size_t i = 0; i < batch.size(); ++i) {
        shop_.positions = batch.subspan(i, 1);
        if (choices[i] >= 0) place_prop(field.choices[static_cast<Index>(choices[i])], cell_of(batch[i]), tiles);
      }
    }
  }

  void place_prop(const PropField::Choice& choice, const Cell& cell, const CellBox& tiles) {
    if (choice.child == none || !meets(choice.writes + Cell{cell.x, 0, cell.z}, tiles)) return;
    const auto run = [&](const CellBox& written) {
      run_prop({shop_, {}, {around(written, shape_.view), &before_}, written}, choice.child, cell);
    };
    CellBox reached;
    each_tile(tiles, [&](const CellBox& tile) {
      if (!meets(choice.gate + cell, tile) || !around(tile, shape_.window).holds({cell.x, 0, cell.z})) return;
      if (!choice.read_gate.empty() && !meets(choice.read_gate + cell, around(tile, shape_.view))) return;
      if (choice.by_tile) return run(tile);
      reached = hull(reached, tile);
    });
    if (!reached.empty()) run(reached);
  }

  Workshop& shop_;
  const StageShape& shape_;
  Neighbours& before_;
  const BiomeWindow& biomes_;
  BiomeId biome_;
  std::vector<Point> points_;
};

}  // namespace

Patch place_props(Worker& worker, Index stage, Spot patch) {
  const auto number = static_cast<std::uint8_t>(stage);
  const Doing preparing(worker.activity, {Doing::Step::Props, number});
  const PropStage& units = worker.world.model.stages[stage];
  const CellBox tiles = cells_of_patch(patch);
  Neighbours before(worker, stage, patch);
  Canvas canvas(worker.cells, before.at(patch));
  const BiomeWindow biomes(worker, chunk_of({tiles.min.x, tiles.min.z}), units.reach);
  for (const PropStage::Share& share : units.shares) {
    const CellBox home = biomes.bounds_of(share.biome);
    if (home.empty()) continue;
    Workshop shop(worker, worker.instance(share.unit), canvas);
    if (!meets(home, around(tiles, shop.tables.shape.window))) continue;
    FieldPlacer placer(shop, before, biomes, share.biome);
    for (Index field = 0; field < shop.tables.fields.size(); ++field) {
      const Doing placing(worker.activity, {Doing::Step::Props, number, static_cast<std::uint16_t>(field), share.unit});
      placer.place(shop.tables.fields[field], tiles, home);
    }
  }
  return std::move(canvas).finish();
}

}  // namespace wgc
