#include "frontend/placements/fields.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "frontend/limits.h"
#include "frontend/source/encoding.h"
#include "frontend/source/spelling.h"

namespace wgc::frontend::placements {

void Reader::error(Origin origin, std::string_view code, const std::string& message, std::vector<Note> notes) const {
  reporter_->error(origin, code, prefix_ + message, std::move(notes));
}

void Reader::warn(Origin origin, std::string_view code, const std::string& message, std::vector<Note> notes) const {
  reporter_->warn(origin, code, prefix_ + message, std::move(notes));
}

bool Reader::expect(Json value, JsonKind kind, std::string_view what) const {
  const bool is_flag = kind == JsonKind::True;
  if (is_flag ? flag_of(value).has_value() : value.kind() == kind) return true;
  if (kind == JsonKind::Number && !digits_of(value).empty()) return true;
  error(value.origin(), "wrong-kind",
        fmt::format("{} must be {}, but is {}{}", what, is_flag ? "true or false" : describe(kind),
                    describe(value.kind()), kind == JsonKind::Number ? why_no_number(value) : ""));
  return false;
}

double Reader::number(Json value, std::string_view what, Bounds bounds) const {
  if (!expect(value, JsonKind::Number, what)) return bounds.low;
  const double number = *parse_number(digits_of(value));
  if (number >= bounds.low && number <= bounds.high && (!bounds.whole || number == std::floor(number))) return number;
  error(value.origin(), "bad-value",
        fmt::format("{} must be a {}number from {} to {}, but is {}", what, bounds.whole ? "whole " : "", bounds.low,
                    bounds.high, number));
  return bounds.low;
}

std::string Reader::name(Json value, std::string_view what) const {
  if (!expect(value, JsonKind::Text, what)) return "";
  if (is_garbled(value)) error(value.origin(), "bad-text", fmt::format("{} {}", what, garbled_advice));
  std::string text = value.text();
  if (text.size() <= limit::placement_name_bytes && is_valid_name(text)) return text;
  error(value.origin(), "bad-value",
        fmt::format("{} must be valid text of at most {} bytes, without NUL", what, limit::placement_name_bytes));
  return "";
}

std::vector<Json> Reader::list(Json value, std::string_view what) const {
  return expect(value, JsonKind::List, what) ? value.elements() : std::vector<Json>();
}

std::pair<double, double> Reader::pair(Json value, std::string_view what, Bounds bounds) const {
  const std::vector<Json> both = value.kind() == JsonKind::List ? value.elements() : std::vector{value, value};
  if (both.size() == 2) return {number(both[0], what, bounds), number(both[1], what, bounds)};
  error(value.origin(), "wrong-kind",
        fmt::format("{} must be a number or a list of two, but has {}", what, both.size()));
  return {bounds.low, bounds.low};
}

std::pair<double, double> Reader::range(Json value, std::string_view what, Bounds bounds) const {
  const auto [low, high] = pair(value, what, bounds);
  if (low > high) error(value.origin(), "bad-value", fmt::format("{} runs backwards, from {} to {}", what, low, high));
  return {low, std::max(low, high)};
}

std::vector<JsonMember> Reader::members(Json value, std::string_view what) const {
  std::vector<JsonMember> distinct;
  if (!expect(value, JsonKind::Object, what)) return distinct;
  std::map<std::string, std::size_t> positions;
  for (const JsonMember& member : value.members()) {
    const auto [position, is_new] = positions.try_emplace(member.key.text(), distinct.size());
    if (is_new) {
      distinct.push_back(member);
    } else {
      warn(member.key.origin(), "repeated-key",
           fmt::format("{} is repeated, and the last counts", quote(position->first)));
      distinct[position->second] = member;
    }
  }
  return distinct;
}

Fields::Fields(const Reader& reader, Json object, std::string_view what, std::initializer_list<std::string_view> keys)
    : reader_(reader), object_(object), what_(what) {
  for (const auto& [key, value] : reader.members(object, what)) {
    std::string name = key.text();
    if (std::ranges::count(keys, name) != 0) {
      values_.emplace(std::move(name), value);
    } else {
      reader.warn(key.origin(), "unknown-key", fmt::format("{} has no key {}, so it is ignored", what, quote(name)),
                  did_you_mean(name, keys));
    }
  }
}

std::optional<Json> Fields::find(std::string_view key) const {
  const auto found = values_.find(key);
  return found == values_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<Json> Fields::find(std::string_view key, JsonKind kind) const {
  const std::optional<Json> value = find(key);
  return value && reader_.expect(*value, kind, key) ? value : std::nullopt;
}

std::optional<Json> Fields::require(std::string_view key) const {
  const std::optional<Json> value = find(key);
  if (!value && object_.kind() == JsonKind::Object) {
    reader_.error(object_.origin(), "missing-key", fmt::format("{} needs the key {}", what_, key));
  }
  return value;
}

double Fields::number(std::string_view key, double fallback, Bounds bounds) const {
  const std::optional<Json> value = find(key);
  return value ? reader_.number(*value, key, bounds) : fallback;
}

std::int32_t Fields::integer(std::string_view key, std::int32_t fallback, std::int32_t low, std::int32_t high) const {
  return static_cast<std::int32_t>(number(key, fallback, {static_cast<double>(low), static_cast<double>(high), true}));
}

bool Fields::flag(std::string_view key, bool fallback) const {
  const std::optional<Json> value = find(key, JsonKind::True);
  return value ? *flag_of(*value) : fallback;
}

std::vector<Json> Fields::list(std::string_view key) const {
  const std::optional<Json> value = find(key);
  return value ? reader_.list(*value, key) : std::vector<Json>();
}

}  // namespace wgc::frontend::placements
