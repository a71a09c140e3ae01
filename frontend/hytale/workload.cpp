#include "frontend/hytale/workload.h"

#include "frontend/hytale/props/boxes.h"
#include "frontend/limits.h"
#include "ir/signature.h"
#include "runtime/overloaded.h"

namespace wgc::frontend::hytale {
namespace {

double extent(double low, double high) { return low < high ? high - low : 0; }

// How many cells of a grid a stretch can touch. A NaN would pass every limit, and take along all that it is added to.
double cells(double size, double cell) { return std::isfinite(size) ? std::floor(size / cell) + 2 : infinity; }

}  // namespace

Workload::Query Workload::query(Index provider, const Point& size) {
  const std::pair key{provider, std::array{size.x, size.y, size.z}};
  if (const auto known = queries_.find(key); known != queries_.end()) return known->second;
  if (queries_.size() > limit::ir_nodes_per_unit) return {infinity, infinity};
  const Query inner = estimate(unit_.tables.providers[provider], size);
  return queries_[key] = {inner.points + 1, inner.work + 1};
}

Workload::Query Workload::estimate(const Provider& provider, const Point& size) {
  const auto plain = [](double points) { return Query{points, points}; };
  return match(
      provider, [&](const provider::List& list) { return plain(static_cast<double>(list.points.size())); },
      [&](const provider::Mesh& mesh) {
        return plain(cells(size.x, mesh.scale.x) * (mesh.flat ? 1 : cells(size.y, mesh.scale.y)) *
                     cells(size.z, mesh.scale.z));
      },
      [&](const provider::Places&) { return plain(1000); },
      [&](const provider::Union& all) {
        Query sum;
        for (const Index child : all.children) {
          const Query part = query(child, size);
          sum = {sum.points + part.points, sum.work + part.work};
        }
        return sum;
      },
      [&](const provider::Filter& filter) {
        const Query child = query(filter.child, size);
        return Query{child.points, child.work + child.points * kernels_[filter.kernel]};
      },
      [&](const provider::Bound& bound) {
        const auto& [min, max] = bound.box;
        return query(bound.child, {extent(min.x, max.x), extent(min.y, max.y), extent(min.z, max.z)});
      },
      [&](const provider::Sections& sections) {
        const double side = sections.size;
        const double count = cells(size.x, side) * cells(size.y, side) * cells(size.z, side);
        const Query each = query(sections.child, {side, side, side});
        return Query{count * each.points, count * each.work};
      },
      [&](const provider::Grid& grid) {
        return plain(cells(size.x, 0.85) * (grid.shape == provider::Grid::Shape::Cubes ? cells(size.y, 1) : 1) *
                     cells(size.z, 1));
      },
      [&](const provider::Scale& scale) {
        const auto& [x, y, z] = scale.factors;
        return query(scale.child, {size.x / std::abs(x), size.y / std::abs(y), size.z / std::abs(z)});
      },
      [&](const provider::Jitter& jitter) {
        return query(jitter.child, size + Point{2, jitter.flat ? 0.0 : 2.0, 2} * jitter.magnitude);
      },
      [&](const provider::Clusters& clusters) {
        const Box around = merged({}, clusters.bounds);
        const Query centres = query(clusters.child, size + around.max - around.min);
        const Query each = query(clusters.cluster, Box::between(size, clusters.bounds.max - clusters.bounds.min).min);
        return Query{centres.points * each.points, centres.work + centres.points * each.work};
      },
      [&](const auto& moved) { return query(moved.child, size); });
}

double Workload::work_of(const Primitive& primitive) {
  return match(
      primitive, [&](const primitive::Call& call) { return kernels_[call.kernel]; },
      [&](const primitive::AllAround& around) { return volume_of(around.box) * kernels_[around.kernel]; },
      [&](const primitive::Nearest& nearest) { return query(nearest.provider, query_size(nearest)).work; },
      [&](const primitive::Displace& displace) {
        const Query asked = query(displace.provider, query_size(displace));
        return asked.work + asked.points * kernels_[displace.curve];
      },
      [&](const auto&) -> double { return ir::signature_of(primitive).cost; });
}

double Workload::work_of(const ir::Node& node) {
  return node.op == ir::Op::Primitive ? work_of(unit_.tables.primitives[node.detail]) : info(node.op).cost;
}

double Workload::add_kernel(const std::vector<bool>& live) {
  double work = 1;
  for (ir::Value value = 0; value < live.size(); ++value) {
    if (live[value]) work += work_of(unit_[value]);
  }
  return kernels_.emplace_back(work);
}

double Workload::of_column(const std::vector<bool>& live) {
  double work = world_height;
  for (ir::Value value = 0; value < live.size(); ++value) {
    if (live[value])
      work += work_of(unit_[value]) * (ir::level_of(unit_[value].axes) == ir::Level::Voxel ? world_height : 1);
  }
  return work;
}

Point query_size(const primitive::Nearest& nearest) { return Point{2, 2, 2} * nearest.reach; }

Point query_size(const primitive::Displace& displace) {
  const double across = 2 * displace.reach;
  return {across, displace.flat ? extent(displace.min_y, displace.max_y) : across, across};
}

}  // namespace wgc::frontend::hytale
