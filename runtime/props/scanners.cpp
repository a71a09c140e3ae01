#include "runtime/props/scanners.h"

#include "runtime/overloaded.h"

namespace wgc {
namespace {

using Order = scanner::Column::Order;

class Finder {
 public:
  Finder(const PropSite& site, Index pattern, std::vector<Cell>& found)
      : site_(site), pattern_(pattern), found_(found), list_start_(found.size()) {}

  void run(Index scanner, const Cell& start) {
    match(
        site_.shop.tables.scanners[scanner],
        [&](const scanner::Origin&) {
          if (test(start, 1) != 0) found_.push_back(start);
        },
        [&](const scanner::Column& column) { search(column, start); },
        [&](const scanner::Area& area) { search(area, start); }, [](const auto&) {});
  }

 private:
  Mask test(const Cell& lowest, int count) const {
    return matches(site_.shop.instance, pattern_, Probe(site_, lowest), first_lanes(count));
  }

  // The size of the list at which the scanner has reached its cap.
  std::size_t full_size(const auto& capped) const {
    return (capped.counts_whole_list ? list_start_ : found_.size()) + capped.cap;
  }

  void search(const scanner::Area& area, const Cell& start) {
    const std::size_t full = full_size(area);
    for (const Cell& offset : area.offsets) {
      run(area.child, start + offset);
      if (found_.size() >= full) return found_.resize(full);
    }
  }

  void search(const scanner::Column& column, const Cell& start) {
    const CellBox space = site_.own_read_box();
    const std::int32_t base = column.relative ? start.y : 0;
    const std::int32_t low = std::max(base + column.min_y, space.min.y);
    const std::int32_t high = std::min(base + column.max_y, space.max.y);
    if (low >= high) return;
    const CellBox heights{{start.x, low, start.z}, {start.x + 1, high, start.z + 1}};
    switch (column.order) {
      case Order::Downward:
        return go_down(heights, full_size(column));
      case Order::Upward:
        return go_up(heights, full_size(column));
      case Order::Darts:
        return throw_darts(column, heights, site_.shop.random_at(column.random, start));
      case Order::PickValid:
        return pick_valid(column, heights, start);
    }
  }

  void go_down(const CellBox& heights, std::size_t full) {
    for (std::int32_t top = heights.max.y; top > heights.min.y; top -= lane_count) {
      const Cell lowest{heights.min.x, std::max(top - lane_count, heights.min.y), heights.min.z};
      for (Mask rest = test(lowest, top - lowest.y); rest != 0;) {
        const int lane = lane_count - 1 - std::countl_zero(rest);
        rest ^= lane_bit(lane);
        found_.push_back(lowest + Cell{0, lane, 0});
        if (found_.size() >= full) return;
      }
    }
  }

  void go_up(const CellBox& heights, std::size_t full) {
    for (Cell lowest = heights.min; lowest.y < heights.max.y; lowest.y += lane_count) {
      for (const int lane : each_lane(test(lowest, heights.max.y - lowest.y))) {
        found_.push_back(lowest + Cell{0, lane, 0});
        if (found_.size() >= full) return;
      }
    }
  }

  // Takes the matches of a whole column off the list again.
  std::vector<Cell> all_matches(const CellBox& heights) {
    const std::size_t first = found_.size();
    go_up(heights, ~std::size_t{0});
    std::vector<Cell> all(found_.begin() + static_cast<std::ptrdiff_t>(first), found_.end());
    found_.resize(first);
    return all;
  }

  void add_unless_listed(const Cell& cell, std::size_t from) {
    const auto listed = std::span(found_).subspan(from);
    if (std::ranges::find(listed, cell) == listed.end()) found_.push_back(cell);
  }

  void throw_darts(const scanner::Column& column, const CellBox& heights, Random random) {
    const std::size_t full = full_size(column);
    const std::vector<Cell> targets = all_matches(heights);
    const std::int32_t count = heights.max.y - heights.min.y;
    for (std::int32_t dart = 0; dart < count && !targets.empty(); ++dart) {
      const Cell cell = heights.min + Cell{0, random.below(count), 0};
      if (!std::ranges::binary_search(targets, cell.y, {}, &Cell::y)) continue;
      const std::size_t before = found_.size();
      add_unless_listed(cell, full - column.cap);
      if (found_.size() != before && found_.size() == full) return;
    }
  }

