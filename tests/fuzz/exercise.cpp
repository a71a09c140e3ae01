#include "tests/fuzz/exercise.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdlib>

#include <fmt/core.h>
#include <wgc.h>

#include "compiler/llvm/native.h"
#include "runtime/maps/layout/plan.h"
#include "runtime/program/archive.h"
#include "tests/world/digest.h"

namespace wgc::fuzz {
namespace {

constexpr double affordable_work = 1e9;

// What every way of running a world is asked.
struct Request {
  std::int64_t seed;
  std::int32_t x, z;  // of a column
  bool whole_chunk;
};

std::int32_t coordinate(Random& choices) {
  const std::array<std::int32_t, 6> all{0, 0, -1, choices.below(4000) - 2000, -WGC_LIMIT, WGC_LIMIT - 1};
  return all[choices.below(all.size())];
}

void require_ok(wgc_status status) { require(status == WGC_OK, wgc_status_text(status)); }

void sample_terrain(wgc_world* world, const Request& request, archive::Writer& write) {
  std::int32_t height = 0;
  require_ok(wgc_height_at(world, request.x, request.z, &height));
  write(height);
  if (!request.whole_chunk) return;
  const wgc_chunk* chunk = nullptr;
  require_ok(wgc_generate_chunk(world, request.x >> 5, request.z >> 5, &chunk));
  write(test::digest(*chunk));
  wgc_free_chunk(chunk);
}

void sample_fields(wgc_world* world, const Request& request, archive::Writer& write) {
  std::array<wgc_point, 70> points;  // more than one batch
  for (int i = 0; i < std::ssize(points); ++i) points[i] = {request.x + 0.5 * i * i, 4.0 * i, request.z - 3.0 * i};
  for (std::uint32_t field = 0; field < wgc_get_info(world)->field_count; ++field) {
    std::array<double, points.size()> values;
    require_ok(wgc_sample_field(world, field, points.data(), points.size(), values.data()));
    for (const double value : values) write(std::isnan(value) ? std::nan("") : value);
  }
}

// All answers as bytes.
std::string run(const compiler::Executable& executable, const Request& request, CpuLevel level) {
  const wgc_options options{.size = sizeof options,
                            .max_cpu_level = WGC_CPU_BASELINE + static_cast<wgc_cpu_level>(level)};
  wgc_world* opened = nullptr;
  const wgc_status status = wgc_open(&executable.program(), request.seed, &options, &opened);
  if (status == WGC_ERROR_SEED) return "";
  require_ok(status);
  const std::unique_ptr<wgc_world, decltype(&wgc_close)> world(opened, wgc_close);

  archive::Writer write;
  if (wgc_get_info(opened)->biome_count != 0) sample_terrain(opened, request, write);
  sample_fields(opened, request, write);
  const wgc_point* spawns = nullptr;
  std::size_t spawn_count = 0;
  require_ok(wgc_spawn_positions(opened, &spawns, &spawn_count));
  write(spawn_count);
  return std::move(write.bytes);
}

void compile_and_run(ir::World world, Random& choices) {
  if (MapPlan& map = world.model.map; map.unit != none && map.kind == MapPlan::Kind::Layout) {
    auto plan = from_bytes<layout::Plan>(map.details);
    plan.limits.steps = affordable_steps;
    map.details = to_bytes(plan);
  }
  const int way = choices.below(16);
  const Request request{choices.int32(), coordinate(choices), coordinate(choices), way < 5};
  const auto level = static_cast<CpuLevel>(choices.below(static_cast<int>(*host_cpu_level()) + 1));
  const compiler::ScheduledWorld optimised = compiler::prepare(world, {});
  const std::string answers = run(*compiler::interpret(optimised), request, level);
  if (way == 0) {
    require(run(*compiler::jit(optimised, {{level}}), request, level) == answers, "the back ends disagree");
  } else if (way < 4) {
    const auto plain = compiler::interpret(compiler::prepare(std::move(world), {.optimise = false}));
    require(run(*plain, request, *host_cpu_level()) == answers, "the passes or the CPU level change the result");
  }
}

std::optional<ir::World> accepted(frontend::Loaded loaded) {
  format_diagnostics(loaded.diagnostics);
  const bool has_error = std::ranges::count(loaded.diagnostics, frontend::Diagnostic::Severity::Error,
                                            &frontend::Diagnostic::severity) != 0;
  require(loaded.world.has_value() != has_error, "there must be either a world or an error");
  return std::move(loaded.world);
}

}  // namespace

void require(bool holds, std::string_view what) {
  if (holds) return;
  fmt::print(stderr, "finding: {}\n", what);
  std::abort();
}

void format_diagnostics(const std::vector<frontend::Diagnostic>& diagnostics) {
  static const bool verbose = std::getenv("WGC_FUZZ_VERBOSE") != nullptr;
  for (const frontend::Diagnostic& diagnostic : diagnostics) {
    const std::string text = to_text(diagnostic);
    if (verbose) fmt::print(stderr, "{}", text);
  }
}

void exercise_world(frontend::Sources sources, Random& choices) {
  sources.lint = choices.below(2) == 0;
  sources.map_sources = choices.below(8) == 0;
  sources.work_limit = affordable_work;
  frontend::Loaded loaded = frontend::load_world(sources);
  const bool is_costly = std::ranges::count(loaded.diagnostics, "chunk-work", &frontend::Diagnostic::code) != 0;
  if (std::optional<ir::World> world = accepted(std::move(loaded))) compile_and_run(std::move(*world), choices);
  if (!is_costly) return;
  sources.work_limit.reset();
  if (std::optional<ir::World> world = accepted(frontend::load_world(sources)))
    compiler::prepare(std::move(*world), {});
}

void exercise_field(const frontend::Sources& sources, Random& choices) {
  if (std::optional<ir::World> world = accepted(frontend::load_field(sources, {{"Base", 64}})))
    compile_and_run(std::move(*world), choices);
}

}  // namespace wgc::fuzz
