#include "runtime/positions/jitter.h"

#include "runtime/positions/position_random.h"
#include "runtime/positions/sine_table.h"

namespace wgc {
namespace {

Point draw_step(const provider::Jitter& jitter, Random random) {
  const double radius = jitter.magnitude * std::sqrt(random.real());
  if (jitter.flat) {
    const double angle = random.real() * 2 * std::numbers::pi;
    return {radius * exact_cos(angle), 0, radius * exact_sin(angle)};
  }
  random.real32();  // a turn about the step's own axis
  const float tilt = random.real32() * 2 * pi32;
  const float spin = random.real32() * 2 * pi32;
  const double level = radius * table_cos(tilt);
  return {level * table_cos(spin), level * table_sin(spin), radius * -table_sin(tilt)};
}

}  // namespace

Point JitterMemory::moved(const provider::Jitter& jitter, std::int32_t seed, const Point& p) {
  constexpr int bits = 12;
  entries_.resize(std::size_t{1} << bits);
  const std::int32_t hash = PositionRandom::mix_bits(seed, p);
  Entry& entry = entries_[static_cast<std::uint32_t>(hash) * 0x9E3779B1 >> (32 - bits)];
  if (entry.owner != &jitter || entry.hash != hash) entry = {&jitter, hash, draw_step(jitter, Random(hash))};
  return p + entry.step;
}

}  // namespace wgc
