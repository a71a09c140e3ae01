// The options that all commands share.
#pragma once

#include <optional>

#include <wgc.h>

#include "compiler/compiler.h"
#include "frontend/frontend.h"
#include "tools/command_line.h"

namespace wgc::tools {

enum class Backend : std::uint8_t { Interpreter, Jit };

// In the order of the names that --cpu takes.
enum class Cpu : std::uint8_t { Portable, Native, V2, V3, V4 };

struct WorldOptions {
  frontend::Sources sources;
  compiler::PassOptions passes;
  bool time_passes = false;
  std::string aarch64_runtime, aarch64_libraries = "/usr/aarch64-linux-gnu/lib";
  std::filesystem::path cache;  // of compiled code; empty for none
  Backend backend = Backend::Jit;
  Cpu cpu = Cpu::Portable;
  std::size_t store_bytes = 0;  // the default
  std::int64_t seed = 0;
  bool seed_given = false;
  std::optional<std::string> seed_override;
};

struct AreaOptions {
  wgc_area area{};
  std::uint32_t threads = 0;  // one a core
  bool area_given = false;
};

inline constexpr Option world_argument{"WORLD", "", "A file, the id of a world structure in the packs, or a world.so",
                                       Occurs::Required};
inline constexpr Option source_argument{"WORLD", "", "A file, or the id of a world structure in the packs",
                                        Occurs::Required};

// Comes after a command's own options. `input` describes the positional argument.
void add_world_options(Arguments& arguments, WorldOptions& options, const Option& input = world_argument);

// `options.area` holds the default.
void add_area_options(Arguments& arguments, AreaOptions& options);
void add_threads_option(Arguments& arguments, std::uint32_t& threads);

frontend::Dialect parse_dialect(const std::string& name);
std::vector<std::string_view> pass_names();

// The levels that a world.so gets code for.
std::vector<CpuLevel> levels_to_compile(Cpu cpu);

// The best level that both the option and this machine allow.
CpuLevel level_to_run(Cpu cpu);

}  // namespace wgc::tools
