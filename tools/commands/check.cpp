#include "compiler/analysis/range.h"
#include "tools/build.h"
#include "tools/commands/commands.h"
#include "tools/errors.h"
#include "tools/output.h"
#include "tools/report.h"

namespace wgc::tools {
namespace {

using frontend::Diagnostic;

struct CheckOptions : WorldOptions {
  bool json = false, strict = false, all = false, needed_only = false;
  std::vector<std::string> allowed;  // codes
};

std::function<frontend::Bounds(ir::Value)> analyse_ranges(const ir::Unit& unit) {
  return [ranges = compiler::Ranges(unit)](ir::Value value) mutable {
    const compiler::Range range = ranges[value];
    return frontend::Bounds{range.low, range.high};
  };
}

void check(const CheckOptions& options) {
  frontend::Loaded loaded = read_world(options);
  std::erase_if(loaded.diagnostics, [&](const Diagnostic& each) {
    return each.severity == Diagnostic::Severity::Warning &&
           ((options.needed_only && !each.needed) || std::ranges::count(options.allowed, each.code) != 0);
  });
  const Report report(std::move(loaded.diagnostics), loaded.dialect);
  if (options.json) {
    print_result(report.json());
    flush_results();
  } else {
    print_message(options.all ? report.full_text() : report.grouped_text());
  }
  if (!loaded.world || (options.strict && !report.is_clean())) throw ReportedFailure();
  schedule(std::move(*loaded.world), options);  // the last step that looks at what the world means
}

}  // namespace

Action check_command(Arguments& arguments) {
  const auto options = std::make_shared<CheckOptions>();
  options->sources.lint = true;
  options->sources.range_analysis = analyse_ranges;
  arguments.add_flag("--json", "Print the report as JSON, to standard output", [options] { options->json = true; });
  arguments.add_flag("--strict", "Fail on warnings too", [options] { options->strict = true; });
  arguments.add_flag("--all", "Print each warning in full, without grouping", [options] { options->all = true; });
  arguments.add_flag("--needed-only", "Leave out the files that the world does not need",
                     [options] { options->needed_only = true; });
  arguments.add({"--allow", "CODE", "Leave out the warnings with this code", Occurs::Repeated},
                [options](const std::string& code) { options->allowed.push_back(code); });
  add_world_options(arguments, *options, source_argument);
  return [options] { check(*options); };
}

}  // namespace wgc::tools
