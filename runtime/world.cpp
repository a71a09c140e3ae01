#include "runtime/world.h"

#include "runtime/decoration/decorations.h"
#include "runtime/positions/query.h"
#include "runtime/program/archive.h"
#include "runtime/random.h"

namespace wgc {
namespace {

const KernelCode* code_for(const wgc_program& compiled, CpuLevel level) {
  return compiled.code[static_cast<std::size_t>(std::min(level, CpuLevel::Avx512))];
}

Atlas atlas_for(const Program& program, const KernelCode* code, const Routines& routines, const OpenOptions& options) {
  const MapPlan& plan = program.model.map;
  if (plan.unit == none) return {};
  for (Index before = 0; before < plan.unit; ++before) code += program.units[before].layout.kernels.size();
  const Unit& unit = program.units[plan.unit];
  const Atlas blank;
  const SeededUnit seeded(unit, {code, unit.layout.kernels.size()}, routines, options.spawn_seed, blank);
  Instance fields(seeded);
  return make_atlas(plan, options.whole_seed, fields);
}

}  // namespace

OpenOptions open_options(std::int64_t seed, const char* seed_override, CpuLevel level, std::size_t store_bytes) {
  const auto low_bits = static_cast<std::int32_t>(seed);
  return {.world_seed = seed_override != nullptr
                            ? static_cast<std::int32_t>(std::int64_t{31} + text_hash(seed_override))
                            : low_bits,
          .spawn_seed = low_bits,
          .level = level,
          .store_bytes = store_bytes != 0 ? store_bytes : std::size_t{128} << 20,
          .whole_seed = seed};
}

std::optional<CpuLevel> choose_level(const wgc_program& compiled, CpuLevel cap) {
  const std::optional<CpuLevel> host = host_cpu_level();
  for (int level = host ? static_cast<int>(std::min(*host, cap)) : -1; level >= 0; --level) {
    if (code_for(compiled, static_cast<CpuLevel>(level)) != nullptr) return static_cast<CpuLevel>(level);
  }
  return std::nullopt;
}

Worker::Worker(World& owner) : world(owner), cells(owner.cells), instances_(owner.units_.size()) {}

Instance& Worker::instance(Index unit) {
  if (!instances_[unit]) instances_[unit] = std::make_unique<Instance>(*world.units_[unit], &activity, unit);
  return *instances_[unit];
}

World::World(const wgc_program& compiled, const OpenOptions& options)
    : program(from_bytes<Program>({compiled.data, compiled.size})),
      routines(options.level),
      blend_areas(model.blend_radius),
      atlas(atlas_for(program, code_for(compiled, options.level), routines, options)),
      decorations(std::make_shared<Decorations>(model, options.whole_seed)),
      store(options.store_bytes) {
  const KernelCode* code = code_for(compiled, options.level);
  for (const Unit& unit : program.units) {
    const bool is_plain = size_of(units_) == model.spawn.unit || size_of(units_) == model.map.unit;
    units_.push_back(std::make_unique<SeededUnit>(unit, std::span(code, unit.layout.kernels.size()), routines,
                                                  is_plain ? options.spawn_seed : options.world_seed, atlas));
    code += unit.layout.kernels.size();
  }
}

std::unique_ptr<Worker> World::take_worker() {
  const std::lock_guard lock(mutex_);
  if (idle_.empty()) return std::make_unique<Worker>(*this);
  std::unique_ptr<Worker> worker = std::move(idle_.back());
  idle_.pop_back();
  return worker;
}

const std::vector<Point>& World::spawn_positions() {
  constexpr std::size_t most = 1'000'000;
  const std::lock_guard lock(spawn_mutex_);
  if (!spawn_positions_.empty()) return spawn_positions_;
  std::vector<Point> points;
  if (model.spawn.unit != none) {
    constexpr Point far{infinity, infinity, infinity};
    with_worker([&](Worker& worker) {
      query_positions(worker.instance(model.spawn.unit), model.spawn.index, {-far, far}, points);
    });
  }
  if (points.empty()) points.push_back({0, 140, 0});
  points.resize(std::min(points.size(), most));
  spawn_positions_ = std::move(points);
  return spawn_positions_;
}

}  // namespace wgc
