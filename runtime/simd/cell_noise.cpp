// Cell noise in two and three dimensions: the distances to the two nearest points of the 9 or 27 cells around a sample.
//
// Finding a cell's point takes a hash and a table lookup, which cost far more per lane than the distance does. Usually
// the lanes of a call are neighbours, and all the cells that they need fill a small box. Then we find the box's points
// once and offer each to every lane. A lane must ignore the cells outside its own 3 x 3 x 3, even if their points are
// nearer, so it takes them to be infinitely far away. Only scattered lanes look up their own points.
#include <limits>

#include "runtime/noise/tables.h"
#include "runtime/simd/lattice.h"
#include "runtime/simd/noise_kernels.h"

WGC_TARGET_BEGIN
namespace {

// The vectors of either table with four entries each, so that the last one can be loaded whole too.
template <int N>
alignas(64) constexpr std::array<float, 1024> padded_vectors = [] {
  if (N == 3) return cell_vectors_3d;
  std::array<float, 1024> padded{};
  for (std::size_t i = 0; i < cell_vectors_2d.size(); ++i) padded[i / 2 * 4 + i % 2] = cell_vectors_2d[i];
  return padded;
}();

template <int N, typename Hash>
Hash vector_index(Hash hash) {
  return N == 2 ? (hash & 0x1FE) * 2 : hash & 0x3FC;
}

// Where a group of samples is along one axis, counted in cells, and the cell of each.
struct Coordinate {
  F64Pair exact;
  I32 home;
};

template <int N>
using Position = std::array<Coordinate, N>;

// The two smallest squared distances so far, and the hash of the smallest. NaN changes nothing.
struct Nearest {
  F32 first = std::numeric_limits<float>::max();
  F32 second = std::numeric_limits<float>::max();
  U32 hash = 0;
};

template <int N, bool ByHash>
[[gnu::always_inline]] inline void offer(Nearest& nearest, const std::array<F32, N>& to_point, U32 hash) {
  F32 square = to_point[0] * to_point[0];
  WGC_UNROLL for (int axis = 1; axis < N; ++axis) square += to_point[axis] * to_point[axis];
  if constexpr (ByHash) {
    nearest.hash = square < nearest.first ? hash : nearest.hash;
  } else {
    nearest.second = lesser(greater(nearest.first, square), nearest.second);
  }
  nearest.first = lesser(square, nearest.first);
}

[[gnu::always_inline]] inline F32 sample_of(const Nearest& nearest, CellType type) {
  switch (type) {
    case CellType::CellValue:
      return to_float(as<I32>(nearest.hash)) * 0x1p-31F;
    case CellType::Distance:
      return square_root(nearest.first) - 1;
    case CellType::Distance2:
      return square_root(nearest.second) - 1;
    case CellType::Distance2Add:
      return (square_root(nearest.second) + square_root(nearest.first)) * 0.5F - 1;
    case CellType::Distance2Sub:
      return square_root(nearest.second) - square_root(nearest.first) - 1;
    case CellType::Distance2Mul:
      return square_root(nearest.second) * square_root(nearest.first) * 0.5F - 1;
    case CellType::Distance2Div:
      break;
  }
  return square_root(nearest.first) / square_root(nearest.second) - 1;
}

template <int N, bool ByHash>
Nearest search_own_cells(const Position<N>& position, std::uint32_t seed, float jitter) {
  std::array<std::array<F32, 3>, N> to_centre;
  std::array<std::array<U32, 3>, N> hash_term;
  WGC_UNROLL for (int axis = 0; axis < N; ++axis) {
    const auto& [exact, home] = position[axis];
    const F64Pair centre = {__builtin_convertvector(home.lo, F64), __builtin_convertvector(home.hi, F64)};
    WGC_UNROLL for (int i = 0; i < 3; ++i) {
      const double step = i - 1;
      to_centre[axis][i] = narrow(centre[0] + step - exact[0], centre[1] + step - exact[1]);
      hash_term[axis][i] = as<U32>(home) * axis_factors[axis] + static_cast<std::uint32_t>(i - 1) * axis_factors[axis];
    }
  }
  Nearest nearest;
  for (int row = 0; row < (N == 2 ? 3 : 9); ++row) {
    WGC_UNROLL for (int last = 0; last < 3; ++last) {
      const std::array<int, 3> cell = {N == 2 ? row : row / 3, N == 2 ? last : row % 3, last};
      U32 hash = seed;
      WGC_UNROLL for (int axis = 0; axis < N; ++axis) hash ^= hash_term[axis][cell[axis]];
      hash *= hash_multiplier;
      std::array<F32, N> to_point = fetch_vectors<N>(padded_vectors<N>.data(), vector_index<N>(hash));
      WGC_UNROLL for (int axis = 0; axis < N; ++axis) to_point[axis] =
          to_centre[axis][cell[axis]] + to_point[axis] * jitter;
      offer<N, ByHash>(nearest, to_point, hash);
    }
  }
  return nearest;
}

// The cells that a call needs, with their points in the order of the search: the first axis outermost.
template <int N>
class Box {
 public:
  // Takes the cells from `low` to `high` and those around them, unless they are too many to pay off.
  bool cover(const std::array<std::int32_t, N>& low, const std::array<std::int32_t, N>& high) {
    int cells = 1;
    for (int axis = 0; axis < N; ++axis) {
      const std::int64_t side = std::int64_t{high[axis]} - low[axis] + 3;
      if (side < 3 || side > most_per_side) return false;
      corner_[axis] = static_cast<std::uint32_t>(low[axis]) - 1;
      sides_[axis] = static_cast<int>(side);
      cells *= sides_[axis];
    }
    return cells <= most_cells;
  }

