// Simplex noise in two and three dimensions.
//
// A sample adds a bump from each corner of its simplex. The arithmetic is plain vector code; the trouble is the
// gradient of a corner, which takes a chain of lookups in a table of 256 bytes, P[i + P[j + P[k]]]. Gathering those
// would cost more than everything else. But a register holds eight times as many bytes as doubles, so we work on blocks
// of eight groups of lanes, and an octave takes three steps:
//
//   1. per group: find the cell and the offset in it, and put the low bytes of the cell into the block's registers
//   2. once: hash the corners of all lanes with byte permutes, into one byte per component of each gradient
//   3. per group: turn those bytes into doubles and add up the bumps
//
// Lane 5 of group 3 has byte 3 of the register's fifth 64-bit element. Bytes thus never leave their element, and one
// cheap shuffle moves a group in or out.
//
// The signs of zeros inside a sample are free, since the sum of the octaves starts at +0.
#include "runtime/noise/tables.h"
#include "runtime/simd/byte_table.h"
#include "runtime/simd/noise_kernels.h"

WGC_TARGET_BEGIN
namespace {

constexpr int block_groups = 8;
constexpr int block_lanes = block_groups * width;

template <int N>
struct Shape {
  static constexpr double skew = N == 2 ? 0.3660254037844386 : 0.3333333333333333;
  static constexpr double unskew = N == 2 ? 0.21132486540518713 : 0.16666666666666666;
  static constexpr double radius = N == 2 ? 0.5 : 0.6;
  static constexpr double gain = N == 2 ? 70 : 32;
};

template <int N>
using Point = std::array<F64, N>;

constexpr ByteTable permutation(simplex_permutation);
constexpr ByteTable gradient_numbers([] {
  std::array<std::uint8_t, 256> numbers = simplex_permutation;
  for (std::uint8_t& number : numbers) number %= simplex_gradients.size();
  return numbers;
}());

// By axis and gradient number, the top byte of twice the component. Unlike 1, the double 2 has no other bits set.
constexpr auto doubled_components = [] {
  std::array<std::array<std::uint8_t, 16>, 3> bytes{};
  for (int axis = 0; axis < 3; ++axis) {
    for (std::size_t i = 0; i < simplex_gradients.size(); ++i) {
      bytes[axis][i] = static_cast<std::uint8_t>(std::bit_cast<std::uint64_t>(2.0 * simplex_gradients[i][axis]) >> 56);
    }
  }
  return bytes;
}();

// The shuffles that move one group's bytes, within each element, and clear the rest.
struct alignas(vector_bytes) GroupShuffles {
  std::array<std::uint8_t, vector_bytes> from_bottom;
  std::array<std::uint8_t, vector_bytes> to_top;
};
constexpr auto group_shuffles = [] {
  std::array<GroupShuffles, block_groups> shuffles{};
  for (int group = 0; group < block_groups; ++group) {
    for (int i = 0; i < vector_bytes; ++i) {
      shuffles[group].from_bottom[i] = i % 8 == group ? i & 8 : 0x80;
      shuffles[group].to_top[i] = i % 8 == 7 ? (i & 8) + group : 0x80;
    }
  }
  return shuffles;
}();

// For each pair of axes (01, 02, 12), whether the earlier one ranks first.
template <int N, typename Condition>
using Ranking = std::array<Condition, N == 2 ? 1 : 3>;

template <int N>
[[gnu::always_inline]] inline Ranking<N, I64> rank_axes(const Point<N>& offset) {
  if constexpr (N == 2) {
    return {offset[0] > offset[1]};
  } else {
    return {offset[0] >= offset[1], offset[0] >= offset[2], offset[1] >= offset[2]};
  }
}

// `near` or `far`, as the corner is on the near or far side of the cell along the axis. Corner m is on the far side of
// the m axes that rank first.
template <int N, typename Condition, typename V>
[[gnu::always_inline]] inline V side_of(int corner, int axis, const Ranking<N, Condition>& ranking, V near, V far) {
  if (corner == 0) return near;
  if (corner == N) return far;
  if constexpr (N == 2) {
    return axis == 0 ? (ranking[0] ? far : near) : (ranking[0] ? near : far);
  } else {
    const Condition beats_one = axis == 0 ? ranking[0] : axis == 1 ? ~ranking[0] : ~ranking[1];
    const Condition beats_other = axis == 0 ? ranking[1] : axis == 1 ? ranking[2] : ~ranking[2];
    return (corner == 1 ? beats_one & beats_other : beats_one | beats_other) ? far : near;
  }
}

template <int N>
[[gnu::always_inline]] inline F64 sum_of(const Point<N>& point) {
  F64 sum = point[0];
  WGC_UNROLL for (int axis = 1; axis < N; ++axis) sum += point[axis];
  return sum;
}

template <int N>
struct Location {
  Point<N> cell;
  Point<N> offset;
};

template <int N>
[[gnu::always_inline]] inline Location<N> locate(const Point<N>& position) {
  const F64 skew = sum_of<N>(position) * Shape<N>::skew;
  Location<N> at;
  F64 farthest = 0;
  WGC_UNROLL for (int axis = 0; axis < N; ++axis) {
    at.cell[axis] = round_down(position[axis] + skew);
    farthest = axis == 0 ? magnitude(at.cell[axis]) : greater(farthest, magnitude(at.cell[axis]));
  }
  F64 cell_sum = sum_of<N>(at.cell);
  if (bits_of(~(farthest <= 0x1p29)) != 0) [[unlikely]] {
    // Hytale counts cells in int32. Too high a number saturates, and too low a one wraps to the same value as it is
    // rounded down. The sum wraps. NaN, which opposite infinities give, may become any cell.
    WGC_UNROLL for (F64& cell : at.cell) cell = cell >= -0x1p31 && cell < 0x1p31 ? cell : 0x1p31 - 1;
    cell_sum = sum_of<N>(at.cell);
    cell_sum -= round_down(cell_sum * 0x1p-32 + 0.5) * 0x1p32;
  }
  const F64 unskew = cell_sum * Shape<N>::unskew;
  WGC_UNROLL for (int axis = 0; axis < N; ++axis) at.offset[axis] = position[axis] - (at.cell[axis] - unskew);
  return at;
}

// By corner and axis, as in doubled_components.
template <int N>
using Gradients = std::array<std::array<Bytes, N>, N + 1>;

template <int N>
[[gnu::always_inline]] inline Gradients<N> hash_corners(const std::array<Bytes, N>& cell,
                                                        const Ranking<N, Bytes>& order) {
  Ranking<N, decltype(Bytes{} < 0)> ranking;
  WGC_UNROLL for (std::size_t pair = 0; pair < order.size(); ++pair) ranking[pair] = order[pair] > 127;
  const Bytes near = permutation[cell[N - 1]];
  const Bytes far = permutation[cell[N - 1] + 1];
  Gradients<N> gradients;
  WGC_UNROLL for (int corner = 0; corner <= N; ++corner) {
    Bytes hash = side_of<N>(corner, N - 1, ranking, near, far);
    WGC_UNROLL for (int axis = N - 2; axis >= 0; --axis) {
      const Bytes index = hash + side_of<N>(corner, axis, ranking, cell[axis], cell[axis] + 1);
      hash = axis == 0 ? gradient_numbers[index] : permutation[index];
    }
    WGC_UNROLL for (int axis = 0; axis < N; ++axis) {
      gradients[corner][axis] = shuffle(repeat_row(doubled_components[axis].data()), hash);
    }
  }
  return gradients;
}

template <int N>
[[gnu::always_inline]] inline F64 add_bumps(const Point<N>& offset, const Gradients<N>& gradients, Bytes to_top) {
  const Ranking<N, I64> ranking = rank_axes<N>(offset);
  F64 sum = 0;
  WGC_UNROLL for (int corner = 0; corner <= N; ++corner) {
    F64 weight = Shape<N>::radius;
    Point<N> slopes;
    WGC_UNROLL for (int axis = 0; axis < N; ++axis) {
      F64 d = side_of<N>(corner, axis, ranking, offset[axis], offset[axis] - 1);
      if (corner > 0) d += corner * Shape<N>::unskew;
      weight -= d * d;
      slopes[axis] = as<F64>(shuffle(gradients[corner][axis], to_top)) * d;
    }
    const F64 square = weight * weight;
    const F64 bump = weight < 0 ? 0 : (square * square) * (sum_of<N>(slopes) * 0.5);
    sum = corner == 0 ? bump : sum + bump;
  }
  return sum * Shape<N>::gain;
}

template <int N>
void sample_block(const Simplex& noise, Mask mask, const std::array<const double*, N>& coordinates, double* out) {
  std::array<Point<N>, block_groups> scaled;
  std::array<Point<N>, block_groups> offsets;
  for (const Simplex::Octave& octave : noise.octaves) {
    const bool is_first = &octave == &noise.octaves.front();
    const bool is_last = &octave == &noise.octaves.back();

    std::array<Bytes, N> cells{};
    Ranking<N, Bytes> order{};
    each_group(mask, [&](unsigned first) {
      const unsigned group = first / width;
      Point<N> position;
      WGC_UNROLL for (int axis = 0; axis < N; ++axis) {
        const double scale = N == 3 && axis == 1 ? noise.scale_y : noise.scale_xz;
        if (is_first) scaled[group][axis] = load<F64>(coordinates[axis] + first) / scale;
        position[axis] = (scaled[group][axis] + octave.offset[axis]) * octave.frequency;
      }
      const Location<N> at = locate<N>(position);
      const Ranking<N, I64> ranking = rank_axes<N>(at.offset);
      const auto from_bottom = load<Bytes>(group_shuffles[group].from_bottom.data());
      WGC_UNROLL for (int axis = 0; axis < N; ++axis) {
        offsets[group][axis] = at.offset[axis];
        cells[axis] |= shuffle(as<Bytes>(at.cell[axis] + integer_bias), from_bottom);
      }
      // The complement of the shuffle has the top bit set in just the group's bytes.
      WGC_UNROLL for (std::size_t pair = 0; pair < order.size(); ++pair) {
        order[pair] |= as<Bytes>(ranking[pair] & ~as<I64>(from_bottom));
      }
    });

    const Gradients<N> gradients = hash_corners<N>(cells, order);

    each_group(mask, [&](unsigned first) {
      const unsigned group = first / width;
      const F64 sample = add_bumps<N>(offsets[group], gradients, load<Bytes>(group_shuffles[group].to_top.data()));
      const F64 total = (is_first ? F64{} : load<F64>(out + first)) + sample * octave.amplitude;
      store(out + first, is_last ? total * noise.normalizer : total);
    });
  }
}

}  // namespace

void simplex2(const Simplex& noise, Mask mask, const Lanes& x, const Lanes& z, Lanes& out) {
  each_group<block_lanes>(mask, [&](int first) {
    sample_block<2>(noise, mask >> first & first_lanes(block_lanes), {&x[first], &z[first]}, &out[first]);
  });
}

void simplex3(const Simplex& noise, Mask mask, const Lanes& x, const Lanes& y, const Lanes& z, Lanes& out) {
  each_group<block_lanes>(mask, [&](int first) {
    sample_block<3>(noise, mask >> first & first_lanes(block_lanes), {&x[first], &y[first], &z[first]}, &out[first]);
  });
}

WGC_TARGET_END
