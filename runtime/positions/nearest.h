// The search for the points nearest to each lane.
//
// By definition every lane asks the provider for the box around itself and walks the answer. Neighbouring lanes get
// nearly the same points, though, and so does the next call. Where the provider is clean the search therefore asks
// once for a larger box and keeps the answer; for each batch it drops the points that cannot matter to any lane, and
// walks the rest for all lanes at once. A lane whose result may rest on a point within the blur of its own box's face
// is done again by the definition.
#pragma once

#include <vector>

#include "runtime/kernel/instance.h"
#include "runtime/positions/box_dependence.h"

namespace wgc {

class NearestSearch {
 public:
  NearestSearch(Instance& instance, const primitive::Nearest& nearest);

  void run(Mask lanes, const LanePoints& p, const NearestResults& results);

 private:
  void run_group(Mask lanes, const LanePoints& p, const NearestResults& results);
  void run_lane(int lane, const LanePoints& p, const NearestResults& results);
  void cover(const Box& needed, const Point& spread);

  Instance& instance_;
  const primitive::Nearest& nearest_;
  BoxDependence dependence_;
  Box covered_;
  PointColumns candidates_;
  PointColumns shortlist_;
  std::vector<Point> answer_;
};

}  // namespace wgc
