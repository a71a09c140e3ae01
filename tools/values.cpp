#include "tools/values.h"

#include <algorithm>
#include <charconv>

#include <fmt/format.h>

#include "tools/errors.h"

namespace wgc::tools {
namespace {

template <typename Number>
std::optional<Number> convert(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  Number value{};
  const std::from_chars_result result = std::from_chars(text.data(), text.data() + text.size(), value);
  return result.ec == std::errc() && result.ptr == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

[[noreturn]] void refuse(std::string_view text, std::string_view expected) {
  throw UsageError(fmt::format("expected {}, but got '{}'", expected, text));
}

}  // namespace

std::optional<double> to_number(std::string_view text) { return convert<double>(text); }

void parse_integers(std::string_view text, std::string_view expected, std::span<std::int32_t> values) {
  std::size_t start = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const std::size_t end = i + 1 < values.size() ? text.find(',', start) : text.size();
    if (end == std::string_view::npos) refuse(text, expected);
    const std::optional<std::int32_t> value = convert<std::int32_t>(text.substr(start, end - start));
    if (!value) refuse(text, expected);
    values[i] = *value;
    start = end + 1;
  }
}

std::int64_t parse_seed(std::string_view text) {
  if (const auto seed = convert<std::int64_t>(text)) return *seed;
  if (const auto seed = convert<std::uint64_t>(text)) return static_cast<std::int64_t>(*seed);
  refuse(text, "a whole number of at most 64 bits");
}

std::uint32_t parse_count(std::string_view text, std::uint32_t least, std::uint32_t most) {
  const std::optional<std::uint32_t> count = convert<std::uint32_t>(text);
  if (!count || *count < least || *count > most) refuse(text, fmt::format("a whole number from {} to {}", least, most));
  return *count;
}

ChunkPosition parse_chunk(std::string_view text) {
  const auto [x, z] = parse_integers<2>(text, "two whole numbers X,Z");
  return {x, z};
}

wgc_area parse_area(std::string_view text) {
  const auto [x, z, width, depth] = parse_integers<4>(text, "four whole numbers X,Z,W,D");
  if (width < 1 || depth < 1) refuse(text, "a width and a depth of at least 1");
  return {x, z, static_cast<std::uint32_t>(width), static_cast<std::uint32_t>(depth)};
}

std::size_t parse_choice(std::string_view text, const std::vector<std::string_view>& choices) {
  const auto found = std::find(choices.begin(), choices.end(), text);
  if (found == choices.end()) refuse(text, fmt::format("one of {}", fmt::join(choices, ", ")));
  return found - choices.begin();
}

}  // namespace wgc::tools
