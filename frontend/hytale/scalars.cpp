#include "frontend/hytale/scalars.h"

#include <charconv>

#include <fmt/format.h>

#include "frontend/source/spelling.h"

namespace wgc::frontend::hytale {
namespace {

std::optional<std::int64_t> parse_integer(std::string_view spelling, int base = 10) {
  if (spelling.starts_with('+') && !spelling.starts_with("+-")) spelling.remove_prefix(1);
  std::int64_t value = 0;
  const auto [end, failure] = std::from_chars(spelling.begin(), spelling.end(), value, base);
  return end == spelling.end() && failure == std::errc{} ? std::optional(value) : std::nullopt;
}

std::string_view trimmed(std::string_view text) {
  while (text.starts_with(' ')) text.remove_prefix(1);
  while (text.ends_with(' ')) text.remove_suffix(1);
  return text;
}

std::optional<std::uint32_t> parse_hex_colour(std::string_view digits) {
  if (digits.find_first_not_of("0123456789abcdefABCDEF") != std::string_view::npos) return std::nullopt;
  std::string six;
  if (digits.size() == 3 || digits.size() == 4) {
    for (const char digit : digits.substr(0, 3)) six.append(2, digit);
  } else if (digits.size() == 6 || digits.size() == 8) {
    six = digits.substr(0, 6);
  }
  return parse_integer(six, 16);
}

std::optional<std::uint32_t> parse_colour(std::string_view text) {
  text = trimmed(text);
  if (text.starts_with('#')) return parse_hex_colour(text.substr(1));
  if (!text.starts_with("rgb(")) return std::nullopt;
  text.remove_prefix(4);
  std::uint32_t colour = 0;
  for (const char separator : {',', ',', ')'}) {
    const std::size_t end = text.find(separator);
    const std::optional<std::int64_t> channel = parse_integer(trimmed(text.substr(0, end)));
    if (end == std::string_view::npos || !channel) return std::nullopt;
    colour = colour << 8 | static_cast<std::uint8_t>(*channel);
    text.remove_prefix(end + 1);
  }
  return text.empty() ? std::optional(colour) : std::nullopt;
}

// DEPTH_INTO_FLOOR may also be written DepthIntoFloor.
std::string camel_case(std::string_view name) {
  std::string camel;
  for (std::size_t i = 0; i < name.size(); ++i) {
    if (name[i] != '_') camel += i == 0 || name[i - 1] == '_' ? name[i] : lower_case(name.substr(i, 1))[0];
  }
  return camel;
}

struct ScalarDecoder {
  using Result = std::optional<double>;

  const Key& key;
  Json json;
  Reporter& reporter;

  bool is(JsonKind kind) const { return json.kind() == kind; }

  Result wrong_kind(std::string_view wanted) const {
    report_wrong_kind(key.name, json, wanted, reporter);
    return std::nullopt;
  }

  Result wrong_value(std::string_view wanted, std::vector<Note> notes = {}) const {
    const std::string given = is(JsonKind::Text) ? quote(json.text()) : fmt::to_string(json.number());
    reporter.error(json.origin(), "bad-value", fmt::format("{} must be {}, but is {}", key.name, wanted, given),
                   std::move(notes));
    return std::nullopt;
  }

  Result number() const {
    const std::string_view digits = digits_of(json);
    if (digits.empty()) return wrong_kind("a number");
    if (is(JsonKind::Text)) reporter.tolerate(json.origin(), "quoted-value", "the quotes around this number");
    return parse_number(digits);
  }

  Result number32() const {
    if (is(JsonKind::Text)) {
      if (json.spelling() == "NaN") return std::numeric_limits<double>::quiet_NaN();
      if (json.spelling() == "Infinity") return infinity;
      if (json.spelling() == "-Infinity") return -infinity;
    }
    const Result wide = number();
    return wide ? Result(static_cast<float>(*wide)) : wide;
  }

