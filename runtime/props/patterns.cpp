#include "runtime/props/patterns.h"

#include <utility>

namespace wgc {

Mask matches(Instance& instance, Index pattern, const Probe& probe, Mask lanes) {
  for (int axis = 0; axis < 3; ++axis) {
    if (!instance.reads(pattern, axis)) continue;
    Lanes& argument = instance.argument(pattern, axis);
    for (const int lane : each_lane(lanes)) argument[lane] = probe.own[axis] + probe.own_step[axis] * lane;
  }
  const Probe* outer = std::exchange(instance.probe, &probe);
  instance.run(pattern, lanes);
  instance.probe = outer;
  return instance.truths(pattern) & lanes;
}

Mask test_blocks(Instance& instance, const primitive::BlockTest& test, Mask lanes) {
  const Probe& probe = *instance.probe;
  return probe.space->test(*probe.materials, instance.tables().props.sets[test.set],
                           probe.first + probe.turn(test.offset), probe.step, lanes);
}

Mask test_all_around(Instance& instance, const primitive::AllAround& around, Mask lanes) {
  const Probe& probe = *instance.probe;
  const auto& [min, max] = around.box;
  for (Cell u{min.x, 0, 0}; u.x < max.x; ++u.x) {
    for (u.z = min.z; u.z < max.z; ++u.z) {
      for (u.y = min.y; u.y < max.y; ++u.y) {
        if (length(point_of(u)) > around.radius) continue;
        const Probe moved = probe.moved(around.centre + u);
        lanes = matches(instance, around.kernel, around.rotation == 0 ? moved : moved.turned(around.rotation), lanes);
        if (lanes == 0) return 0;
      }
    }
  }
  return lanes;
}

}  // namespace wgc
