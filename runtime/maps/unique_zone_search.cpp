// Each unique zone of a climate mask goes to the best point on rings of growing radius about its centre.
#include <numbers>

#include "runtime/kernel/instance.h"
#include "runtime/maps/mask_hash.h"
#include "runtime/maps/mask_plans.h"
#include "runtime/math/exact.h"
#include "runtime/random.h"

namespace wgc {
namespace {

constexpr double turn = 2 * std::numbers::pi;
constexpr double good_enough = 0.75;
constexpr std::int64_t search_salt = 1659788403585;

double score_of(const std::array<RulePart, 4>& rule, const std::array<double, 4>& values) {
  double sum = 0;
  double weights = 0;
  for (std::size_t i = 0; i < rule.size(); ++i) {
    const double miss = std::abs(values[i] - rule[i].target);
    if (miss > rule[i].radius) return 0;
    sum += (1 - miss / rule[i].radius) * rule[i].weight;
    weights += rule[i].weight;
  }
  return sum / weights;
}

double fade_at(const ClimatePlan& plan, double temperature, double intensity) {
  const auto cell = [](double value) {
    return std::clamp(floor_to_int(value * climate_table_scale), 0, climate_table_size - 1);
  };
  return plan.fade.empty() ? 0 : plan.fade[cell(temperature) + climate_table_size * cell(intensity)];
}

Point best_point(const ClimatePlan& plan, const ZoneSearch& search, const Point& centre, std::int32_t seed,
                 Instance& fields) {
  Random random(static_cast<std::int64_t>(mask_hash::of(seed, search_salt)));
  Point best = centre;
  double best_score = 0;
  std::array<Point, lane_count> batch;
  for (std::int32_t radius = search.first_ring; radius <= search.last_ring && best_score < good_enough;
       radius += ClimatePlan::ring_spacing) {
    const std::int32_t count = floor_to_int(turn * radius / ClimatePlan::ring_spacing);
    const double phase = turn * random.real();
    for (std::int32_t first = 0; first < count; first += lane_count) {
      const int size = std::min<int>(lane_count, count - first);
      for (int i = 0; i < size; ++i) {
        const double angle = (first + i) * (turn / count) + phase;
        batch[i] = {centre.x + std::trunc(exact_cos(angle) * radius), 0,
                    centre.z + std::trunc(exact_sin(angle) * radius)};
      }
      fields.run(plan.kernel, fields.load_points(plan.kernel, std::span(batch).first(size)));
      for (int i = 0; i < size; ++i) {
        const auto field = [&](Index which) { return fields.numbers(plan.kernel, which)[i]; };
        const double score = score_of(search.rule, {field(0), field(1), field(2), fade_at(plan, field(1), field(2))});
        if (score > best_score) {
          best_score = score;
          best = batch[i];
        }
      }
    }
  }
  return best;
}

}  // namespace

Atlas search_unique_zones(ClimatePlan plan, std::int32_t seed, Instance& fields) {
  std::vector<NamedPlace>& places = plan.atlas.places;
  for (const ZoneSearch& search : plan.searches) {
    Point centre{static_cast<double>(search.origin_x), 0, static_cast<double>(search.origin_z)};
    if (search.parent != none) {
      centre.x += places[search.parent].x;
      centre.z += places[search.parent].z;
    }
    const Point best = best_point(plan, search, centre, seed, fields);
    places[search.place].x = floor_to_int(best.x);
    places[search.place].z = floor_to_int(best.z);
  }
  return std::move(plan.atlas);
}

}  // namespace wgc