  Result integer() const {
    const std::string_view digits = digits_of(json);
    if (digits.empty()) return wrong_kind("a whole number");
    std::optional<std::int64_t> whole = parse_integer(digits);
    if (!whole || is(JsonKind::Text)) {
      if (!whole) {
        const std::optional<double> real = parse_number(digits);
        if (!real || *real != std::trunc(*real)) return wrong_value("a whole number");
        if (std::abs(*real) > 0x1p53) return wrong_value("a whole number of at most 64 bits, written in digits");
        whole = static_cast<std::int64_t>(*real);
      }
      reporter.tolerate(json.origin(), "not-an-integer",
                        fmt::format("this spelling of a whole number; write {}", *whole));
    }
    const auto wrapped = static_cast<std::int32_t>(*whole);
    if (wrapped != *whole) {
      reporter.warn(json.origin(), "integer-wraps", fmt::format("{} has 32 bits, and wraps to {}", key.name, wrapped));
    }
    return wrapped;
  }

  Result flag() const {
    const std::optional<bool> given = flag_of(json);
    if (!given) return wrong_kind("true or false");
    if (is(JsonKind::Text)) reporter.tolerate(json.origin(), "quoted-value", "the quotes around true or false");
    return *given ? 1 : 0;
  }

  Result colour() const {
    if (!is(JsonKind::Text)) return wrong_kind("a text");
    if (const std::optional<std::uint32_t> parsed = parse_colour(json.text())) return *parsed;
    return wrong_value("a colour: #rgb, #rrggbb or rgb(r, g, b)");
  }

  Result choice() const {
    if (!is(JsonKind::Text)) return wrong_kind("a text");
    const std::string given = json.text();
    const auto found = std::ranges::find_if(key.choices, [&](std::string_view name) {
      return given == name ||
             (key.ignores_case && (lower_case(given) == lower_case(name) || given == camel_case(name)));
    });
    if (found != key.choices.end()) return static_cast<double>(found - key.choices.begin());
    return wrong_value(fmt::format("one of {}", fmt::join(key.choices, ", ")), did_you_mean(given, key.choices));
  }
};

}  // namespace

std::optional<double> decode_scalar(const Key& key, Json json, Reporter& reporter) {
  const ScalarDecoder decoder{key, json, reporter};
  switch (key.kind) {
    case Kind::Number32:
      return decoder.number32();
    case Kind::Integer:
      return decoder.integer();
    case Kind::Flag:
      return decoder.flag();
    case Kind::Colour:
      return decoder.colour();
    case Kind::Choice:
      return decoder.choice();
    default:
      return decoder.number();
  }
}

void report_wrong_kind(std::string_view key, Json json, std::string_view wanted, Reporter& reporter) {
  reporter.error(json.origin(), "wrong-kind",
                 fmt::format("{} must be {}, but is {}{}", key, wanted, describe(json.kind()),
                             wanted.ends_with("number") ? why_no_number(json) : ""));
}

std::optional<std::string> decode_string(const Key& key, Json json, Reporter& reporter) {
  if (json.kind() == JsonKind::Text) return json.text();
  // Other spellings, such as 1.0 or 007, leave open which text is meant.
  const std::optional<std::int64_t> whole =
      json.kind() == JsonKind::Number ? parse_integer(json.spelling()) : std::nullopt;
  if (!whole || fmt::to_string(*whole) != json.spelling()) {
    report_wrong_kind(key.name, json, "a text", reporter);
    return std::nullopt;
  }
  reporter.tolerate(json.origin(), "unquoted-text", "a text without quotes");
  return std::string(json.spelling());
}

std::optional<std::string> failed_check(const Key& key, const Data& data) {
  std::string given;
  if (const auto* number = std::get_if<double>(&data); number != nullptr && !key.check.holds(*number)) {
    given = fmt::to_string(*number);
  } else if (const auto* vector = std::get_if<Point>(&data); vector != nullptr && !key.check.holds(*vector)) {
    given = fmt::format("({}, {}, {})", vector->x, vector->y, vector->z);
  } else {
    return std::nullopt;
  }
  return fmt::format("{} must be {}, but is {}", key.name, key.check.wanted, given);
}

}  // namespace wgc::frontend::hytale
