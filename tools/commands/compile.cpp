#include "tools/build.h"
#include "tools/commands/commands.h"
#include "tools/output.h"

namespace wgc::tools {
namespace {

struct CompileOptions : WorldOptions {
  std::string output;
};

void compile(const CompileOptions& options) {
  check_output_path(options.output, options.sources.world);
  if (options.seed != 0 || options.seed_override) {
    print_message("wgc: warning: the seed is not compiled in; a world.so is given one when it is opened\n");
  }
  replace_file(options.output, build_library(load_world(options), options));
}

}  // namespace

Action compile_command(Arguments& arguments) {
  const auto options = std::make_shared<CompileOptions>();
  arguments.add({"-o,--output", "FILE", "The library to write", Occurs::Required}, options->output);
  arguments.add({"--field", "NAME", "Also compile this exported density, for wgc_sample_field", Occurs::Repeated},
                [options](const std::string& name) { options->sources.fields.push_back(name); });
  arguments.add({"--aarch64-runtime", "FILE", "Compile for AArch64, with this wgc's libwgc_runtime.a as built for it"},
                options->aarch64_runtime);
  arguments.add(
      {"--aarch64-libraries", "DIR", "Where libc and libstdc++ for AArch64 are (default /usr/aarch64-linux-gnu/lib)"},
      options->aarch64_libraries);
  add_world_options(arguments, *options, source_argument);
  return [options] { compile(*options); };
}

}  // namespace wgc::tools
