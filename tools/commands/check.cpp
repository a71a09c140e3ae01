#include "tools/build.h"
#include "tools/commands/commands.h"
#include "tools/diagnostics.h"
#include "tools/errors.h"

namespace wgc::tools {
namespace {

void check(const WorldOptions& options) {
  frontend::Loaded loaded = read_world(options);
  print_all_diagnostics(loaded.diagnostics, loaded.dialect);
  if (!loaded.world) throw ReportedFailure();
  schedule(std::move(*loaded.world), options);  // the last step that looks at what the world means
}

}  // namespace

Action check_command(Arguments& arguments) {
  const auto options = std::make_shared<WorldOptions>();
  add_world_options(arguments, *options, source_argument);
  return [options] { check(*options); };
}

}  // namespace wgc::tools
