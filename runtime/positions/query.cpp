#include "runtime/positions/query.h"

#include "runtime/noise/tables.h"

namespace wgc {
namespace {

struct Query {
  Instance& instance;
  std::vector<Point>& out;
  Box box;
  Point anchor{};
  std::int32_t seed = 0;  // of the provider that is answering

  void ask(Index provider) {
    seed = instance.seeded().provider_seeds[provider];
    std::visit(*this, instance.tables().providers[provider]);
  }

  // Gives the points that the child appended.
  std::span<Point> ask(Index provider, const Box& other) {
    const std::size_t first = out.size();
    Query{instance, out, other, anchor}.ask(provider);
    return std::span(out).subspan(first);
  }

  void clip(std::span<Point> last) {
    const auto dropped = std::ranges::remove_if(last, [&](const Point& p) { return !box.holds(p); });
    out.resize(out.size() - dropped.size());
  }

  void emit_inside(const Point& p) {
    if (box.holds(p)) out.push_back(p);
  }

  void operator()(const provider::List& list) {
    for (const Point& p : list.points) {
      if (!list.clipped || box.holds(p)) out.push_back(p);
    }
  }

  void operator()(const provider::Mesh& mesh) {
    if (mesh.flat && !(box.min.y <= mesh.flat_y && mesh.flat_y < box.max.y)) return;
    const auto cell = [&](const Point& p, int axis) -> std::int64_t {
      const double t = p[axis] * (1 / mesh.scale[axis]);
      return mesh.flat && axis == 1 ? 0 : truncate(t >= 0 ? t + 0.5 : t - 0.5);
    };
    const Triple<std::int64_t> first{cell(box.min, 0), cell(box.min, 1), cell(box.min, 2)};
    const Triple<std::int64_t> last{cell(box.max, 0), cell(box.max, 1), cell(box.max, 2)};
    for (std::int64_t i = first.x; i <= last.x; ++i) {
      for (std::int64_t j = first.y; j <= last.y; ++j) {
        for (std::int64_t k = first.z; k <= last.z; ++k) {
          const float* jitter = &cell_vectors_3d[static_cast<std::uint32_t>(seed ^ i ^ j ^ k) * 668265261 & 0x3FC];
          const auto place = [&](float shift, std::int64_t index, double scale) {
            return (shift * mesh.jitter + static_cast<double>(index)) * scale;
          };
          emit_inside({place(jitter[0], i, mesh.scale.x), mesh.flat ? mesh.flat_y : place(jitter[1], j, mesh.scale.y),
                       place(jitter[mesh.flat ? 1 : 2], k, mesh.scale.z)});
        }
      }
    }
  }

  void operator()(const provider::Places& wanted) {
    for (const Point& p : instance.seeded().places.at(&wanted)) emit_inside(p);
  }

  void operator()(const provider::Union& all) {
    for (const Index child : all.children) ask(child);
  }

  void operator()(const provider::Filter& filter) {
    std::size_t kept = out.size();
    ask(filter.child);
    for (std::size_t first = kept; first < out.size(); first += lane_count) {
      const Mask lanes = instance.load_points(filter.kernel, std::span(out).subspan(first));
      if (instance.layout_of(filter.kernel).arguments.size() > 3) {
        for (int axis = 0; axis < 3; ++axis) instance.argument(filter.kernel, 3 + axis).fill(anchor[axis]);
      }
      instance.run(filter.kernel, lanes);
      for (const int lane : each_lane(instance.truths(filter.kernel) & lanes)) out[kept++] = out[first + lane];
    }
    out.resize(kept);
  }

  void operator()(const provider::Shift& shift) {
    const Box from = shift.sorts_box ? Box::between(box.min, box.max) : box;
    for (Point& p : ask(shift.child, {from.min - shift.offset, from.max - shift.offset})) p = p + shift.offset;
  }

  void operator()(const provider::Lift& lift) {
    const std::span<Point> points = ask(lift.child, box);
    for (Point& p : points) p.y += lift.height;
    clip(points);
  }

  void operator()(const provider::Bound& bound) {
    if (!bound.replaces_callers_box) return void(ask(bound.child, bound.box));
    box = bound.box;
    ask(bound.child);
  }

