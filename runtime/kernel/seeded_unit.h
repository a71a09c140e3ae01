// What a unit derives from the seed. It is made when a world is opened and then shared by all threads.
#pragma once

#include <map>
#include <span>
#include <variant>
#include <vector>

#include "runtime/cpu.h"
#include "runtime/maps/atlas.h"
#include "runtime/math/exact.h"
#include "runtime/noise/noise.h"
#include "runtime/positions/position_random.h"
#include "runtime/program/program.h"
#include "runtime/simd/batch.h"

namespace wgc {

// The vector code of one CPU level.
struct Routines {
  explicit Routines(CpuLevel level);

  const NoiseRoutines& noise;
  const MathRoutines& math;
  const BatchRoutines& batch;
};

struct SeededUnit {
  SeededUnit(const Unit& source, std::span<const KernelCode> kernels, const Routines& vector_code, std::int32_t seed,
             const Atlas& its_atlas);

  const Unit& unit;
  std::span<const KernelCode> code;
  const Routines& routines;
  std::int32_t world_seed;
  const Atlas& atlas;
  std::vector<std::variant<std::monostate, Simplex, CellNoise, Warp, PositionRandom>> primitives;
  std::vector<std::int32_t> provider_seeds;
  std::map<const provider::Places*, std::vector<Point>> places;
  std::vector<PositionRandom> randoms;
  std::vector<std::uint64_t> layers;  // a row for each span

 private:
  void fill_layers();
};

}  // namespace wgc
