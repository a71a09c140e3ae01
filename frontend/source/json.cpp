#include "frontend/source/json.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdlib>

#include <fmt/format.h>

#include "frontend/limits.h"
#include "frontend/source/encoding.h"
#include "frontend/source/spelling.h"

namespace wgc::frontend {
namespace {

constexpr std::string_view escape_letters = "\"\\/bfnrt'";
constexpr std::string_view escape_meanings = "\"\\/\b\f\n\r\t'";

constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
constexpr bool starts_number(char c) { return (c >= '0' && c <= '9') || c == '-' || c == '+' || c == '.'; }
constexpr bool is_in_number(char c) { return starts_number(c) || c == 'e' || c == 'E'; }
constexpr bool is_quote(char c) { return c == '"' || c == '\''; }
constexpr bool is_in_bare_word(char c) {
  return static_cast<unsigned char>(c) > ' ' && std::string_view("/\\;#={}[]:,").find(c) == std::string_view::npos;
}

// They come with text that is pasted from a page or a chat.
constexpr bool is_unbreakable_or_unseen(char32_t c) {
  return c == 0xA0 || c == 0x2007 || c == 0x202F || c == 0x200B || c == 0xFEFF;
}

// Java's idea of white space, which leaves out the no-break spaces.
constexpr bool is_space(char32_t c) {
  return (c >= 0x09 && c <= 0x0D) || (c >= 0x1C && c <= 0x20) || c == 0x1680 ||
         (c >= 0x2000 && c <= 0x200A && c != 0x2007) || c == 0x2028 || c == 0x2029 || c == 0x205F || c == 0x3000;
}

std::optional<char16_t> parse_code_unit(std::string_view text) {
  std::uint16_t unit = 0;
  text = text.substr(0, 4);
  if (std::from_chars(text.data(), text.data() + text.size(), unit, 16).ptr - text.data() != 4) return std::nullopt;
  return unit;
}

struct SyntaxError {};

class Parser {
 public:
  Parser(const SourceFile& file, Reporter& reporter, Quotes quotes)
      : file_(file), text_(file.text()), reporter_(reporter), needs_quotes_(quotes == Quotes::Double) {}

  std::vector<JsonToken> parse() && {
    value(0);
    return std::move(tokens_);
  }

 private:
  char peek() const { return at_ < text_.size() ? text_[at_] : '\0'; }
  Origin origin(std::size_t offset) const { return {&file_, static_cast<std::uint32_t>(offset)}; }

  [[noreturn]] void fail(std::size_t offset, std::string message, std::string_view code = "syntax") {
    std::vector<Note> notes;
    if (file_.is_garbled()) notes.push_back({{}, fmt::format("the file {}", garbled_advice)});
    reporter_.error(origin(offset), code, std::move(message), std::move(notes));
    throw SyntaxError{};
  }

  [[noreturn]] void expected(std::string_view what) {
    const std::string_view rest = text_.substr(at_);
    if (rest.empty()) fail(at_, fmt::format("expected {}, but found the end of the file", what));
    const auto [code, size] = first_character(rest);
    const bool is_curly = code >= 0x2018 && code <= 0x201E;
    fail(at_, fmt::format("expected {}, but found {}{}", what, quote(rest.substr(0, size)),
                          is_curly ? ", a typographic quote; JSON needs straight ones" : ""));
  }

  void skip_space() {
    while (at_ < text_.size()) {
      const char c = text_[at_];
      if (c == ' ' || c == '\n') {
        ++at_;
      } else if (c == '/') {
        skip_comment();
      } else if (c > ' ' && c < '\x7F') {
        return;
      } else {
        const Character character = first_character(text_.substr(at_));
        if (is_unbreakable_or_unseen(character.code)) {
          reporter_.tolerate(origin(at_), "odd-space", "a no-break or zero-width space");
        } else if (!is_space(character.code)) {
          return;
        }
        at_ += character.size;
      }
    }
  }

  void skip_comment() {
    const std::size_t begin = at_++;
    if (peek() == '/') {
      at_ = std::min(text_.find_first_of("\r\n", at_), text_.size());
    } else if (peek() == '*') {
      const std::size_t end = text_.find("*/", at_ + 1);
      if (end == std::string_view::npos) fail(begin, "this comment never ends");
      at_ = end + 2;
    } else {
      fail(begin, "stray \"/\"");
    }
    reporter_.tolerate(origin(begin), "comment", "a comment");
  }

  bool take(char c) {
    skip_space();
    if (peek() != c) return false;
    ++at_;
    return true;
  }

  bool starts_text() const { return needs_quotes_ ? peek() == '"' : is_quote(peek()); }