  void find_points(std::uint32_t seed, float jitter) {
    int count = 0;
    const auto term = [&](int axis, int i) { return (corner_[axis] + i) * axis_factors[axis]; };
    each_row([&](int i, int j) {
      const std::uint32_t row = seed ^ term(0, i) ^ (N == 3 ? term(1, j) : 0);
      for (int k = 0; k < sides_[N - 1]; ++k, ++count) {
        const std::uint32_t hash = (row ^ term(N - 1, k)) * hash_multiplier;
        hashes_[count] = hash;
        store(shifts_[count].data(), load<Vector<float, 4>>(&padded_vectors<N>[vector_index<N>(hash)]) * jitter);
      }
    });
  }

  template <bool ByHash>
  [[gnu::always_inline]] Nearest search(const Position<N>& position) const {
    std::array<std::array<F32, most_per_side>, N> to_centre;
    WGC_UNROLL for (int axis = 0; axis < N; ++axis) {
      const auto& [exact, home] = position[axis];
      // The first of the three rows of the box that each lane may look at.
      const U32 first_row = as<U32>(home) - (corner_[axis] + 1);
      F64 centre = static_cast<std::int32_t>(corner_[axis]);
      for (int i = 0; i < sides_[axis]; ++i, centre += 1) {
        const F32 distance = narrow(centre - exact[0], centre - exact[1]);
        to_centre[axis][i] =
            static_cast<std::uint32_t>(i) - first_row < 3 ? distance : std::numeric_limits<float>::infinity();
      }
    }
    Nearest nearest;
    int count = 0;
    each_row([&](int i, int j) {
      const auto visit = [&](int k) {
        const std::array<int, 3> cell = {i, N == 2 ? k : j, k};
        std::array<F32, N> to_point;
        WGC_UNROLL for (int axis = 0; axis < N; ++axis) {
          to_point[axis] = to_centre[axis][cell[axis]] + shifts_[count + k][axis];
        }
        offer<N, ByHash>(nearest, to_point, hashes_[count + k]);
      };
      // Every row has at least three cells, and most have no more.
      WGC_UNROLL for (int k = 0; k < 3; ++k) visit(k);
      for (int k = 3; k < sides_[N - 1]; ++k) visit(k);
      count += sides_[N - 1];
    });
    return nearest;
  }

