#include "frontend/masks/version.h"

#include <algorithm>
#include <charconv>

namespace wgc::frontend::masks {
namespace {

std::vector<std::string_view> split_at_dots(std::string_view text) {
  std::vector<std::string_view> parts;
  for (std::size_t begin = 0, end = 0; begin <= text.size(); begin = end + 1) {
    end = std::min(text.find('.', begin), text.size());
    parts.push_back(text.substr(begin, end - begin));
  }
  return parts;
}

bool read_number(std::string_view text, std::uint64_t& number) {
  const auto [end, failure] = std::from_chars(text.begin(), text.end(), number);
  return failure == std::errc{} && end == text.end();
}

}  // namespace

std::optional<Version> Version::parse(std::string_view text) {
  text = text.substr(0, text.find('+'));
  const std::size_t dash = text.find('-');
  const std::vector<std::string_view> numbers = split_at_dots(text.substr(0, dash));
  Version version{.is_release = dash == std::string_view::npos};
  if (numbers.size() != 3 || !read_number(numbers[0], version.major) || !read_number(numbers[1], version.minor) ||
      !read_number(numbers[2], version.patch)) {
    return std::nullopt;
  }
  if (version.is_release) return version;
  for (const std::string_view part : split_at_dots(text.substr(dash + 1))) {
    if (part.empty()) return std::nullopt;
    if (std::uint64_t number = 0; read_number(part, number)) {
      version.pre_release.emplace_back(number);
    } else {
      version.pre_release.emplace_back(std::string(part));
    }
  }
  return version;
}

}  // namespace wgc::frontend::masks