  void value(std::size_t depth, bool is_key = false) {
    skip_space();
    if (!reporter_.has_room(Reporter::Total::JsonValues, 1, file_)) {
      fail(Origin::whole_file, "the file is not read, as the input is too large", "limit");
    }
    const std::size_t index = tokens_.size();
    tokens_.push_back({JsonKind::Null, static_cast<std::uint32_t>(at_), 0});
    const char c = peek();
    const JsonKind kind = c == '{' || c == '[' ? container(depth)
                          : starts_text()      ? text()
                          : !needs_quotes_     ? bare_word(is_key)
                          : starts_number(c)   ? number()
                                               : word();
    tokens_[index].kind = kind;
    tokens_[index].end = static_cast<std::uint32_t>(at_);
    tokens_[index].size = static_cast<std::uint32_t>(tokens_.size() - index);
    if (file_.is_garbled() && !is_remark_ && !is_key && is_garbled({file_, tokens_[index]})) {
      reporter_.warn(origin(tokens_[index].begin), "invalid-text", fmt::format("this text {}", garbled_advice),
                     {{{}, "each is read as U+FFFD, so a name or a seed is not the one that was typed"}});
    }
  }

  // Keys with these signs hold comments and the editor's data, in which no letter matters.
  void member(std::size_t depth) {
    if (!starts_text() && (needs_quotes_ || !is_in_bare_word(peek()))) expected("a key in double quotes");
    value(depth, true);
    const std::string_view key = Json(file_, tokens_.back()).spelling();
    if (!take(':')) expected("\":\" after the key");
    const bool outer = std::exchange(is_remark_, is_remark_ || key.starts_with('$') || key.starts_with('#'));
    value(depth);
    is_remark_ = outer;
  }

  JsonKind container(std::size_t depth) {
    if (depth == limit::json_depth) {
      fail(at_, fmt::format("objects and lists are nested deeper than the limit of {}", limit::json_depth), "limit");
    }
    const bool is_object = text_[at_++] == '{';
    const char closer = is_object ? '}' : ']';
    for (bool closed = take(closer); !closed;) {
      if (is_object) {
        member(depth + 1);
      } else {
        value(depth + 1);
      }
      if (take(closer)) break;
      const std::size_t comma = at_;
      if (!take(',')) expected(is_object ? R"("," or "}")" : R"("," or "]")");
      closed = take(closer);
      if (closed) reporter_.tolerate(origin(comma), "trailing-comma", "a trailing comma");
    }
    return is_object ? JsonKind::Object : JsonKind::List;
  }

  JsonKind text() {
    const std::size_t begin = at_++;
    while (peek() != text_[begin]) {
      const char c = peek();
      if (c == '\\') {
        skip_escape();
      } else if (c >= ' ' && c < '\x7F') {
        ++at_;
      } else {
        if (at_ == text_.size() || c == '\n') fail(begin, "this text has no closing quote on its line");
        const Character character = first_character(text_.substr(at_));
        if (is_control(character.code) && c != '\r') {
          reporter_.tolerate(origin(at_), "control-character", "a control character that is not escaped");
        }
        at_ += character.size;
      }
    }
    ++at_;
    return JsonKind::Text;
  }

  void skip_escape() {
    const std::size_t begin = at_++;
    if (peek() == 'u' && parse_code_unit(text_.substr(at_ + 1))) {
      at_ += 5;
    } else if (escape_letters.find(peek()) != std::string_view::npos && (peek() != '\'' || !needs_quotes_)) {
      ++at_;
    } else {
      fail(begin, R"(this is not an escape; a backslash is written \\)");
    }
  }

  std::string_view take_while(bool (*holds)(char)) {
    const std::size_t begin = at_;
    while (holds(peek())) ++at_;
    return text_.substr(begin, at_ - begin);
  }

  JsonKind number() {
    const std::string_view spelling = take_while(is_in_number);
    if (!parse_number(spelling)) fail(at_ - spelling.size(), quote(spelling) + " is not a number");
    return JsonKind::Number;
  }

  static std::optional<JsonKind> keyword(std::string_view spelling) {
    const std::string lower = lower_case(spelling);
    if (lower == "true") return JsonKind::True;
    if (lower == "false") return JsonKind::False;
    return lower == "null" ? std::optional(JsonKind::Null) : std::nullopt;
  }

  JsonKind bare_word(bool is_key) {
    const std::string_view spelling = take_while(is_in_bare_word);
    if (spelling.empty()) expected("a value");
    if (spelling.starts_with("\u201C") || spelling.starts_with("\u201E") || spelling.starts_with("\u2018")) {
      at_ -= spelling.size();
      expected("a text");
    }
    if (is_key) return JsonKind::Text;
    if (std::ranges::all_of(spelling, is_in_number) && parse_number(spelling)) return JsonKind::Number;
    return keyword(spelling).value_or(JsonKind::Text);
  }

