// For readers of plain data, which stop at the first thing that is wrong.
#pragma once

#include <charconv>
#include <cmath>

#include <fmt/format.h>

#include "frontend/source/json.h"

namespace wgc::frontend {

struct Damage {
  Origin origin;
  std::string cause;
  bool is_limit = false;
};

inline Json checked(Json value, JsonKind kind, std::string_view what) {
  if (value.kind() == kind) return value;
  throw Damage{value.origin(), fmt::format("{} must be {}, but is {}{}", what, describe(kind), describe(value.kind()),
                                           kind == JsonKind::Number ? why_no_number(value) : "")};
}

inline Json required(Json object, std::string_view key) {
  if (const std::optional<Json> value = object.first(key)) return *value;
  throw Damage{object.origin(), fmt::format("the key {} is missing", key)};
}

inline Json required(Json object, std::string_view key, JsonKind kind) {
  return checked(required(object, key), kind, key);
}

// This and the next also take a number in quotes.
inline double real_number(Json value, std::string_view what) {
  if (digits_of(value).empty()) checked(value, JsonKind::Number, what);
  return *parse_number(digits_of(value));
}

// Digits do not go by way of a double, which would round a seed. 5.0 is whole too.
inline std::int64_t whole_number(Json value, std::string_view what, std::int64_t low, std::int64_t high) {
  const std::string_view digits = digits_of(value);
  std::int64_t number = 0;
  const auto [end, failure] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
  bool is_whole = failure == std::errc{} && end == digits.data() + digits.size();
  if (!is_whole) {
    const double real = real_number(value, what);
    is_whole = real == std::trunc(real) && std::abs(real) < 0x1p53;
    if (is_whole) number = static_cast<std::int64_t>(real);
  }
  if (is_whole && low <= number && number <= high) return number;
  throw Damage{value.origin(),
               fmt::format("{} must be a whole number from {} to {}, but is {}", what, low, high, quote(digits))};
}

}  // namespace wgc::frontend
