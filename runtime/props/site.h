// All that a running prop has at hand.
#pragma once

#include "runtime/props/spaces.h"

namespace wgc {

// What stays the same while one unit's fields are placed on one patch.
class Workshop final : public Surroundings {
 public:
  Workshop(Worker& its_worker, Instance& its_instance, Canvas& its_canvas);

  Random random_at(Index source, const Cell& cell) const { return instance.seeded().randoms[source].at(cell); }
  void set_anchor(Index kernel, const Cell& anchor) const;

  Worker& worker;
  Instance& instance;
  const PropTables& tables;
  const MaterialTable& materials;
  Canvas& canvas;

  // What kernels see of their surroundings.
  std::span<const Point> positions;  // whose columns give the distance to another biome: one for each lane, or for all
  Index terrain_kernel = none;
  Cell terrain_anchor;

 private:
  void edge_distances(Lanes& out) override;
  void terrain_density(Mask lanes, const Lanes& x, const Lanes& y, const Lanes& z, Lanes& out) override;
};

// The spaces and masks under which a prop runs. The boxes are in the world's coordinates.
struct PropSite {
  struct MaskChain {
    const BlockMask& mask;
    const MaskChain* outer;
  };

  CellBox own_write_box() const { return coordinates.from_world(write); }
  CellBox own_read_box() const { return coordinates.from_world(read.box); }

  PropSite turned_about(const Cell& pivot, Rotation rotation) const {
    return {shop, coordinates.turned_about(pivot, rotation), read, write, masks};
  }
  // A site that reads what has been written.
  PropSite reading_canvas() const { return {shop, coordinates, {write, nullptr, &shop.canvas.patch()}, write, masks}; }

  void put(const Cell& own, MaterialId material, Rotation yaw = 0) const {
    put_in_world(coordinates.to_world(own), material, yaw);
  }
  void put_in_world(const Cell& cell, MaterialId material, Rotation yaw) const {
    if (!write.holds(cell)) return;
    for (const MaskChain* link = masks; link != nullptr; link = link->outer) {
      if (!link->mask.allows(shop.materials.kind(material), shop.materials.kind(shop.canvas.patch().at(cell)))) return;
    }
    shop.canvas.set(cell, shop.materials.turned(material, add_angles(coordinates.angles, yaw)));
  }

  Workshop& shop;
  Coordinates coordinates;
  ReadSpace read;
  CellBox write;
  const MaskChain* masks = nullptr;
};

}  // namespace wgc
