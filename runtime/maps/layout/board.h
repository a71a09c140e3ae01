// The state of one attempt: the grid of pixels and the instances on it.
#pragma once

#include <array>
#include <span>

#include "runtime/maps/layout/plan.h"

namespace wgc::layout {

struct Pixel {
  static Pixel at_block(std::int32_t x, std::int32_t z) { return {(x + 64) >> 7, (z + 64) >> 7}; }

  std::array<Pixel, 4> neighbours() const { return {{{i, j - 1}, {i - 1, j}, {i + 1, j}, {i, j + 1}}}; }
  std::int64_t squared_distance(Pixel to) const {
    const std::int64_t di = i - to.i;
    const std::int64_t dj = j - to.j;
    return di * di + dj * dj;
  }

  std::int32_t i = 0, j = 0;
};

// Pixels are numbered in row order.
struct Grid {
  std::int32_t width() const { return 2 * radius + 1; }
  Index size() const { return width() * width(); }
  Index number(Pixel p) const { return (p.j + radius) * width() + p.i + radius; }
  Pixel pixel(Index number) const {
    return {static_cast<std::int32_t>(number) % width() - radius, static_cast<std::int32_t>(number) / width() - radius};
  }
  bool holds(Pixel p) const { return p.i >= -radius && p.i <= radius && p.j >= -radius && p.j <= radius; }

  std::int32_t radius = 0;
};

struct Placed {
  Pixel home() const { return Pixel::at_block(x, z); }
  bool brings_pixels() const { return claim.starting > 0; }

  Index card = none;
  Index size = 0;
  std::int32_t x = 0, z = 0;
  Claim claim;
  std::vector<Index> region;
};

// Ends an attempt, which another may follow.
struct Setback {
  std::string source;
  std::string cause;   // equal causes at one source are counted together
  std::string detail;  // what may differ between those
};

// Counts the work of all attempts, so that no plan can keep a server busy for long.
class Meter {
 public:
  explicit Meter(const Plan& plan) : plan_(plan) {}

  void spend(std::uint64_t steps);

 private:
  const Plan& plan_;
  std::uint64_t spent_ = 0;
};

class Board {
 public:
  Board(const Plan& its_plan, Meter& its_meter);

  bool is_usable(Pixel p) const { return Grid{grid.radius - plan.padding}.holds(p); }
  bool is_free(Pixel p) const { return is_usable(p) && biomes[grid.number(p)] == ocean; }
  BiomeId biome_at(Pixel p) const { return grid.holds(p) ? biomes[grid.number(p)] : ocean; }

  Placed& add(Placed instance);

  // Null if there is none. Types do not count.
  const Placed* latest_named(Index name) const;

  // For each pixel, the squared distance in pixels to the group's nearest member. Empty while it has none.
  std::span<const double> nearness(Index group);

  const Plan& plan;
  Meter& meter;
  Grid grid;
  std::vector<BiomeId> biomes;
  std::vector<bool> won;  // by distance rules
  std::vector<Placed> instances;

 private:
  struct Group {
    Index latest_named = none;
    std::vector<Pixel> unmeasured;
    std::vector<double> nearness;
  };

  std::vector<Group> groups_;
  std::uint64_t instance_bytes_ = 0;
};

// As in `the card "mill"`.
std::string title_of(const Plan& plan, const Card& card);

// Ends the generation, since no other attempt would do better.
[[noreturn]] void give_up(const Plan& plan, const Card& card, const std::string& predicate);

}  // namespace wgc::layout
