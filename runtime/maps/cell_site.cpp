#include "runtime/maps/cell_site.h"

#include <optional>

#include "runtime/maps/mask_hash.h"
#include "runtime/maps/site_offsets.h"

namespace wgc {
namespace {

// The nine sites around a cell. Neighbouring lanes mostly share it.
struct Sites {
  Sites(const primitive::CellSite& grid, std::int32_t seed, std::int32_t its_i, std::int32_t its_j)
      : i(its_i), j(its_j) {
    for (int k = 0; k < 9; ++k) {
      const auto [ox, oy] =
          site_offsets[mask_hash::mix(mask_hash::of(seed + grid.seed_offset, i_of(k), j_of(k))) % 256];
      x[k] = i_of(k) + ox * grid.jitter;
      y[k] = j_of(k) + oy * grid.jitter;
    }
  }

  std::int32_t i_of(int k) const { return i + k % 3 - 1; }
  std::int32_t j_of(int k) const { return j + k / 3 - 1; }

  std::int32_t i, j;
  std::array<double, 9> x{}, y{};
};

}  // namespace

void find_cell_sites(const primitive::CellSite& grid, std::int32_t seed, Mask lanes, const Lanes& x, const Lanes& y,
                     Lanes& site_x, Lanes& site_y, Lanes& draw) {
  std::optional<Sites> sites;
  for (const int lane : each_lane(lanes)) {
    const std::int32_t i = floor_to_int(x[lane]);
    const std::int32_t j = floor_to_int(y[lane]);
    if (!sites || sites->i != i || sites->j != j) sites.emplace(grid, seed, i, j);
    int nearest = 0;
    double least = infinity;
    for (int k = 0; k < 9; ++k) {
      const double dx = sites->x[k] - x[lane];
      const double dy = sites->y[k] - y[lane];
      nearest = dx * dx + dy * dy < least ? k : nearest;
      least = std::min(least, dx * dx + dy * dy);
    }
    site_x[lane] = sites->x[nearest];
    site_y[lane] = sites->y[nearest];
    draw[lane] =
        static_cast<std::int32_t>(mask_hash::of(seed, sites->i_of(nearest), sites->j_of(nearest)) & 0x7FFFFFFF);
  }
}

}  // namespace wgc
