#include "frontend/hytale/props/turned_materials.h"

#include <map>

#include "ir/references.h"
#include "runtime/overloaded.h"

namespace wgc::frontend::hytale {
namespace {

// A bit for each Rotation.
using Rotations = Mask;

Rotations turned(Rotations all, Rotation by) {
  Rotations sums = 0;
  for (const int each : each_lane(all)) sums |= lane_bit(add_angles(static_cast<Rotation>(each), by));
  return sums;
}

// Under which rotations each prop can run. Parents come last, so one pass from the end reaches all.
std::vector<Rotations> rotations_of(const PropTables& tables) {
  std::vector<Rotations> all(tables.props.size());
  for (const PropField& field : tables.fields) {
    for (const PropField::Choice& choice : field.choices) all[choice.child] = lane_bit(0);
  }
  for (Index i = size_of(all); i-- > 0;) {
    const auto pass_on = [&](Index child, Rotation by) { all[child] |= turned(all[i], by); };
    match(
        tables.props[i], [&](const prop::Turn& turn) { pass_on(turn.child, turn.rotation); },
        [&](const prop::Scan& scan) {
          for (const prop::Scan::Side& side : scan.sides) pass_on(scan.child, side.yaw);
        },
        [&](const prop::Orient& orient) {
          for (const Rotation rotation : orient.rotations) pass_on(orient.child, rotation);
        },
        [&](const prop::Stamp& stamp) {
          for (const prop::Stamp::Child& spawned : stamp.spawned) pass_on(spawned.child, spawned.yaw);
        },
        [&](const auto& other) {
          each_reference(other, ir::Table::Props, [&](ir::Table table, Index child) {
            if (table == ir::Table::Props) pass_on(child, 0);
          });
        });
  }
  return all;
}

}  // namespace

bool list_turned_materials(const UnitTables& tables, std::span<const Prefab> prefabs, Palette& palette) {
  const std::vector<Rotations> rotations = rotations_of(tables.props);
  std::vector<Rotations> by_material(palette.material_count());
  std::map<Index, Rotations> by_prefab;
  Rotations of_kernels = 0;
  for (Index i = 0; i < rotations.size(); ++i) {
    match(
        tables.props.props[i],
        [&](const prop::Blocks& list) {
          for (const prop::Blocks::Block& block : list.blocks) by_material[block.material] |= rotations[i];
        },
        [&](const prop::Stamp& stamp) {
          for (const std::vector<Index>& list : stamp.lists) {
            for (const Index prefab : list) by_prefab[prefab] |= rotations[i];
          }
        },
        [&](const prop::Paint&) { of_kernels |= rotations[i]; },
        [&](const prop::Terrain&) { of_kernels |= rotations[i]; },
        [&](const prop::Pond&) { of_kernels |= rotations[i]; }, [](const auto&) {});
  }
  for (const MaterialId material : tables.symbols) by_material[material] |= of_kernels;
  for (const auto& [prefab, its_rotations] : by_prefab) {
    for (const Prefab::Entry& entry : prefabs[prefab].entries) {
      if (entry.material != Prefab::filler) by_material[entry.material] |= its_rotations;
    }
  }
  for (std::size_t material = 0; material < by_material.size(); ++material) {
    for (const int by : each_lane(by_material[material] & ~lane_bit(0))) {
      if (!palette.turned(static_cast<MaterialId>(material), static_cast<Rotation>(by))) return false;
    }
  }
  return true;
}

}  // namespace wgc::frontend::hytale
