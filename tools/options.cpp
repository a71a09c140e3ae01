#include "tools/options.h"

#include <fmt/core.h>

#include "compiler/llvm/native.h"
#include "tools/errors.h"
#include "tools/values.h"

namespace wgc::tools {
namespace {

std::vector<std::string_view> cpu_names() { return {"portable", "native", "x86-64-v2", "x86-64-v3", "x86-64-v4"}; }

void add_source_options(Arguments& arguments, frontend::Sources& sources) {
  arguments.begin_group("Sources");
  arguments.add({"--pack", "DIR", "The folder of an asset pack. Later ones win", Occurs::Repeated},
                [&](const std::string& path) { sources.packs.emplace_back(path); });
  arguments.add({"--dialect", "2026.02|2026.03", "The server build whose rules apply (default: recognised)"},
                [&](const std::string& name) { sources.dialect = parse_dialect(name); });
  arguments.add_flag("--no-props", "Leave out the props", [&] { sources.props = false; });
}

void add_compiler_options(Arguments& arguments, WorldOptions& options) {
  arguments.begin_group("Compiler");
  arguments.add({"-O", "0", "-O0 runs no pass"}, [&](const std::string& level) {
    parse_choice(level, {"0"});
    options.passes.optimise = false;
  });
  arguments.add(
      {"--disable-pass", "NAME", "Skip a pass; `wgc ir --list-passes` names them", Occurs::Repeated, pass_names},
      [&](const std::string& name) {
        parse_choice(name, pass_names());
        options.passes.disabled.insert(name);
      });
  options.cache = compiler::default_cache_folder();
  arguments.add_flag("--no-cache", "Neither use nor keep compiled code of other runs", [&] { options.cache.clear(); });
  arguments.add_flag("--time-passes", "Report the time of each step", [&] { options.time_passes = true; });
  arguments.add(
      {"--cpu", "NAME", "portable (default), native, x86-64-v2, x86-64-v3 or x86-64-v4", Occurs::Optional, cpu_names},
      [&](const std::string& name) { options.cpu = static_cast<Cpu>(parse_choice(name, cpu_names())); });
}

void add_running_options(Arguments& arguments, WorldOptions& options) {
  arguments.begin_group("Where a world is run");
  arguments.add(
      {"--backend", "interp|jit", "What runs a world from source (default jit)"},
      [&](const std::string& name) { options.backend = static_cast<Backend>(parse_choice(name, {"interp", "jit"})); });
  arguments.add({"--seed", "N", "The 64-bit seed (default 0)"}, [&](const std::string& text) {
    options.seed = parse_seed(text);
    options.seed_given = true;
  });
  arguments.add({"--seed-override", "TEXT", "Hytale's SeedOverride"},
                [&](const std::string& text) { options.seed_override = text; });
}

CpuLevel this_machine() {
  const std::optional<CpuLevel> level = host_cpu_level();
  if (!level) throw Failure("this processor is older than x86-64-v2");
  return *level;
}

CpuLevel highest_level(Cpu cpu) {
  if (cpu == Cpu::Native) return this_machine();
  return cpu == Cpu::V2 ? CpuLevel::Baseline : cpu == Cpu::V3 ? CpuLevel::Avx2 : CpuLevel::Avx512Vbmi;
}

}  // namespace

void add_world_options(Arguments& arguments, WorldOptions& options, const Option& input) {
  arguments.add(input, options.sources.world);
  add_source_options(arguments, options.sources);
  add_compiler_options(arguments, options);
  add_running_options(arguments, options);
}

void add_area_options(Arguments& arguments, AreaOptions& options) {
  const auto [x, z, width, depth] = options.area;
  arguments.add(
      {"--area", "X,Z,W,D", fmt::format("W x D chunks from chunk (X, Z) on (default {},{},{},{})", x, z, width, depth)},
      [&](const std::string& text) {
        options.area = parse_area(text);
        options.area_given = true;
      });
  add_threads_option(arguments, options.threads);
}

void add_threads_option(Arguments& arguments, std::uint32_t& threads) {
  constexpr std::uint32_t most_threads = 4096;
  arguments.add({"--threads", "T", "How many threads generate (default 0: one a core)"},
                [&](const std::string& text) { threads = parse_count(text, 0, most_threads); });
}

frontend::Dialect parse_dialect(const std::string& name) {
  return static_cast<frontend::Dialect>(parse_choice(name, {"2026.02", "2026.03"}));
}

std::vector<std::string_view> pass_names() {
  std::vector<std::string_view> names;
  for (const compiler::PassInfo& pass : compiler::pass_list()) names.push_back(pass.name);
  return names;
}

std::vector<CpuLevel> levels_to_compile(Cpu cpu) {
  if (cpu == Cpu::Portable) return {CpuLevel::Baseline, CpuLevel::Avx2, CpuLevel::Avx512};
  return {std::min(highest_level(cpu), CpuLevel::Avx512)};
}

CpuLevel level_to_run(Cpu cpu) { return std::min(highest_level(cpu), this_machine()); }

}  // namespace wgc::tools
