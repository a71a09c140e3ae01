#include <fmt/format.h>

#include "ir/print.h"
#include "tools/build.h"
#include "tools/commands/commands.h"
#include "tools/errors.h"
#include "tools/output.h"
#include "tools/values.h"

namespace wgc::tools {
namespace {

struct IrOptions : WorldOptions {
  bool list_passes = false;
  std::optional<std::string> unit;
};

void stop_after(compiler::PassOptions& passes, const std::string& step) {
  std::vector<std::string_view> steps = pass_names();
  steps.insert(steps.begin(), "frontend");
  if (parse_choice(step, steps) == 0) {
    passes.optimise = false;
  } else {
    passes.stop_after = step;
  }
}

void list_passes() {
  for (const compiler::PassInfo& pass : compiler::pass_list()) {
    print_result(fmt::format("{:<20} {}\n", pass.name, pass.purpose));
  }
}

const ir::Unit& find_unit(const ir::World& world, const std::string& name) {
  std::vector<std::string_view> names;
  for (const ir::Unit& unit : world.units) {
    if (unit.name == name) return unit;
    names.push_back(unit.name);
  }
  throw Failure(fmt::format("the world has no unit '{}'; it has {}", name, fmt::join(names, ", ")));
}

void print_ir(const IrOptions& options) {
  if (options.sources.world.empty()) throw UsageError("WORLD is required");
  ir::World world = load_world(options);
  run_passes(world, options);
  print_result(options.unit ? ir::to_text(find_unit(world, *options.unit)) : ir::to_text(world));
}

}  // namespace

Action ir_command(Arguments& arguments) {
  const auto options = std::make_shared<IrOptions>();
  arguments.add({"--after", "PASS", "A pass, or `frontend` (default: the last pass)", Occurs::Optional, pass_names},
                [options](const std::string& step) { stop_after(options->passes, step); });
  arguments.add({"--unit", "NAME", "Print one unit only"},
                [options](const std::string& name) { options->unit = name; });
  arguments.add_flag("--list-passes", "Print the passes in order; needs no WORLD",
                     [options] { options->list_passes = true; });
  Option world = source_argument;
  world.occurs = Occurs::Optional;
  add_world_options(arguments, *options, world);
  return [options] { options->list_passes ? list_passes() : print_ir(*options); };
}

}  // namespace wgc::tools
