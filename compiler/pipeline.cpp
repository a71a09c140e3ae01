#include <chrono>

#include <fmt/format.h>
#include <xxhash.h>

#include "compiler/compiler.h"
#include "compiler/parallel.h"
#include "compiler/passes/passes.h"
#include "compiler/schedule/schedule.h"
#include "ir/verify.h"
#include "runtime/program/archive.h"

namespace wgc::compiler {
namespace {

struct Pass {
  PassInfo info;
  void (*run)(Editor& editor);
  // A rule of the builder that this pass applies to the whole unit, and that stays on from then.
  bool ir::BuildRules::* rule = nullptr;
};

void rebuild(Editor& editor) {
  editor.rewrite([&](ir::Value, const ir::Node& node) { return editor.emit(node); });
}

constexpr std::array passes{
    Pass{{"number", "compute equal values once"}, rebuild, &ir::BuildRules::number},
    Pass{{"fold", "compute with constants, and apply exact identities"}, rebuild, &ir::BuildRules::fold},
    Pass{{"near", "bound warps near the origin, where they are precise"}, specialise_near},
    Pass{{"ranges", "remove what static ranges rule out"}, apply_ranges},
    Pass{{"zeros", "drop zero terms where the sign of a zero cannot show"}, drop_zero_terms},
    Pass{{"props", "drop props that can write nothing, and share equal ones"}, simplify_props},
    Pass{{"tiles", "run a prop once for several tiles where they cannot tell"}, merge_tiles},
    Pass{{"reorder", "test cheap conditions first"}, reorder_conditions},
    // The graph is now as simple as it gets. What follows makes it larger, so that less of it runs.
    Pass{{"split", "compare each side of a minimum or maximum on its own"}, split_comparisons},
    Pass{{"summaries", "settle whole spans of heights by bounds"}, add_summaries},
    Pass{{"prune", "skip noise in the voxels where it cannot matter"}, prune_by_bounds},
    Pass{{"inline", "spell out squares, roots and short curves"}, inline_primitives},
    // From here on nothing is computed differently: markers only say where and when.
    Pass{{"hoist", "cache what depends on the column or the layer alone"}, hoist},
    Pass{{"ysampled", "evaluate the input of YSampled once a lattice level"}, cache_samples},
    Pass{{"guards", "compute a branch only for the lanes that take it"}, add_guards},
};

void write_graph(archive::Writer& write, const ir::Unit& unit) {
  for (const ir::Node& node : unit.nodes) {
    write(node.op), write(node.type), write(node.detail), write(node.constant);
    for (const ir::Value operand : node.operands) write(operand);
  }
  for (const ir::Kernel& kernel : unit.kernels) write(kernel.results);
}

std::string graph_bytes(const ir::Unit& unit) {
  archive::Writer write;
  write_graph(write, unit);
  write(unit.tables.props);
  return std::move(write.bytes);
}

void optimise(ir::Unit& unit, const PassOptions& options) {
  ir::verify(unit);
  ir::remove_dead_nodes(unit);
  if (!options.optimise) return;
  ir::BuildRules rules;
  for (const Pass& pass : passes) {
    if (!options.disabled.contains(pass.info.name)) {
      if (pass.rule != nullptr) rules.*pass.rule = true;
      const std::string before = options.observer ? graph_bytes(unit) : "";
      const auto start = std::chrono::steady_clock::now();
      Editor editor(unit, rules);
      pass.run(editor);
      ir::remove_dead_nodes(unit);
      ir::verify(unit);
      const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
      if (options.observer) options.observer({pass.info.name, unit, time.count(), graph_bytes(unit) != before});
    }
    if (pass.info.name == options.stop_after) return;
  }
}

std::string fingerprint_of(const ir::World& world) {
  archive::Writer write;
  write(world.model);
  for (const ir::Unit& unit : world.units) {
    write(unit.tables);
    write_graph(write, unit);
  }
  const XXH128_hash_t hash = XXH3_128bits(write.bytes.data(), write.bytes.size());
  return fmt::format("{:016x}{:016x}", hash.high64, hash.low64);
}

}  // namespace

std::span<const PassInfo> pass_list() {
  static constexpr auto list = std::apply([](const auto&... pass) { return std::array{pass.info...}; }, passes);
  return list;
}

void optimise(ir::World& world, const PassOptions& options) {
  in_parallel(world.units.size(), [&](std::size_t i) { optimise(world.units[i], options); });
}

ScheduledWorld prepare(ir::World world, const PassOptions& options) {
  Program program{fingerprint_of(world), std::move(world.model), std::vector<Unit>(world.units.size())};
  std::vector<Schedule> schedules(world.units.size());
  in_parallel(world.units.size(), [&](std::size_t i) {
    optimise(world.units[i], options);
    schedules[i] = schedule(std::move(world.units[i]), program.units[i]);
  });
  return {to_bytes(program), std::move(schedules)};
}

}  // namespace wgc::compiler