  JsonKind word() {
    const std::string_view spelling = take_while(is_letter);
    if (const std::optional<JsonKind> kind = keyword(spelling)) return *kind;
    if (spelling.empty()) expected("a value");
    fail(at_ - spelling.size(), quote(spelling) + " is not a value; text needs double quotes");
  }

  const SourceFile& file_;
  std::string_view text_;
  Reporter& reporter_;
  bool needs_quotes_, is_remark_ = false;
  std::size_t at_ = 0;
  std::vector<JsonToken> tokens_;
};

}  // namespace

std::optional<JsonDocument> parse_json(const SourceFile& file, Reporter& reporter, Quotes quotes) {
  try {
    return JsonDocument{&file, Parser(file, reporter, quotes).parse()};
  } catch (const SyntaxError&) {
    return std::nullopt;
  }
}

std::optional<double> parse_number(std::string_view spelling) {
  if (spelling.starts_with('+') && !spelling.starts_with("+-")) spelling.remove_prefix(1);
  double value = 0;
  const auto [end, failure] = std::from_chars(spelling.begin(), spelling.end(), value);
  if (end != spelling.end() || failure == std::errc::invalid_argument) return std::nullopt;
  // from_chars does not say on which side the range was left.
  return failure == std::errc::result_out_of_range ? std::strtod(std::string(spelling).c_str(), nullptr) : value;
}

std::string_view digits_of(Json json) {
  if (json.kind() != JsonKind::Number && json.kind() != JsonKind::Text) return {};
  std::string_view digits = json.spelling();
  if (json.kind() == JsonKind::Number) return digits;
  while (digits.starts_with(' ')) digits.remove_prefix(1);
  while (digits.ends_with(' ')) digits.remove_suffix(1);
  return std::ranges::all_of(digits, is_in_number) && parse_number(digits) ? digits : std::string_view();
}

std::string_view why_no_number(Json json) {
  const std::string_view text = json.kind() == JsonKind::Text ? json.spelling() : "";
  const bool has_comma = text.find(',') != std::string_view::npos;
  return has_comma && text.find_first_not_of("0123456789+-., ") == std::string_view::npos
             ? "; write a point for decimals, and nothing between thousands"
             : "";
}

std::optional<bool> flag_of(Json json) {
  if (json.kind() == JsonKind::True || json.kind() == JsonKind::False) return json.kind() == JsonKind::True;
  const std::string word = json.kind() == JsonKind::Text ? lower_case(json.spelling()) : "";
  return word == "true" || word == "false" ? std::optional(word == "true") : std::nullopt;
}

bool is_garbled(Json json) {
  return json.kind() == JsonKind::Text && json.origin().file->is_garbled() &&
         json.spelling().find(replacement_bytes) != std::string_view::npos;
}

std::string_view describe(JsonKind kind) {
  constexpr std::array names{"null", "false", "true", "a number", "a text", "a list", "an object"};
  return names[static_cast<std::size_t>(kind)];
}

std::string_view Json::spelling() const {
  const std::uint32_t margin = is_quote(file_->text()[token_->begin]) ? 1 : 0;
  return std::string_view(file_->text()).substr(token_->begin + margin, token_->end - token_->begin - 2 * margin);
}

std::string Json::text() const {
  std::string text;
  const std::string_view raw = spelling();
  for (std::size_t i = 0; i < raw.size(); ++i) {
    if (raw[i] != '\\') {
      text += raw[i];
    } else if (raw[++i] == 'u') {
      append_utf16(text, *parse_code_unit(raw.substr(i + 1)));
      i += 4;
    } else {
      text += escape_meanings[escape_letters.find(raw[i])];
    }
  }
  return text;
}

double Json::number() const { return *parse_number(spelling()); }

std::vector<Json> Json::elements() const {
  std::vector<Json> all;
  for (const JsonToken* it = token_ + 1; it != token_ + token_->size; it += it->size) all.emplace_back(*file_, *it);
  return all;
}

std::vector<JsonMember> Json::members() const {
  std::vector<JsonMember> all;
  if (kind() != JsonKind::Object) return all;
  for (const JsonToken* key = token_ + 1; key != token_ + token_->size; key += 1 + key[1].size) {
    all.push_back({{*file_, key[0]}, {*file_, key[1]}});
  }
  return all;
}

std::optional<Json> Json::first(std::string_view key) const {
  if (kind() != JsonKind::Object) return std::nullopt;
  for (const JsonToken* at = token_ + 1; at != token_ + token_->size; at += 1 + at[1].size) {
    if (Json(*file_, *at).spelling() == key) return Json(*file_, at[1]);
  }
  return std::nullopt;
}

}  // namespace wgc::frontend