  void pick_valid(const scanner::Column& column, const CellBox& heights, const Cell& start) {
    const std::vector<Cell> valid = all_matches(heights);
    if (std::ssize(valid) <= column.cap) {
      if (!column.needs_surplus) found_.insert(found_.end(), valid.begin(), valid.end());
      return;
    }
    const std::size_t first = found_.size();
    Random random = site_.shop.random_at(column.random, start);
    for (std::int32_t i = 0; i < column.cap; ++i)
      add_unless_listed(valid[random.below(static_cast<std::int32_t>(valid.size()))], first);
  }

  const PropSite& site_;
  Index pattern_;
  std::vector<Cell>& found_;
  std::size_t list_start_;
};

struct Walker {
  void run(Index scanner, const Cell& start) {
    match(
        site.shop.tables.scanners[scanner],
        [&](const scanner::Origin&) { stopped = search.test(Probe(site, start), 1) != 0 && search.take(start); },
        [&](const scanner::Line& line) { walk(line, start); },
        [&](const scanner::Area& area) {
          for (std::size_t i = 0; i < area.offsets.size() && !stopped; ++i) run(area.child, start + area.offsets[i]);
        },
        [&](const scanner::Queue& queue) { walk(queue, start); }, [](const scanner::Column&) {});
  }

  void walk(const scanner::Line& line, const Cell& start) {
    const Cell first = start + line.first;
    // Testing ahead is right only while the space does not change.
    const bool in_rows =
        site.read.only == nullptr && std::holds_alternative<scanner::Origin>(site.shop.tables.scanners[line.child]);
    if (line.random == none) {
      if (in_rows) return walk_rows(line, first);
      for (std::int32_t i = 0; i < line.count && !stopped; ++i) run(line.child, first + line.step * i);
      return;
    }
    Random random = site.shop.random_at(line.random, start);
    if (in_rows && line.count <= most_rows * lane_count) return draw_from_rows(line, first, random);
    for (std::int32_t i = 0; i < line.count && !stopped; ++i)
      run(line.child, first + line.step * random.below(line.count));
  }

  Mask test_row(const scanner::Line& line, const Cell& first, std::int32_t row) const {
    return search.test(Probe(site, first + line.step * (row * lane_count), line.step),
                       first_lanes(std::min(line.count - row * lane_count, lane_count)));
  }

  void walk_rows(const scanner::Line& line, const Cell& first) {
    for (std::int32_t row = 0; row * lane_count < line.count; ++row) {
      for (const int lane : each_lane(test_row(line, first, row))) {
        stopped = search.take(first + line.step * (row * lane_count + lane));
        if (stopped) return;
      }
    }
  }

  // Most lines hold no match at all, and then nothing need be drawn.
  void draw_from_rows(const scanner::Line& line, const Cell& first, Random random) {
    std::array<Mask, most_rows> rows{};
    Mask any = 0;
    for (std::int32_t row = 0; row * lane_count < line.count; ++row) any |= rows[row] = test_row(line, first, row);
    for (std::int32_t draw = 0; any != 0 && draw < line.count && !stopped; ++draw) {
      const std::int32_t i = random.below(line.count);
      stopped = has_lane(rows[i / lane_count], i % lane_count) && search.take(first + line.step * i);
    }
  }

  void walk(const scanner::Queue& queue, const Cell& start) {
    for (const Index child : queue.children) {
      Walker afresh{site, search};
      afresh.run(child, start);
      stopped |= afresh.stopped;
    }
  }

  static constexpr int most_rows = 8;

  const PropSite& site;
  const Search& search;
  bool stopped = false;
};

}  // namespace

void find_matches(const PropSite& site, Index scanner, Index pattern, const Cell& start, std::vector<Cell>& found) {
  Finder(site, pattern, found).run(scanner, start);
}

void walk_scanner(const PropSite& site, Index scanner, const Cell& start, const Search& search) {
  Walker{site, search}.run(scanner, start);
}

}  // namespace wgc
