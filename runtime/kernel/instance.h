// One thread's frame for a unit, and the way to run the unit's kernels in it.
#pragma once

#include <memory>
#include <span>
#include <unordered_map>
#include <vector>

#include "runtime/activity.h"
#include "runtime/kernel/seeded_unit.h"
#include "runtime/positions/jitter.h"

namespace wgc {

// What primitives can ask about the place where a kernel runs.
class Surroundings {
 public:
  virtual void edge_distances(Lanes& out) = 0;
  virtual void terrain_density(Mask lanes, const Lanes& x, const Lanes& y, const Lanes& z, Lanes& out) = 0;

 protected:
  ~Surroundings() = default;
};

struct LatticeCache;
struct Probe;
class NearestSearch;

class Instance : Frame {
 public:
  explicit Instance(const SeededUnit& seeded, Activity* activity = nullptr, Index unit = none);
  Instance(const Instance&) = delete;
  Instance& operator=(const Instance&) = delete;
  ~Instance();

  const SeededUnit& seeded() const { return seeded_; }
  const UnitTables& tables() const { return seeded_.unit.tables; }
  const KernelLayout& layout_of(Index kernel) const { return seeded_.unit.layout.kernels[kernel]; }

  // Moves to the tile whose first column is (x, z), and forgets the column values of the one before.
  void enter_tile(std::int32_t x, std::int32_t z, Mask lanes, Surroundings* surroundings = nullptr);
  void surround_with(Surroundings* surroundings) { surroundings_ = surroundings; }
  void enter_span(Span span) { layer = seeded_.layers.data() + span.row() * layer_width_; }

  Lanes& slot(Index index) { return slots[index]; }
  Mask& flag(Index index) { return flags[index]; }

  // Where a point kernel takes an argument from.
  Lanes& argument(Index kernel, Index position) {
    return reads(kernel, position) ? slots[layout_of(kernel).arguments[position]] : unread_;
  }
  bool reads(Index kernel, Index position) const {
    const std::vector<Index>& arguments = layout_of(kernel).arguments;
    return position < arguments.size() && arguments[position] != none;
  }
  // Makes up to 64 points the first three arguments, and gives their lanes.
  Mask load_points(Index kernel, std::span<const Point> points);

  // At least one lane must be set.
  void run(Index kernel, Mask lanes) {
    const KernelCode& code = seeded_.code[kernel];
    const Showing running(code_, {unit_, 2 * kernel});
    code.function(*this, lanes, code.data);
  }

  // Results stay until the next kernel runs. Only the lanes that were asked for mean anything.
  const Lanes& numbers(Index kernel, Index result = 0) const { return slots[layout_of(kernel).results[result].index]; }
  Mask truths(Index kernel, Index result = 0) const { return flags[layout_of(kernel).results[result].index]; }

  // Numbers that an entry of the unit's tables wants to keep. Empty at first.
  std::vector<double>& table_for(const void* entry) { return kept_tables_[entry]; }

  const Probe* probe = nullptr;  // where the running pattern tests
  JitterMemory jitters;

 private:
  friend struct PrimitiveCall;

  const SeededUnit& seeded_;
  std::atomic<Activity::Code> unwatched_{Activity::Code{}};
  std::atomic<Activity::Code>& code_;
  Index unit_;
  Surroundings* surroundings_ = nullptr;
  std::size_t layer_width_;
  std::vector<Lanes> slot_storage_;
  std::vector<Mask> flag_storage_;
  std::vector<LatticeCache> lattices_;
  std::vector<std::unique_ptr<NearestSearch>> searches_;  // by primitive, made on first use
  std::unordered_map<const void*, std::vector<double>> kept_tables_;
  Lanes unread_{};
};

}  // namespace wgc
