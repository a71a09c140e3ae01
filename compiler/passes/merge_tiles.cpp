// Finds the props and fields that cannot tell one tile from several, so that the runtime runs or asks them once for a
// patch.
//
// The boxes that props declare are often wrong, and the game's blocks depend on that. So this works out which columns
// a prop can really read and write. If, wherever it can write into a tile, all that it can read lies in that tile's
// view, and nothing in it looks at the edge of the space that it writes, then a larger space changes nothing.
#include <algorithm>

#include "compiler/passes/passes.h"
#include "runtime/overloaded.h"
#include "runtime/positions/box_dependence.h"

namespace wgc::compiler {
namespace {

constexpr CellBox own_column = box_of({});
// Arithmetic on larger boxes can wrap. A column scanner that is turned on its side declares one.
constexpr CellBox safe_to_move{{-(1 << 29), 0, -(1 << 29)}, {1 << 29, 1, 1 << 29}};

// The box's columns, with y from 0 to 1.
CellBox flat(const CellBox& box) {
  return box.empty() ? CellBox{} : CellBox{{box.min.x, 0, box.min.z}, {box.max.x, 1, box.max.z}};
}

CellBox under_any_yaw(const CellBox& box) {
  CellBox all;
  for (Rotation yaw = 0; yaw < 4; ++yaw) all = hull(all, Orientation::of(yaw)(box));
  return all;
}

bool stays_within(const CellBox& inner, const CellBox& outer) { return inner.empty() || outer.covers(inner); }

// Flat, and relative to the prop's cell.
struct Footprint {
  CellBox reads, writes;
  bool sees_edge = false;

  void add(const Footprint& other) {
    *this = {hull(reads, other.reads), hull(writes, other.writes), sees_edge || other.sees_edge};
  }
  Footprint from_any_of(const CellBox& cells) const { return {swept(cells, reads), swept(cells, writes), sees_edge}; }
  // Under a pitch or a roll, the heights that scanners go through are those of the view.
  Footprint turned(Rotation rotation) const {
    const Orientation turn = Orientation::of(rotation);
    return is_upright(rotation) ? Footprint{turn(reads), turn(writes), sees_edge} : Footprint{.sees_edge = true};
  }
};

class Footprints {
 public:
  explicit Footprints(const ir::Unit& unit) : unit_(unit), pattern_reads_(unit.kernels.size()) {
    for (const Scanner& scanner : unit.tables.props.scanners) candidates_.push_back(candidates_of(scanner));
    for (const Prop& prop : unit.tables.props.props) props_.push_back(std::visit(*this, prop));
  }
  Footprints(const Footprints&) = delete;
  Footprints& operator=(const Footprints&) = delete;
  ~Footprints() = default;

  const Footprint& operator[](Index prop) const { return props_[prop]; }

  Footprint operator()(const prop::Sequence& sequence) const { return of_all(sequence.children); }
  Footprint operator()(const prop::Pick& pick) const { return of_all(pick.children); }
  Footprint operator()(const prop::Select& select) const { return of_all(select.children); }
  Footprint operator()(const prop::Move& move) const {
    return props_[move.child].from_any_of(flat(box_of(move.offset)));
  }
  Footprint operator()(const prop::Turn& turn) const { return props_[turn.child].turned(turn.rotation); }
  Footprint operator()(const prop::Masked& masked) const { return props_[masked.child]; }

  Footprint operator()(const prop::Gate& gate) const {
    Footprint child = props_[gate.child];
    child.sees_edge |= !stays_within(child.writes, flat(gate.box));
    return child;
  }

  Footprint operator()(const prop::Scan& scan) {
    Footprint each = props_[scan.child];
    each.add({.reads = flat(reads_of(scan.pattern))});
    for (const prop::Scan::Side& side : scan.sides) {
      if (side.pattern != none) each.add({.reads = flat(reads_of(side.pattern))});
    }
    return each.from_any_of(candidates_[scan.scanner]);
  }

  Footprint operator()(const prop::Locate& locate) {
    Footprint each = props_[locate.child];
    each.add({.reads = flat(reads_of(locate.pattern))});
    return each.from_any_of(candidates_[locate.scanner]);
  }

  Footprint operator()(const prop::Orient& orient) {
    Footprint unturned = props_[orient.child];
    unturned.add({.reads = flat(reads_of(orient.pattern))});
    Footprint each;
    for (const Rotation rotation : orient.rotations) each.add(unturned.turned(rotation));
    return each.from_any_of(candidates_[orient.scanner]);
  }

