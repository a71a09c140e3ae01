// Estimates from above what running a unit can cost. A small file can describe a search that never ends: a fine mesh
// in a wide box, or searches and gradients within each other, whose costs multiply.
#pragma once

#include <array>
#include <map>

#include "ir/unit.h"

namespace wgc::frontend::hytale {

class Workload {
 public:
  struct Query {
    double points = 0;  // counting each grid cell and each provider visited as one
    double work = 0;
  };

  explicit Workload(const ir::Unit& unit) : unit_(unit) {}

  // Of asking a provider for a box of this size.
  Query query(Index provider, const Point& size);

  // Gives the work of one sample of the unit's next kernel, which needs the nodes marked.
  double add_kernel(const std::vector<bool>& live);
  double of_kernel(Index kernel) const { return kernels_[kernel]; }
  // Of a tile kernel that has been added, over all heights of a column.
  double of_column(const std::vector<bool>& live);

 private:
  Query estimate(const Provider& provider, const Point& size);
  double work_of(const Primitive& primitive);
  double work_of(const ir::Node& node);

  const ir::Unit& unit_;
  std::vector<double> kernels_;
  std::map<std::pair<Index, std::array<double, 3>>, Query> queries_;
};

// The size of the box that a primitive asks for.
Point query_size(const primitive::Nearest& nearest);
Point query_size(const primitive::Displace& displace);

}  // namespace wgc::frontend::hytale
