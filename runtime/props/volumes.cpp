// The props that fill a box from a material kernel.
#include "runtime/props/brush.h"
#include "runtime/props/run.h"

namespace wgc {
namespace {

constexpr std::int32_t open_above = (1 << 30) - 1;
constexpr std::int32_t open_below = std::numeric_limits<std::int32_t>::max();

struct Row {
  bool solid = false;
  Counters counters;
};

// The rows of each column of one slice, by z and then y.
void sample_slice(const PropSite& site, const prop::Terrain& terrain, const Cell& anchor, const CellBox& slice,
                  std::vector<Row>& rows) {
  Instance& instance = site.shop.instance;
  const std::int32_t height = slice.max.y - slice.min.y;
  rows.assign(static_cast<std::size_t>(slice.max.z - slice.min.z) * height, {});
  std::array<Point, lane_count> points;
  Cell next = slice.min;
  for (std::size_t first = 0; first < rows.size(); first += lane_count) {
    const auto batch = std::span(points).first(std::min<std::size_t>(rows.size() - first, lane_count));
    for (Point& point : batch) {
      point = point_of(next);
      if (++next.y == slice.max.y) next = {next.x, slice.min.y, next.z + 1};
    }
    site.shop.set_anchor(terrain.density, anchor);
    instance.run(terrain.density, instance.load_points(terrain.density, batch));
    for (std::size_t i = 0; i < batch.size(); ++i) rows[first + i].solid = instance.numbers(terrain.density)[i] > 0;
  }
}

// One pair of counters, from the first row toward the last.
struct Count {
  std::int32_t Counters::* depth;
  std::int32_t Counters::* space;
  std::int32_t open;

  void start(Row& row) const {
    row.counters.*depth = row.solid ? 1 : 0;
    row.counters.*space = open;
  }
  void follow(const Row& before, Row& row) const {
    row.counters.*depth = row.solid ? before.counters.*depth + 1 : 0;
    row.counters.*space = row.solid ? before.counters.*space : before.solid ? 0 : before.counters.*space + 1;
  }
};

// With a rim, the count from below starts afresh at the row `restart`.
void count_column(std::span<Row> rows, bool has_rim, std::int64_t restart) {
  constexpr Count down{&Counters::floor_depth, &Counters::space_above, open_above};
  constexpr Count up{&Counters::ceiling_depth, &Counters::space_below, open_below};
  if (!has_rim) {
    down.start(rows.back());
    up.start(rows.front());
  }
  for (std::int64_t i = std::ssize(rows) - 2; i >= (has_rim ? 1 : 0); --i) down.follow(rows[i + 1], rows[i]);
  for (std::int64_t i = 1; i < std::ssize(rows); ++i)
    has_rim&& i == restart ? up.start(rows[i]) : up.follow(rows[i - 1], rows[i]);
}

}  // namespace

void paint(const PropSite& site, const prop::Paint& paint, const Cell& anchor) {
  Brush brush(site, paint.kernel, anchor);
  each_cell(intersection(paint.box + anchor, site.own_write_box()), [&](const Cell& cell) { brush.add(cell); });
  brush.flush();
}

void raise_terrain(const PropSite& site, const prop::Terrain& terrain, const Cell& anchor) {
  const CellBox sampled = terrain.sampled + anchor;
  CellBox written = intersection(terrain.written + anchor, site.own_write_box());
  // The game takes an x coordinate for the bottom here.
  const std::int32_t false_bottom = written.min.x;
  if (terrain.has_rim) written.min.y = std::max(written.min.y, false_bottom + 1);
  if (written.empty()) return;
  site.shop.terrain_kernel = terrain.density;
  site.shop.terrain_anchor = anchor;
  const std::size_t height = sampled.max.y - sampled.min.y;
  Brush brush(site, terrain.kernel, anchor);
  std::vector<Row> rows;
  for (std::int32_t x = written.min.x; x < written.max.x; ++x) {
    sample_slice(site, terrain, anchor, {{x, sampled.min.y, written.min.z}, {x + 1, sampled.max.y, written.max.z}},
                 rows);
    for (std::int32_t z = written.min.z; z < written.max.z; ++z) {
      const std::span column = std::span(rows).subspan((z - written.min.z) * height, height);
      count_column(column, terrain.has_rim, std::int64_t{false_bottom} - sampled.min.y);
      for (std::int32_t y = written.min.y; y < written.max.y; ++y)
        brush.add({x, y, z}, column[y - sampled.min.y].counters);
    }
  }
  brush.flush();
}

}  // namespace wgc
