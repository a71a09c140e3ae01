#include "tools/build.h"
#include "tools/commands/commands.h"
#include "tools/errors.h"
#include "tools/output.h"
#include "tools/profile/report.h"
#include "tools/values.h"

namespace wgc::tools {
namespace {

struct ProfileOptions : WorldOptions {
  wgc_area area{-12, -12, 24, 24};
  std::uint32_t rows = 12;
};

void profile(ProfileOptions options) {
  options.sources.map_sources = true;
  frontend::Loaded loaded = read_world(options);
  const frontend::SourceMap sources = std::move(loaded.source_map);
  ir::World world = accept(std::move(loaded));
  if (world.model.biomes.empty()) throw Failure(options.sources.world + " has no terrain to generate");

  // Samples name the entries of the optimised tables, so those are kept.
  run_passes(world, options);
  options.passes.optimise = false;
  const std::unique_ptr<compiler::Executable> executable = build_executable(world, options);
  const Samples samples = sample_generation(executable->program(), options, options.area);
  print_result(profile_report(samples, world, sources, options.rows));
}

}  // namespace

Action profile_command(Arguments& arguments) {
  const auto options = std::make_shared<ProfileOptions>();
  arguments.add({"--area", "X,Z,W,D", "W x D chunks from chunk (X, Z) on (default -12,-12,24,24)"},
                [options](const std::string& text) { options->area = parse_area(text); });
  arguments.add({"--rows", "N", "How many biomes, nodes and props to list (default 12)"},
                [options](const std::string& text) { options->rows = parse_count(text, 1, 1'000'000); });
  add_world_options(arguments, *options, source_argument);
  return [options] { profile(*options); };
}

}  // namespace wgc::tools
