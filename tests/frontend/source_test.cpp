// Bytes to JSON, positions, and the text of messages.
#include "frontend/limits.h"
#include "frontend/source/json.h"
#include "frontend/source/spelling.h"
#include "scratch_packs.h"

namespace wgc::frontend {
namespace {

using namespace std::string_literals;

// A plain spelling of a value, with texts unescaped and in single quotes.
std::string plain(Json json) {
  std::vector<std::string> parts;
  switch (json.kind()) {
    case JsonKind::Number:
      return fmt::to_string(json.number());
    case JsonKind::Text:
      return "'" + json.text() + "'";
    case JsonKind::List:
      for (const Json element : json.elements()) parts.push_back(plain(element));
      return fmt::format("[{}]", fmt::join(parts, " "));
    case JsonKind::Object:
      for (const auto& [key, value] : json.members()) parts.push_back(key.text() + ":" + plain(value));
      return fmt::format("{{{}}}", fmt::join(parts, " "));
    default:
      return std::string(describe(json.kind()));
  }
}

struct Parsed {
  std::string value;  // empty after an error
  std::vector<Diagnostic> diagnostics;
};

Parsed parse(std::string bytes) {
  Reporter reporter;
  const SourceFile& file = reporter.add_file("f.json", std::move(bytes));
  reporter.need(&file);
  const std::optional<JsonDocument> document = parse_json(file, reporter);
  return {document ? plain(document->root()) : "", std::move(reporter).finish()};
}

TEST_CASE("JSON is read generously, with a warning where the game would not") {
  struct Row {
    std::string bytes, value, diagnostics;
  };
  for (const Row& row : std::vector<Row>{
           {R"( {"a": [1, {"b": null}, []], "c": {}, "a": true} )", "{a:[1 {b:null} []] c:{} a:true}", ""},
           {"[+1, 01, 1., .5, -0, 2E3, 0.1, 1e999, -1e-999]", "[1 1 1 0.5 -0 2000 0.1 inf -0]", ""},
           {"[TRUE, False, nULL]", "[true false null]", ""},
           {R"("\"\\\/\t\u00e9\ud83d\ude00")", "'\"\\/\té😀'", ""},
           {"\t\r\n\u3000[\u20031]", "[1]", ""},
           {"[\u00A0]", "[]", "warning odd-space"},
           {"{} and more", "{}", ""},
           {"[1, // one\n 2 /* two */]", "[1 2]", "warning comment, warning comment"},
           {R"({"a": [1,],})", "{a:[1]}", "warning trailing-comma, warning trailing-comma"},
           {"\"a\tb\"", "'a\tb'", "warning control-character"},
           {"\xEF\xBB\xBF[1]", "[1]", "warning byte-order-mark"},
           {"\xFF\xFE\"\0\xE9\0\"\0"s, "'é'", "warning encoding"},
           {"\xFE\xFF\0\"\0\xE9\0\""s, "'é'", "warning encoding"},
           {"\"x\xFFy\"", "'x\uFFFDy'", "warning invalid-text"},
       }) {
    CAPTURE(row.bytes);
    const Parsed parsed = parse(row.bytes);
    CHECK(parsed.value == row.value);
    CHECK(summary(parsed.diagnostics) == row.diagnostics);
  }
}

TEST_CASE("a syntax error has a line, and a column in characters") {
  for (const auto& [bytes, message] : std::vector<std::pair<std::string, std::string>>{
           {"", "1:1: error: expected a value, but found the end of the file"},
           {"{\r\n  a: 1}", "2:3: error: expected a key in double quotes"},
           {R"({"a" 1})", R"(1:6: error: expected ":")"},
           {R"(["é😀" 2])", R"(1:7: error: expected "," or "]", but found "2")"},
           {"[1,,2]", "1:4: error: expected a value"},
           {"[1.2.3]", R"(1:2: error: "1.2.3" is not a number)"},
           {"[+-1]", R"(1:2: error: "+-1" is not a number)"},
           {"[NaN]", R"(1:2: error: "NaN" is not a value)"},
           {"[\"a\n\"]", "1:2: error: this text has no closing quote"},
           {R"("C:\dir")", "1:4: error: this is not an escape"},
           {R"("\u12")", "1:2: error: this is not an escape"},
           {"[ /* 1]", "1:3: error: this comment never ends"},
           {"[\u201Ca\u201D]", "1:2: error: expected a value, but found \"\u201C\", a typographic quote"},
           {"[1,\r2,\r?]", "3:1: error: expected a value"},
           {"[" + repeated("\"é\",\n", 3000) + repeated("\"é\",", 3000) + "?", "3001:12001: error: expected a value"},
           {repeated("[", limit::json_depth + 1), "1:2001: error: objects and lists are nested deeper"},
       }) {
    const Parsed parsed = parse(bytes);
    CAPTURE(message);
    CHECK(parsed.value.empty());
    REQUIRE(parsed.diagnostics.size() == 1);
    CHECK_THAT(to_text(parsed.diagnostics[0]), Catch::StartsWith("f.json:" + message));
  }
}

TEST_CASE("a document that is cut short anywhere is an error") {
  const std::string whole = R"({"a": [-1.5e3, true, "é\u00e9\n"], /* c */ "b": {}})";
  for (std::size_t size = 0; size < whole.size(); ++size) {
    CAPTURE(size);
    CHECK_THAT(summary(parse(whole.substr(0, size)).diagnostics), Catch::EndsWith("error syntax"));
  }
}

TEST_CASE("a message shows the source line with a caret, and no control character") {
  const SourceFile file("f.json", "{\n\t  \"é\":\t\x1B[m  \n}");
  const Diagnostic diagnostic{.where = file.locate(11), .message = "what", .notes = {{{"g.json"}, "why"}, {{}, "how"}}};
  CHECK(to_text(diagnostic) ==
        "f.json:2:9: error: what\n"
        "    \"é\":  [m\n"
        "         ^\n"
        "g.json: note: why\n"
        "note: how\n");
  CHECK(quote("a\x1B\"") == R"("a\x1b\"")");
}

TEST_CASE("of a long line, a message shows the part around the column") {
  const Location where = SourceFile("f.json", repeated("é", 500) + "!" + repeated("z", 500)).locate(1000);
  CHECK(where.column == 501);
  CHECK(where.excerpt == repeated("é", 60) + "!" + repeated("z", 59));
  CHECK(where.excerpt_column == 61);
}

TEST_CASE("only a near name is suggested") {
  const std::vector<std::string_view> names{"Constant", "Scale", "ScaleXZ"};
  for (const std::string_view given : {"constant", "Constnat", "Contant"}) {
    CHECK(did_you_mean(given, names).at(0).message == R"(did you mean "Constant"?)");
  }
  CHECK(did_you_mean("Mountain", names).empty());
}

TEST_CASE("messages are neither repeated nor endless") {
  Reporter reporter;
  const SourceFile& file = reporter.add_file("f.json", repeated(" ", 2 * limit::messages_per_file));
  reporter.need(&file);
  for (std::uint32_t i = 0; i < 4 * limit::messages_per_file; ++i) reporter.warn({&file, i / 2}, "kind", "text");
  reporter.error({&file, 0}, "other", "an error still gets through");

  const std::vector<Diagnostic> all = std::move(reporter).finish();
  REQUIRE(all.size() == limit::messages_per_file + 1);
  CHECK(all[1].where.column == 2);
  CHECK(all[limit::messages_per_file - 1].notes.size() == 1);
  CHECK(all.back().severity == Diagnostic::Severity::Error);
}

}  // namespace
}  // namespace wgc::frontend