  void operator()(const provider::Grid& grid) {
    using Shape = provider::Grid::Shape;
    const auto up = [](const Point& p) {
      return Cell{truncate(std::ceil(p.x)), truncate(std::ceil(p.y)), truncate(std::ceil(p.z))};
    };
    CellBox cells{up(box.min), up(box.max)};
    if (grid.shape != Shape::Cubes)
      cells = intersection(cells, {{cells.min.x, 0, cells.min.z}, {cells.max.x, 1, cells.max.z}});
    if (cells.min.y >= cells.max.y) return;
    if (grid.shape == Shape::Triangles) return triangles(cells);
    for (Cell c = cells.min; c.x < cells.max.x; ++c.x) {
      for (c.y = cells.min.y; c.y < cells.max.y; ++c.y) {
        for (c.z = cells.min.z; c.z < cells.max.z; ++c.z) emit_inside(point_of(c));
      }
    }
  }

  void triangles(const CellBox& cells) {
    const double height = std::sqrt(0.75);
    for (auto row = truncate<std::int64_t>(std::floor(cells.min.x * (1 / height)));
         static_cast<double>(row) < cells.max.x * (1 / height); ++row) {
      const double stagger = row % 2 == 0 ? 0.5 : 0;
      for (std::int64_t k = cells.min.z; static_cast<double>(k) - stagger < cells.max.z; ++k) {
        emit_inside({static_cast<double>(row) * height, 0, static_cast<double>(k) - stagger});
      }
    }
  }

  void operator()(const provider::Scale& scale) {
    const Box from = Box::between(box.min, box.max);
    const auto times = [](const Point& p, const Point& k) { return Point{p.x * k.x, p.y * k.y, p.z * k.z}; };
    const Point back{1 / scale.factors.x, 1 / scale.factors.y, 1 / scale.factors.z};
    for (Point& p : ask(scale.child, {times(from.min, back), times(from.max, back)})) p = times(p, scale.factors);
  }

  void operator()(const provider::Jitter& jitter) {
    const Box from = Box::between(box.min, box.max);
    const Point margin{jitter.magnitude, jitter.flat ? 0 : jitter.magnitude, jitter.magnitude};
    const std::span<Point> points = ask(jitter.child, {from.min - margin, from.max + margin});
    for (Point& p : points) p = instance.jitters.moved(jitter, seed, p);
    clip(points);
  }

  void operator()(const provider::Clusters& clusters) {
    const Box from = Box::between(box.min, box.max);
    const Box wider = merged(from, {from.min - clusters.bounds.max, from.max - clusters.bounds.min});
    std::vector<Point> centres;
    Query{instance, centres, from.empty() || clusters.bounds.empty() ? from : wider, anchor}.ask(clusters.child);
    for (const Point& centre : centres) {
      const Box piece = intersection(from, clusters.bounds + centre);
      if (!piece.empty()) Query{instance, out, piece, centre}.ask(clusters.cluster);
    }
  }

  void operator()(const provider::Anchored& anchored) { clip(ask(anchored.child, box + anchor * anchored.direction)); }

  void operator()(const provider::Sections& sections) {
    const std::int64_t size = sections.size;
    const auto section = [&](double coordinate) {
      const std::int64_t whole = floor_to_int(coordinate);
      return floor_div(whole, size) - (whole < 0 && whole % size == 0 ? 1 : 0);
    };
    const auto corner = [&](std::int64_t x, std::int64_t y, std::int64_t z) {
      return Point{static_cast<double>(x * size), static_cast<double>(y * size), static_cast<double>(z * size)};
    };
    for (std::int64_t x = section(box.min.x); x <= section(box.max.x); ++x) {
      for (std::int64_t z = section(box.min.z); z <= section(box.max.z); ++z) {
        for (std::int64_t y = section(box.min.y); y <= section(box.max.y); ++y) {
          clip(ask(sections.child, {corner(x, y, z), corner(x + 1, y + 1, z + 1)}));
        }
      }
    }
  }
};

}  // namespace

void query_positions(Instance& instance, Index provider, const Box& box, std::vector<Point>& out) {
  Query{instance, out, box}.ask(provider);
}

}  // namespace wgc
