// acos and asin by the algorithm of fdlibm 5.3. The order of the operations decides the last bit.
#include <bit>
#include <cmath>
#include <limits>

#include "runtime/math/arc_constants.h"
#include "runtime/math/exact.h"

namespace wgc {
namespace {

using namespace arc;

double ratio(double t) {
  return (t * (p[0] + t * (p[1] + t * (p[2] + t * (p[3] + t * (p[4] + t * p[5])))))) /
         (1 + t * (q[0] + t * (q[1] + t * (q[2] + t * q[3]))));
}

double head_of(double x) { return std::bit_cast<double>(std::bit_cast<std::uint64_t>(x) & head_bits); }

}  // namespace

double exact_acos(double x) {
  const double size = std::abs(x);
  if (!(size <= 1)) return std::numeric_limits<double>::quiet_NaN();
  if (size == 1) return x > 0 ? 0 : pi;
  if (size < 0.5) return half_pi - (x - (half_pi_tail - x * ratio(x * x)));
  const double t = (1 - size) * 0.5;
  const double root = std::sqrt(t);
  if (x < 0) return pi - 2 * (root + (ratio(t) * root - half_pi_tail));
  const double head = head_of(root);
  return 2 * (head + (ratio(t) * root + (t - head * head) / (root + head)));
}

double exact_asin(double x) {
  const double size = std::abs(x);
  if (!(size <= 1)) return std::numeric_limits<double>::quiet_NaN();
  if (size == 1) return x * half_pi + x * half_pi_tail;
  if (size < 0.5) return x + x * ratio(x * x);
  const double t = (1 - size) * 0.5;
  const double root = std::sqrt(t);
  if (size >= 0.9749999046325684) return std::copysign(half_pi - (2 * (root + root * ratio(t)) - half_pi_tail), x);
  const double head = head_of(root);
  const double tail = (t - head * head) / (root + head);
  return std::copysign(half_pi / 2 - ((2 * root * ratio(t) - (half_pi_tail - 2 * tail)) - (half_pi / 2 - 2 * head)), x);
}

}  // namespace wgc
