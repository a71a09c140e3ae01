// The cost of a sample of each noise (one octave) and each exact function, at each CPU level and in plain scalar code.
#include <vector>

#include <benchmark/benchmark.h>

#include "runtime/math/exact.h"
#include "runtime/noise/noise.h"
#include "tests/support/plain_noise.h"

namespace wgc {
namespace {

constexpr int plain_level = -1;
constexpr std::int32_t seed = 1;

struct Batch {
  Lanes x, y, z;
  Lanes unit;  // in (-1, 1)
};

// Tiles of 8 x 8 columns, or points without any neighbours. There are too many for the branch predictor to learn.
std::vector<Batch> make_batches(bool scattered) {
  Random random(seed);
  std::vector<Batch> batches(256);
  for (Batch& batch : batches) {
    std::array<int, 3> corner{};
    for (int lane = 0; lane < lane_count; ++lane) {
      if (lane == 0 || scattered)
        corner = {random.below(20000) - 10000, random.below(320), random.below(20000) - 10000};
      const int row = lane / 8;
      batch.x[lane] = corner[0] + lane % 8;
      batch.y[lane] = corner[1];
      batch.z[lane] = corner[2] + row;
      batch.unit[lane] = 2 * random.real() - 1;
    }
  }
  return batches;
}

// Times plain(batch, lane) or vector(routines, batch, out), as the first argument says.
template <typename Plain, typename Vector>
void measure(benchmark::State& state, bool scattered, Plain plain, Vector vector) {
  const auto level = static_cast<CpuLevel>(std::max<std::int64_t>(state.range(0), 0));
  if (level > host_cpu_level()) return state.SkipWithError("this processor lacks the level");
  const bool is_plain = state.range(0) == plain_level;
  const auto routines =
      with_level(level, []<CpuLevel L> { return std::pair(noise_routines<L>(), math_routines<L>()); });
  const std::vector<Batch> batches = make_batches(scattered);
  Lanes out{};
  while (state.KeepRunningBatch(static_cast<std::int64_t>(batches.size()) * lane_count)) {
    for (const Batch& batch : batches) {
      if (is_plain) {
        for (int lane = 0; lane < lane_count; ++lane) out[lane] = plain(batch, lane);
      } else {
        vector(routines.first, routines.second, batch, out);
      }
      benchmark::DoNotOptimize(out);
    }
  }
  state.SetLabel(std::string(is_plain ? "plain" : name_of(level)));
}

constexpr SimplexSettings simplex_settings = {.scale_xz = 60, .scale_y = 40};
constexpr CellSettings cell_settings = {.scale_x = 60, .scale_y = 40, .scale_z = 60, .type = CellType::Distance2Div};
constexpr WarpSettings warp_settings = {.scale = 100, .factor = 30};

void simplex2(benchmark::State& state) {
  const plain::SimplexNoise<2> scalar(simplex_settings, seed);
  const Simplex noise(simplex_settings, seed);
  measure(
      state, state.range(1) != 0, [&](const Batch& in, int lane) { return scalar({in.x[lane], in.z[lane]}); },
      [&](auto& noises, auto&, const Batch& in, Lanes& out) { noises.simplex2(noise, all_lanes, in.x, in.z, out); });
}

void simplex3(benchmark::State& state) {
  const plain::SimplexNoise<3> scalar(simplex_settings, seed);
  const Simplex noise(simplex_settings, seed);
  measure(
      state, state.range(1) != 0,
      [&](const Batch& in, int lane) { return scalar({in.x[lane], in.y[lane], in.z[lane]}); },
      [&](auto& noises, auto&, const Batch& in, Lanes& out) {
        noises.simplex3(noise, all_lanes, in.x, in.y, in.z, out);
      });
}

void cell2(benchmark::State& state) {
  const CellNoise noise(cell_settings, seed);
  measure(
      state, state.range(1) != 0,
      [&](const Batch& in, int lane) { return plain::cell_noise<2>(noise.settings, seed, {in.x[lane], in.z[lane]}); },
      [&](auto& noises, auto&, const Batch& in, Lanes& out) { noises.cell2(noise, all_lanes, in.x, in.z, out); });
}

void cell3(benchmark::State& state) {
  const CellNoise noise(cell_settings, seed);
  measure(
      state, state.range(1) != 0,
      [&](const Batch& in, int lane) {
        return plain::cell_noise<3>(noise.settings, seed, {in.x[lane], in.y[lane], in.z[lane]});
      },
      [&](auto& noises, auto&, const Batch& in, Lanes& out) { noises.cell3(noise, all_lanes, in.x, in.y, in.z, out); });
}

void gradient_warp(benchmark::State& state) {
  const Warp warp(warp_settings, seed);
  Lanes y{};
  Lanes z{};
  measure(
      state, state.range(1) != 0,
      [&](const Batch& in, int lane) {
        const plain::Point<3> moved = plain::warp(warp.settings, seed, {in.x[lane], in.y[lane], in.z[lane]});
        return moved[0] + moved[1] + moved[2];
      },
      [&](auto& noises, auto&, const Batch& in, Lanes& x) { noises.warp(warp, all_lanes, in.x, in.y, in.z, x, y, z); });
}

void power(benchmark::State& state) {
  const double exponent = static_cast<double>(state.range(1)) / 100;
  measure(
      state, false, [&](const Batch& in, int lane) { return signed_pow(in.unit[lane], exponent); },
      [&](auto&, auto& math, const Batch& in, Lanes& out) { math.signed_pow(exponent, all_lanes, in.unit, out); });
}

void cosine(benchmark::State& state) {
  measure(
      state, true, [](const Batch& in, int lane) { return exact_cos(in.x[lane]); },
      [](auto&, auto& math, const Batch& in, Lanes& out) { math.cos(all_lanes, in.x, out); });
}

void arc_cosine(benchmark::State& state) {
  measure(
      state, false, [](const Batch& in, int lane) { return exact_acos(in.unit[lane]); },
      [](auto&, auto& math, const Batch& in, Lanes& out) { math.acos(all_lanes, in.unit, out); });
}

std::vector<std::int64_t> levels() { return benchmark::CreateDenseRange(plain_level, cpu_level_count - 1, 1); }

void levels_and_layouts(benchmark::internal::Benchmark* family) {
  family->ArgNames({"level", "scattered"})->ArgsProduct({levels(), {0, 1}});
}

BENCHMARK(simplex2)->Apply(levels_and_layouts);
BENCHMARK(simplex3)->Apply(levels_and_layouts);
BENCHMARK(cell2)->Apply(levels_and_layouts);
BENCHMARK(cell3)->Apply(levels_and_layouts);
BENCHMARK(gradient_warp)->Apply(levels_and_layouts);
BENCHMARK(power)->ArgNames({"level", "hundredths"})->ArgsProduct({levels(), {25, 30, 75, 150, 300}});
BENCHMARK(cosine)->ArgName("level")->ArgsProduct({levels()});
BENCHMARK(arc_cosine)->ArgName("level")->ArgsProduct({levels()});

}  // namespace
}  // namespace wgc
