#include "frontend/source/yaml.h"

#include <algorithm>
#include <sstream>

#include <fmt/format.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/yaml.h>

#include "frontend/limits.h"
#include "frontend/source/json.h"
#include "frontend/source/pack.h"

namespace wgc::frontend {
namespace {

// Goes through the text before a tree is built. YAML::LoadAll cannot be trusted with it: at a comma that follows the
// root, it adds empty documents until memory runs out.
class OneDocument final : YAML::EventHandler {
 public:
  static YAML::Node load(const std::string& text) {
    std::istringstream stream(text);
    YAML::Parser parser(stream);
    OneDocument check(text);
    if (!parser.HandleNextDocument(check)) throw YAML::Exception({}, "the file is empty, or has only comments");
    parser.HandleNextDocument(check);
    return YAML::Load(text);
  }

 private:
  using Mark = YAML::Mark;
  using Anchor = YAML::anchor_t;
  using Style = YAML::EmitterStyle::value;

  explicit OneDocument(std::string_view text) : text_(text) {}

  void meet_value(const Mark& mark) {
    if (!has_ended_) return;
    const bool is_comma = text_.substr(std::min<std::size_t>(mark.pos, text_.size())).starts_with(',');
    throw YAML::Exception(mark, is_comma ? "this comma stands outside any [] or {}"
                                         : "the file must hold one document, and this is a second");
  }

  void OnDocumentStart(const Mark&) override {}
  void OnDocumentEnd() override { has_ended_ = true; }
  void OnNull(const Mark& mark, Anchor) override { meet_value(mark); }
  void OnAlias(const Mark& mark, Anchor) override { meet_value(mark); }
  void OnScalar(const Mark& mark, const std::string&, Anchor, const std::string&) override { meet_value(mark); }
  void OnSequenceStart(const Mark& mark, const std::string&, Anchor, Style) override { meet_value(mark); }
  void OnSequenceEnd() override {}
  void OnMapStart(const Mark& mark, const std::string&, Anchor, Style) override { meet_value(mark); }
  void OnMapEnd() override {}

  std::string_view text_;
  bool has_ended_ = false;
};

class Writer {
 public:
  void write(const YAML::Node& node, std::size_t depth, bool is_key = false) {
    // Aliases can repeat a node without end.
    if (depth > limit::yaml_depth || text.size() > limit::file_bytes) {
      throw YAML::Exception(
          node.Mark(),
          fmt::format("with its aliases spelt out, the file is deeper than the limit of {} or larger than {} MiB",
                      limit::yaml_depth, limit::file_bytes >> 20));
    }
    if (!node.IsNull())
      links.push_back(
          {static_cast<std::uint32_t>(text.size()), static_cast<std::uint32_t>(std::max(node.Mark().pos, 0))});
    if (is_key && !node.IsScalar()) throw YAML::Exception(node.Mark(), "a key must be a plain word");
    if (node.IsScalar() && node.Scalar().find("\uFFFD") != std::string::npos)
      throw YAML::Exception(node.Mark(), fmt::format("this text {}", garbled_advice));
    if (node.IsScalar()) return write_scalar(node.Scalar(), !is_key && node.Tag() == "?");
    if (node.IsNull()) return void(text += "null");
    text += node.IsMap() ? '{' : '[';
    for (const auto& each : node) {
      if (text.back() != '{' && text.back() != '[') text += ',';
      if (node.IsMap()) write_key(each.first, each.second, depth + 1);
      write(node.IsMap() ? each.second : static_cast<const YAML::Node&>(each), depth + 1);
    }
    text += node.IsMap() ? '}' : ']';
  }

  std::string text;
  std::vector<SourceFile::Link> links;

 private:
  void write_key(const YAML::Node& key, const YAML::Node& value, std::size_t depth) {
    write(key, depth, true);
    text += ':';
    // Often it is a colour that has become a comment. As JSON, it would be the Seed "null".
    if (value.IsNull()) {
      throw YAML::Exception(key.Mark(), fmt::format("{} has no value; write [] or {{}} for an empty one, and put "
                                                    "quotes around a text that starts with #",
                                                    quote(key.Scalar())));
    }
  }

  void write_scalar(const std::string& value, bool is_plain) {
    const bool is_number = value.find_first_not_of("+-.0123456789eE") == std::string::npos && parse_number(value);
    if (is_plain && is_number) {
      const std::size_t digits = value.find_first_not_of("+-");
      text += value[digits] == '.' ? std::string(value).insert(digits, "0") : value;
    } else if (is_plain && (value == "true" || value == "True" || value == "false" || value == "False")) {
      text += value.size() == 4 ? "true" : "false";
    } else {
      text += json_string(value);
    }
  }
};

// yaml-cpp does not know that a lone carriage return ends a line. Offsets stay as they are.
std::string with_line_feeds(std::string text) {
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\r' && text[i + 1] != '\n') text[i] = '\n';
  }
  return text;
}

// For causes that cannot be seen, and that yaml-cpp does not name.
std::string_view hint_for(std::string_view text) {
  if (text.find("\n\t") != std::string_view::npos) return "; YAML is indented with spaces, and this file has tabs";
  return text.find("\u00A0") != std::string_view::npos ? "; this file has a no-break space" : "";
}

}  // namespace

const SourceFile& read_yaml_as_json(const std::filesystem::path& path, Reporter& reporter) {
  const SourceFile& yaml = read_file(path, reporter);
  if (reporter.has_errors(&yaml)) return yaml;
  try {
    Writer writer;
    writer.write(OneDocument::load(with_line_feeds(yaml.text())), 0);
    return reporter.add_file(SourceFile(yaml, std::move(writer.text), std::move(writer.links)));
  } catch (const YAML::Exception& failure) {
    const bool is_syntax = dynamic_cast<const YAML::ParserException*>(&failure) != nullptr;
    reporter.error({&yaml, static_cast<std::uint32_t>(std::max(failure.mark.pos, 0))}, "yaml",
                   fmt::format("{}{}", failure.msg, is_syntax ? hint_for(yaml.text()) : ""));
    return yaml;
  }
}

}  // namespace wgc::frontend
