// For readers of plain data, which stop at the first thing that is wrong.
#pragma once

#include <charconv>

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
  throw Damage{value.origin(), fmt::format("{} must be {}, but is {}", what, describe(kind), describe(value.kind()))};
}

inline Json required(Json object, std::string_view key, JsonKind kind) {
  if (const std::optional<Json> value = object.first(key)) return checked(*value, kind, key);
  throw Damage{object.origin(), fmt::format("the key {} is missing", key)};
}

// Not by way of a double, which would round a seed.
inline std::int64_t whole_number(Json value, std::string_view what, std::int64_t low, std::int64_t high) {
  const std::string_view digits = checked(value, JsonKind::Number, what).spelling();
  std::int64_t number = 0;
  const auto [end, failure] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
  if (failure == std::errc{} && end == digits.data() + digits.size() && low <= number && number <= high) return number;
  throw Damage{value.origin(),
               fmt::format("{} must be a whole number from {} to {}, but is {}", what, low, high, quote(digits))};
}

}  // namespace wgc::frontend
