#include "tools/point_lines.h"

#include <cmath>
#include <iostream>

#include <fmt/core.h>

#include "tools/errors.h"
#include "tools/output.h"
#include "tools/values.h"

namespace wgc::tools {
namespace {

constexpr std::string_view blanks = " \t\r";
constexpr std::size_t batch_size = 4096;

struct BadLine : Failure {
  BadLine(std::size_t place, const std::string& problem) : Failure(problem), offset(place) {}
  std::size_t offset;
};

wgc_point parse_point(std::string_view line, PointLine form) {
  const bool is_column = form == PointLine::Column;
  const char* axes = is_column ? "x z" : "x y z";
  std::size_t end = 0;
  const auto next_number = [&] {
    const std::size_t start = line.find_first_not_of(blanks, end);
    if (start == std::string_view::npos) {
      throw BadLine(end, fmt::format("expected {} numbers: {}", is_column ? "two" : "three", axes));
    }
    end = std::min(line.find_first_of(blanks, start), line.size());
    const std::optional<double> number = to_number(line.substr(start, end - start));
    if (!number) throw BadLine(start, "expected a number");
    if (is_column && (*number != std::floor(*number) || *number < INT32_MIN || *number > INT32_MAX)) {
      throw BadLine(start, "expected a whole number of 32 bits");
    }
    return *number;
  };
  const wgc_point point{next_number(), is_column ? 0 : next_number(), next_number()};
  const std::size_t rest = line.find_first_not_of(blanks, end);
  if (rest != std::string_view::npos) throw BadLine(rest, fmt::format("expected the end of the line after {}", axes));
  return point;
}

}  // namespace

void answer_point_lines(PointLine form, const std::function<void(std::span<const wgc_point>)>& answer) {
  std::ios::sync_with_stdio(false);  // gives std::cin a buffer to look into
  std::vector<wgc_point> points;
  const auto answer_so_far = [&] {
    answer(points);
    flush_results();
    points.clear();
  };
  std::string line;
  for (std::size_t number = 1; std::getline(std::cin, line); ++number) {
    try {
      if (line.find_first_not_of(blanks) != std::string::npos) points.push_back(parse_point(line, form));
    } catch (const BadLine& bad) {
      answer_so_far();
      print_message(fmt::format("<stdin>:{}:{}: error: {}\n", number, bad.offset + 1, bad.what()));
      throw ReportedFailure();
    }
    // Whoever writes the lines may be waiting for the values.
    if (points.size() == batch_size || std::cin.rdbuf()->in_avail() <= 0) answer_so_far();
  }
  if (std::cin.bad()) throw Failure("cannot read standard input");
  answer_so_far();
}

}  // namespace wgc::tools