  Footprint operator()(const prop::Cluster& cluster) const {
    const Footprint children = of_all(cluster.children);
    return {
        .writes = flat({{-cluster.range, 0, -cluster.range}, {cluster.range, 1, cluster.range}}),
        .sees_edge = cluster.reads_whole_space && (children.sees_edge || !stays_within(children.reads, own_column))};
  }

  Footprint operator()(const prop::Blocks& list) const {
    Footprint all;
    for (const prop::Blocks::Block& block : list.blocks) all.add({.writes = flat(box_of(block.offset))});
    return all;
  }

  Footprint operator()(const prop::Paint& paint) const { return {.writes = flat(paint.box)}; }
  Footprint operator()(const prop::Terrain& terrain) const { return {{}, flat(terrain.written), terrain.has_rim}; }
  Footprint operator()(const prop::Pond& pond) const { return {flat(pond.box), flat(pond.box)}; }

  Footprint operator()(const prop::Stamp& stamp) {
    Footprint all{.writes = flat(stamp.extent), .sees_edge = stamp.has_chances && stamp.draws_only_inside};
    for (const prop::Stamp::Child& spawned : stamp.spawned) {
      const Footprint& child = props_[spawned.child];
      all.add(Footprint{{}, under_any_yaw(child.writes), child.sees_edge}.from_any_of(flat(box_of(spawned.offset))));
    }
    if (stamp.molding.scanner != none) {
      const CellBox ground = swept(candidates_[stamp.molding.scanner], flat(reads_of(stamp.molding.pattern)));
      all.sees_edge |= !stamp.spawned.empty() || !stays_within(ground, own_column);
    }
    if (stamp.turns) all.writes = under_any_yaw(all.writes);
    return all;
  }

 private:
  Footprint of_all(const std::vector<Index>& children) const {
    Footprint all;
    for (const Index child : children) all.add(props_[child]);
    return all;
  }

  CellBox candidates_of(const Scanner& any) const {
    CellBox all;
    match(
        any,
        [&](const scanner::Area& area) {
          for (const Cell& offset : area.offsets) all = hull(all, flat(box_of(offset)));
          all = swept(all, candidates_[area.child]);
        },
        [&](const scanner::Line& line) {
          all = swept(flat(hull(box_of(line.first), box_of(line.first + line.step * (line.count - 1)))),
                      candidates_[line.child]);
        },
        [&](const scanner::Queue& queue) {
          for (const Index child : queue.children) all = hull(all, candidates_[child]);
        },
        [&](const auto&) { all = own_column; });
    return all;
  }

  // Not flat, since a pattern may be turned on its side.
  CellBox reads_of(Index pattern) {
    if (pattern_reads_[pattern]) return *pattern_reads_[pattern];
    CellBox all;
    const std::vector<bool> live = reachable(unit_, unit_.kernels[pattern].results);
    for (ir::Value value = 0; value < live.size(); ++value) {
      if (!live[value] || unit_[value].op != ir::Op::Primitive) continue;
      match(
          unit_.tables.primitives[unit_[value].detail],
          [&](const primitive::BlockTest& test) { all = hull(all, box_of(test.offset)); },
          [&](const primitive::AllAround& around) {
            all =
                hull(all, swept(around.box + around.centre, Orientation::of(around.rotation)(reads_of(around.kernel))));
          },
          [](const auto&) {});
    }
    return *(pattern_reads_[pattern] = all);
  }

  const ir::Unit& unit_;
  std::vector<std::optional<CellBox>> pattern_reads_;
  std::vector<CellBox> candidates_;
  std::vector<Footprint> props_;
};

}  // namespace

void merge_tiles(Editor& editor) {
  UnitTables& tables = editor.unit().tables;
  const Footprints footprints(editor.unit());
  constexpr CellBox tile{{}, {tile_size, 1, tile_size}};
  for (PropField& field : tables.props.fields) {
    field.by_tile = box_dependence(tables.providers, field.provider).unclean;
    for (PropField::Choice& choice : field.choices) {
      field.by_tile |= !stays_within(flat(choice.gate), safe_to_move);
      if (choice.child == none || footprints[choice.child].sees_edge) continue;
      const Footprint& footprint = footprints[choice.child];
      const CellBox writers = intersection(swept(tile, flipped(footprint.writes)), flat(tables.props.shape.window));
      choice.by_tile = !stays_within(swept(writers, footprint.reads), flat(tables.props.shape.view));
      choice.writes = footprint.writes;
    }
  }
}

}  // namespace wgc::compiler
