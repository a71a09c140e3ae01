#include <cmath>
#include <iostream>

#include <fmt/core.h>

#include "tools/build.h"
#include "tools/commands/commands.h"
#include "tools/errors.h"
#include "tools/open_world.h"
#include "tools/output.h"

namespace wgc::tools {
namespace {

constexpr std::string_view blanks = " \t\r";
constexpr std::size_t batch_size = 4096;

struct EvalOptions : WorldOptions {
  std::map<std::string, double> constants;
};

void add_constant(EvalOptions& options, const std::string& text) {
  const std::size_t equals = text.rfind('=');
  const std::optional<double> value = equals == std::string::npos ? std::nullopt : to_number(text.substr(equals + 1));
  if (!value) throw UsageError(fmt::format("expected NAME=NUMBER, but got '{}'", text));
  options.constants[text.substr(0, equals)] = *value;
}

struct BadLine : Failure {
  BadLine(std::size_t place, const char* problem) : Failure(problem), offset(place) {}
  std::size_t offset;
};

wgc_point parse_point(std::string_view line) {
  std::size_t end = 0;
  const auto next_number = [&] {
    const std::size_t start = line.find_first_not_of(blanks, end);
    if (start == std::string_view::npos) throw BadLine(end, "expected three numbers: x y z");
    end = std::min(line.find_first_of(blanks, start), line.size());
    const std::optional<double> number = to_number(line.substr(start, end - start));
    if (!number) throw BadLine(start, "expected a number");
    return *number;
  };
  const wgc_point point{next_number(), next_number(), next_number()};
  const std::size_t rest = line.find_first_not_of(blanks, end);
  if (rest != std::string_view::npos) throw BadLine(rest, "expected the end of the line after x y z");
  return point;
}

void answer(const OpenWorld& world, std::vector<wgc_point>& points) {
  for (const double value : world.sample(0, points)) {
    print_result(std::isnan(value) ? "nan\n" : fmt::format("{}\n", value));
  }
  flush_results();
  points.clear();
}

void eval(const EvalOptions& options) {
  const Host host(build_executable(load_field(options, options.constants), options));
  const OpenWorld world(host, options);

  std::ios::sync_with_stdio(false);  // gives std::cin a buffer to look into
  std::vector<wgc_point> points;
  std::string line;
  for (std::size_t number = 1; std::getline(std::cin, line); ++number) {
    try {
      if (line.find_first_not_of(blanks) != std::string::npos) points.push_back(parse_point(line));
    } catch (const BadLine& bad) {
      answer(world, points);
      print_message(fmt::format("<stdin>:{}:{}: error: {}\n", number, bad.offset + 1, bad.what()));
      throw ReportedFailure();
    }
    // Whoever writes the lines may be waiting for the values.
    if (points.size() == batch_size || std::cin.rdbuf()->in_avail() <= 0) answer(world, points);
  }
  if (std::cin.bad()) throw Failure("cannot read standard input");
  answer(world, points);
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
