// What one attempt of a step does at its position. The order of every draw matters: one more or less changes all that
// follows in the chunk. So no two draws stand in one expression whose order C++ leaves open.
#pragma once

#include <atomic>

#include "runtime/decoration/beta/area.h"
#include "runtime/decoration/beta/steps.h"

namespace wgc::beta {

// Beta's table of sines. Entries are computed when they are first needed, by whichever threads come by.
class SineTable {
 public:
  float sin(float angle) const { return entry(angle * 10430.378F); }
  float cos(float angle) const { return entry(angle * 10430.378F + 16384); }

 private:
  float entry(float place) const;

  mutable std::vector<std::atomic<float>> entries_ = std::vector<std::atomic<float>>(65536);
};

struct Attempt {
  bool comes_true(std::int32_t one_in) const { return one_in == 0 || random.below(one_in) == 0; }

  Area& area;
  Random& random;
  Cell at;
};

// underground.cpp
void dig_lake(const Attempt& attempt, Kind fluid);
void grow_blob(const Attempt& attempt, const SineTable& sines, std::int32_t size, Kind host, Block block);

// dungeon.cpp
void build_dungeon(const Attempt& attempt);

// trees.cpp and big_tree.cpp
void grow_tree(const Attempt& attempt, Tree tree);
void grow_big_tree(const Attempt& attempt);

// plants.cpp
void scatter_plants(const Attempt& attempt, Block block, const Plant& plant, std::int32_t tries);
void scatter_reeds(const Attempt& attempt, std::int32_t tries);
void scatter_cacti(const Attempt& attempt, std::int32_t tries);
void open_spring(const Attempt& attempt, Block fluid);

// Java's nextLong.
inline std::int64_t draw_long(Random& random) {
  const std::int64_t high = random.int32();
  return high * (std::int64_t{1} << 32) + random.int32();
}

}  // namespace wgc::beta
