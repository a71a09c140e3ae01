#include "runtime/props/run.h"

#include "runtime/props/scanners.h"

namespace wgc {
namespace {

struct Runner {
  bool operator()(const prop::Sequence& sequence) const {
    for (const Index child : sequence.children) {
      if (run_prop(site, child, cell) && sequence.stops_when_found) return true;
    }
    return !sequence.stops_when_found && !sequence.children.empty();
  }

  bool operator()(const prop::Pick& pick) const {
    return run_prop(site, pick.children[shop.random_at(pick.random, cell).pick(pick.weights)], cell);
  }

  bool operator()(const prop::Select& select) const {
    shop.instance.run(select.kernel, shop.instance.load_points(select.kernel, std::array{point_of(cell)}));
    const double choice = shop.instance.numbers(select.kernel)[0];
    return choice >= 0 && run_prop(site, select.children[static_cast<Index>(choice)], cell);
  }

  bool operator()(const prop::Move& move) const { return run_prop(site, move.child, cell + move.offset); }
  bool operator()(const prop::Turn& turn) const {
    return run_prop(site.turned_about(cell, turn.rotation), turn.child, cell);
  }

  bool operator()(const prop::Masked& masked) const {
    const PropSite::MaskChain link{shop.tables.masks[masked.mask], site.masks};
    return run_prop({shop, site.coordinates, site.read, site.write, &link}, masked.child, cell, yaw);
  }

  bool operator()(const prop::Gate& gate) const {
    if (meets(gate.box + cell, site.own_write_box())) run_prop(site, gate.child, cell, yaw);
    return true;
  }

  bool operator()(const prop::Scan& scan) const {
    std::vector<Cell> places;
    find_matches(site, scan.scanner, scan.pattern, cell, places);
    std::vector<Rotation> yaws;
    for (std::size_t i = 0; scan.random != none && i < places.size(); ++i) yaws.push_back(drawn_yaw(scan, places[i]));
    bool found = false;
    for (std::size_t i = 0; i < places.size(); ++i)
      found |= run_prop(site, scan.child, places[i], yaws.empty() ? scan.sides[0].yaw : yaws[i]);
    return found;
  }

  Rotation drawn_yaw(const prop::Scan& scan, const Cell& place) const {
    std::array<Rotation, 4> open{};
    int count = 0;
    for (const prop::Scan::Side& side : scan.sides) {
      if (side.pattern == none || matches(shop.instance, side.pattern, Probe(site, place)) != 0)
        open[count++] = side.yaw;
    }
    return open[shop.random_at(scan.random, place).below(count)];
  }

  bool operator()(const prop::Locate& locate) const {
    std::int32_t left = locate.cap;
    const auto test = [&](const Probe& probe, Mask lanes) {
      return matches(shop.instance, locate.pattern, probe, lanes);
    };
    const auto take = [&](const Cell& place) {
      if (left == 0) return true;
      run_prop(site, locate.child, place);
      return --left == 0;
    };
    if (left != 0) walk_scanner(site, locate.scanner, cell, {test, std::ref(take)});
    return left != locate.cap;
  }

  bool operator()(const prop::Orient& orient) const {
    const auto test = [&](const Probe& probe, Mask lanes) {
      Mask any = 0;
      for (const Rotation rotation : orient.rotations)
        any |= matches(shop.instance, orient.pattern, probe.turned(rotation), lanes);
      return any;
    };
    bool found = false;
    const auto take = [&](const Cell& place) {
      std::vector<Rotation> rotations = orient.rotations;
      std::erase_if(rotations, [&](Rotation rotation) {
        return matches(shop.instance, orient.pattern, Probe(site, place).turned(rotation)) == 0;
      });
      place_oriented(orient, place, rotations);
      return found = true;
    };
    walk_scanner(site, orient.scanner, cell, {test, std::ref(take)});
    return found;
  }

  void place_oriented(const prop::Orient& orient, const Cell& place, std::span<const Rotation> rotations) const {
    using Mode = prop::Orient::Mode;
    if (orient.mode == Mode::Random)
      rotations =
          rotations.subspan(shop.random_at(orient.random, place).below(static_cast<std::int32_t>(rotations.size())));
    for (const Rotation rotation : orient.mode == Mode::All ? rotations : rotations.first(1)) {
      run_prop(site.turned_about(place, rotation), orient.child, place);
    }
  }

  bool operator()(const prop::Cluster& cluster) const {
    const CellBox space = site.own_write_box();
    const std::int32_t range = cluster.range;
    if (!meets({{cell.x - range, space.min.y, cell.z - range}, {cell.x + range, space.max.y, cell.z + range}}, space))
      return true;
    const std::vector<double>& chances = chances_of(cluster);
    Random random = shop.random_at(cluster.random, {cell.x, cell.z, 0});
    auto chance = chances.begin();
    for (std::int32_t x = cell.x - range; x < std::min(cell.x + range, space.max.x); ++x) {
      for (std::int32_t z = cell.z - range; z < cell.z + range; ++z) {
        if (random.real() > *chance++) continue;
        const Index child = cluster.children[random.pick(cluster.weights)];
        if (!space.holds({x, space.min.y, z})) continue;
        run_in_column(cluster, child, {x, cell.y, z}, {{x, space.min.y, z}, {x + 1, space.max.y, z + 1}});
      }
    }
    return true;
  }

  // By x and then z. The curve is the same for every cluster, so it is evaluated once.
  const std::vector<double>& chances_of(const prop::Cluster& cluster) const {
    std::vector<double>& chances = shop.instance.table_for(&cluster);
    if (!chances.empty()) return chances;
    for (std::int32_t x = -cluster.range; x < cluster.range; ++x) {
      for (std::int32_t z = -cluster.range; z < cluster.range; ++z) {
        shop.instance.argument(cluster.kernel, 0)[0] = length(point_of({x, 0, z}));
        shop.instance.run(cluster.kernel, 1);
        chances.push_back(shop.instance.numbers(cluster.kernel)[0]);
      }
    }
    return chances;
  }

  void run_in_column(const prop::Cluster& cluster, Index child, const Cell& place, const CellBox& column) const {
    PropSite narrow = site.reading_canvas();
    narrow.write = site.coordinates.to_world(column);
    if (!cluster.reads_whole_space) narrow.read.box = narrow.write;
    std::optional<Patch> before;
    if (cluster.reads_before_writing) narrow.read.only = &before.emplace(shop.canvas.snapshot());
    run_prop(narrow, child, place);
  }

  bool operator()(const prop::Blocks& list) const {
    for (const prop::Blocks::Block& block : list.blocks)
      site.put(cell + block.offset, static_cast<MaterialId>(block.material), yaw);
    return true;
  }

  bool operator()(const prop::Paint& box) const { return paint(site, box, cell), true; }
  bool operator()(const prop::Terrain& terrain) const { return raise_terrain(site, terrain, cell), true; }
  bool operator()(const prop::Pond& pond) const { return fill_pond(site, pond, cell); }
  bool operator()(const prop::Stamp& prefabs) const { return stamp(site, prefabs, cell, yaw), true; }

  const PropSite& site;
  Workshop& shop;
  const Cell& cell;
  Rotation yaw;
};

}  // namespace

bool run_prop(const PropSite& site, Index prop, const Cell& cell, Rotation yaw) {
  return std::visit(Runner{site, site.shop, cell, yaw}, site.shop.tables.props[prop]);
}

}  // namespace wgc
