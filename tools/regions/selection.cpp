#include "tools/regions/selection.h"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "tools/errors.h"

namespace wgc::tools::regions {
namespace {

// The list of regions is kept in memory.
constexpr std::int64_t most_regions = std::int64_t{1} << 22;

std::int32_t region_at(std::int64_t chunk) { return region_of({static_cast<std::int32_t>(chunk), 0}).x; }

}  // namespace

Selection::Selection(const wgc_area& area)
    : x_{area.x, std::int64_t{area.x} + area.width}, z_{area.z, std::int64_t{area.z} + area.depth} {
  check();
}

Selection::Selection(ChunkPosition center, std::uint32_t radius)
    : x_{std::int64_t{center.x} - radius, std::int64_t{center.x} + radius + 1},
      z_{std::int64_t{center.z} - radius, std::int64_t{center.z} + radius + 1},
      radius_(radius) {
  check();
}

void Selection::check() const {
  if (std::min(x_.begin, z_.begin) < -chunk_limit || std::max(x_.end, z_.end) > chunk_limit) {
    throw Failure(
        fmt::format("the area reaches outside the world, whose chunks are {} to {}", -chunk_limit, chunk_limit - 1));
  }
  const auto regions_along = [](Span span) -> std::int64_t {
    return region_at(span.end - 1) - region_at(span.begin) + 1;
  };
  if (regions_along(x_) * regions_along(z_) > most_regions) {
    throw Failure(fmt::format("the area spans more than {} regions; take it in parts", most_regions));
  }
}

Selection::Span Selection::row(std::int64_t z) const {
  if (z < z_.begin || z >= z_.end) return {0, 0};
  if (!radius_) return x_;
  const std::int64_t radius = *radius_;
  const std::int64_t offset = z - (z_.begin + radius);
  // Exact, as the square is far below 2^52.
  const auto reach = static_cast<std::int64_t>(std::sqrt(static_cast<double>(radius * radius - offset * offset)));
  return {x_.begin + radius - reach, x_.begin + radius + reach + 1};
}

std::vector<Region> Selection::regions() const {
  std::vector<Region> regions;
  for (std::int32_t x = region_at(x_.begin); x <= region_at(x_.end - 1); ++x) {
    for (std::int32_t z = region_at(z_.begin); z <= region_at(z_.end - 1); ++z) {
      if (!radius_ || slots({x, z}).any()) regions.push_back({x, z});
    }
  }
  return regions;
}

Slots Selection::slots(Region region) const {
  const ChunkPosition corner = region.chunk(0);
  const auto bits_before = [&](std::int64_t x) {
    return (std::uint64_t{1} << std::clamp<std::int64_t>(x - corner.x, 0, region_size)) - 1;
  };
  Slots slots;
  for (int z = region_size - 1; z >= 0; --z) {
    const Span span = row(corner.z + z);
    slots <<= region_size;
    slots |= bits_before(span.end) - bits_before(span.begin);
  }
  return slots;
}

std::optional<Selection> SelectionOptions::selection() const {
  if (area && radius) throw UsageError("--area and --radius exclude each other");
  if (center && !radius) throw UsageError("--center needs --radius");
  if (radius) return Selection(center.value_or(ChunkPosition{0, 0}), *radius);
  if (area) return Selection(*area);
  return std::nullopt;
}

void add_selection_options(Arguments& arguments, SelectionOptions& options) {
  arguments.add({"--area", "X,Z,W,D", "W x D chunks from chunk (X, Z) on"},
                [&](const std::string& text) { options.area = parse_area(text); });
  arguments.add({"--radius", "R", "The chunks at most R chunks from the center"},
                [&](const std::string& text) { options.radius = parse_count(text, 0, chunk_limit); });
  arguments.add({"--center", "X,Z", "The chunk in the middle of --radius (default 0,0)"},
                [&](const std::string& text) { options.center = parse_chunk(text); });
}

}  // namespace wgc::tools::regions
