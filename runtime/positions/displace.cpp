#include "runtime/positions/displace.h"

#include <numbers>

#include "runtime/positions/query.h"

namespace wgc {
namespace {

using Kind = primitive::Displace::Kind;

struct Pull {
  Point shift;
  double weight;
};

double curve_of(Instance& instance, const primitive::Displace& how, double distance) {
  instance.argument(how.curve, 0)[0] = how.normalize ? distance / how.reach : distance;
  instance.run(how.curve, 1);
  return instance.numbers(how.curve)[0];
}

std::vector<Pull> pulls_on(Instance& instance, const primitive::Displace& how, const Point& p) {
  const Point reach{how.reach, how.reach, how.reach};
  Box box{p - reach, p + reach};
  if (how.flat) {
    box.min.y = how.min_y;
    box.max.y = how.max_y;
  }
  std::vector<Point> points;
  query_positions(instance, how.provider, box, points);

  std::vector<Pull> pulls;
  for (const Point& c : points) {
    Point toward = c - p;
    if (how.flat) toward.y = how.kind == Kind::Twist ? c.y : 0;
    const double distance = length(toward);
    if (distance > how.reach) continue;
    const double k = curve_of(instance, how, distance);
    if (how.kind == Kind::Twist) {
      const double angle = k / 180 * std::numbers::pi;
      pulls.push_back({turn(p - c, unit(how.axis), exact_cos(angle), exact_sin(angle)) + c - p,
                       1 - (how.normalize ? distance / how.reach : distance)});
    } else {
      const double radius = how.normalize ? k * how.reach : k;
      pulls.push_back({distance < 1e-9 ? toward : toward * (radius / distance), 1 - distance / how.reach});
    }
  }
  return pulls;
}

Point blend_onto(Point start, const std::vector<Pull>& pulls) {
  double total = 0;
  for (const Pull& pull : pulls) total += pull.weight;
  for (const Pull& pull : pulls) start = start + pull.shift * (pull.weight / total);
  return start;
}

}  // namespace

Point displace(Instance& instance, const primitive::Displace& displacement, const Point& p) {
  const std::vector<Pull> pulls = pulls_on(instance, displacement, p);
  if (pulls.size() == 1) return p + pulls[0].shift;
  if (displacement.kind == Kind::Pinch) return p;
  return displacement.kind == Kind::Twist ? blend_onto(p, pulls) : blend_onto({}, pulls) + p;
}

}  // namespace wgc
