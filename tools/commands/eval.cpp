#include <cmath>

#include <fmt/core.h>

#include "tools/build.h"
#include "tools/commands/commands.h"
#include "tools/errors.h"
#include "tools/open_world.h"
#include "tools/output.h"
#include "tools/point_lines.h"

namespace wgc::tools {
namespace {

struct EvalOptions : WorldOptions {
  std::map<std::string, double> constants;
};

void add_constant(EvalOptions& options, const std::string& text) {
  const std::size_t equals = text.rfind('=');
  const std::optional<double> value = equals == std::string::npos ? std::nullopt : to_number(text.substr(equals + 1));
  if (!value) throw UsageError(fmt::format("expected NAME=NUMBER, but got '{}'", text));
  options.constants[text.substr(0, equals)] = *value;
}

void eval(const EvalOptions& options) {
  const Host host(build_executable(load_field(options, options.constants), options));
  const OpenWorld world(host, options);
  answer_point_lines(PointLine::Position, [&](std::span<const wgc_point> points) {
    for (const double value : world.sample(0, points)) {
      print_result(std::isnan(value) ? "nan\n" : fmt::format("{}\n", value));
    }
  });
}

}  // namespace

Action eval_command(Arguments& arguments) {
  const auto options = std::make_shared<EvalOptions>();
  arguments.add({"--const", "NAME=VALUE", "A named constant, such as a base height", Occurs::Repeated},
                [options](const std::string& text) { add_constant(*options, text); });
  add_world_options(arguments, *options, {"GRAPH", "", "A JSON file with one density graph", Occurs::Required});
  return [options] { eval(*options); };
}

}  // namespace wgc::tools