 private:
  static constexpr int most_per_side = 8;
  static constexpr int most_cells = (N == 2 ? 9 : 27) * (WGC_AVX512 ? 4 : 3);

  // Visits the rows along the last axis. In two dimensions j is 0.
  template <typename Visit>
  [[gnu::always_inline]] void each_row(Visit visit) const {
    for (int i = 0; i < sides_[0]; ++i) {
      for (int j = 0; j < (N == 3 ? sides_[1] : 1); ++j) visit(i, j);
    }
  }

  std::array<std::uint32_t, N> corner_;
  std::array<int, N> sides_;
  std::array<std::array<float, 4>, most_cells> shifts_;
  std::array<std::uint32_t, most_cells> hashes_;
};

// Keeps NaN.
inline F64 clamp_position(F64 v) { return lesser(CellNoise::highest_position, greater(CellNoise::lowest_position, v)); }

template <int N, bool ByHash>
void sum_octaves(const CellNoise& noise, Mask mask, const std::array<const Lanes*, N>& coordinates,
                 const std::array<double, N>& scales, Lanes& out) {
  std::array<Position<N>, lane_count / width32> positions;
  std::array<F32, lane_count / width32> totals{};
  std::uint32_t seed = noise.first_seed;
  float amplitude = noise.first_amplitude;
  for (std::int32_t octave = 0; octave < noise.settings.octaves; ++octave, ++seed, amplitude *= 0.5F) {
    std::array<std::int32_t, N> low;
    std::array<std::int32_t, N> high;
    WGC_UNROLL for (int axis = 0; axis < N; ++axis) {
      I32 lowest = std::numeric_limits<std::int32_t>::max();
      I32 highest = std::numeric_limits<std::int32_t>::min();
      each_group<width32>(mask, [&](unsigned first) {
        Coordinate& at = positions[first / width32][axis];
        WGC_UNROLL for (int half = 0; half < 2; ++half) {
          const double* given = &(*coordinates[axis])[first + half * width];
          at.exact[half] = clamp_position(octave == 0 ? load<F64>(given) / scales[axis] : 2 * at.exact[half]);
        }
        // A lane with NaN finds no point wherever it looks.
        at.home = nearest_integer(at.exact);
        const I32 active = condition_of<I32>(mask >> first);
        lowest = active ? __builtin_elementwise_min(at.home, lowest) : lowest;
        highest = active ? __builtin_elementwise_max(at.home, highest) : highest;
      });
      low[axis] = __builtin_reduce_min(lowest);
      high[axis] = __builtin_reduce_max(highest);
    }
    Box<N> box;
    const bool shared = box.cover(low, high);
    if (shared) box.find_points(seed, noise.jitter);
    each_group<width32>(mask, [&](int first) {
      const Position<N>& position = positions[first / width32];
      const Nearest nearest =
          shared ? box.template search<ByHash>(position) : search_own_cells<N, ByHash>(position, seed, noise.jitter);
      totals[first / width32] += sample_of(nearest, noise.settings.type) * amplitude;
    });
  }
  each_group<width32>(mask, [&](int first) { store_pair(&out[first], widen(totals[first / width32])); });
}

}  // namespace

void cell2(const CellNoise& noise, Mask mask, const Lanes& x, const Lanes& z, Lanes& out) {
  const CellSettings& settings = noise.settings;
  const auto sum = settings.type == CellType::CellValue ? sum_octaves<2, true> : sum_octaves<2, false>;
  sum(noise, mask, {&x, &z}, {settings.scale_x, settings.scale_z}, out);
}

void cell3(const CellNoise& noise, Mask mask, const Lanes& x, const Lanes& y, const Lanes& z, Lanes& out) {
  const CellSettings& settings = noise.settings;
  const auto sum = settings.type == CellType::CellValue ? sum_octaves<3, true> : sum_octaves<3, false>;
  sum(noise, mask, {&x, &y, &z}, {settings.scale_x, settings.scale_y, settings.scale_z}, out);
}

WGC_TARGET_END
