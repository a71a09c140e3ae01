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
