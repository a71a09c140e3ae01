// JSON as the game reads it, with the position of every value.
//
// A library will not do here. The game takes `+1`, `01`, `1.` and `TRUE`, tells `5` from `5.0`, matches keys as they
// are written, and gives repeated keys a meaning. A document is a flat list of tokens that point into the text, so the
// editor's data, which is most of a real file, costs a scan and no allocation.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "frontend/source/reporter.h"

namespace wgc::frontend {

enum class JsonKind : std::uint8_t { Null, False, True, Number, Text, List, Object };

struct JsonToken {
  JsonKind kind;
  std::uint32_t begin, end;  // in the text, quotes included
  std::uint32_t size = 1;    // in tokens: itself and all inside it. An object holds keys and values in turn
};

struct JsonMember;

// A value in a document, which must outlive it.
class Json {
 public:
  Json(const SourceFile& file, const JsonToken& token) : file_(&file), token_(&token) {}

  JsonKind kind() const { return token_->kind; }
  Origin origin() const { return {file_, token_->begin}; }

  std::string_view spelling() const;  // of a number, or of a text without its quotes
  std::string text() const;
  double number() const;
  std::vector<Json> elements() const;
  std::vector<JsonMember> members() const;  // none unless it is an object
  std::optional<Json> first(std::string_view key) const;

 private:
  const SourceFile* file_;
  const JsonToken* token_;
};

struct JsonMember {
  Json key, value;
};

struct JsonDocument {
  Json root() const { return {*file, tokens.front()}; }

  const SourceFile* file;
  std::vector<JsonToken> tokens;
};

enum class Quotes : std::uint8_t {
  Double,
  Optional,  // a text may also have single quotes, or none
};

// Nothing after a syntax error. Comments and trailing commas draw a warning, and what follows the root is ignored.
std::optional<JsonDocument> parse_json(const SourceFile& file, Reporter& reporter, Quotes quotes = Quotes::Double);

// Correctly rounded, and infinite where it is too large.
std::optional<double> parse_number(std::string_view spelling);

// Of a number, or of a text that is one with at most spaces around it. Otherwise empty.
std::string_view digits_of(Json json);
// For a text where a number belongs: the cause, if there is a likely one, to end a message with.
std::string_view why_no_number(Json json);
// Of `true` and `false`, also in quotes.
std::optional<bool> flag_of(Json json);

// Whether this text has lost characters that were not UTF-8.
bool is_garbled(Json json);
inline constexpr std::string_view garbled_advice =
    "has bytes that are not UTF-8, probably letters of a Windows code page; save the file as UTF-8";

// As standard JSON, without white space.
std::string compact_text(Json json);
// In quotes, and escaped.
std::string json_string(const std::string& text);

// "a list", "an object", and so on.
std::string_view describe(JsonKind kind);

}  // namespace wgc::frontend
