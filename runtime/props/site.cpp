#include "runtime/props/site.h"

#include "runtime/terrain/edges.h"

namespace wgc {

Workshop::Workshop(Worker& its_worker, Instance& its_instance, Canvas& its_canvas)
    : worker(its_worker),
      instance(its_instance),
      tables(instance.tables().props),
      materials(worker.world.materials),
      canvas(its_canvas) {
  instance.surround_with(this);
}

void Workshop::set_anchor(Index kernel, const Cell& anchor) const {
  for (int axis = 0; axis < 3; ++axis) {
    if (instance.reads(kernel, material_argument::anchor + axis))
      instance.argument(kernel, material_argument::anchor + axis).fill(anchor[axis]);
  }
}

void Workshop::edge_distances(Lanes& out) {
  std::shared_ptr<const ChunkEdges> edges;
  Spot chunk;
  for (std::size_t i = 0; i < positions.size(); ++i) {
    const Spot column{floor_to_int(positions[i].x), floor_to_int(positions[i].z)};
    if (!edges || chunk_of(column) != chunk) edges = chunk_edges(worker, chunk = chunk_of(column));
    out[i] = edges->at(column);
  }
  std::fill(out.begin() + std::ssize(positions), out.end(), out[0]);
}

void Workshop::terrain_density(Mask lanes, const Lanes& x, const Lanes& y, const Lanes& z, Lanes& out) {
  const LanePoints p{&x, &y, &z};
  for (int axis = 0; axis < 3; ++axis) {
    Lanes& argument = instance.argument(terrain_kernel, axis);
    for (const int lane : each_lane(lanes)) argument[lane] = floor_to_int((*p[axis])[lane]);
  }
  set_anchor(terrain_kernel, terrain_anchor);
  instance.run(terrain_kernel, lanes);
  out = instance.numbers(terrain_kernel);
}

}  // namespace wgc
