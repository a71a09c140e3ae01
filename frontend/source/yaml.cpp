#include "frontend/source/yaml.h"

#include <algorithm>

#include <fmt/format.h>
#include <yaml-cpp/yaml.h>

#include "frontend/limits.h"
#include "frontend/source/json.h"
#include "frontend/source/pack.h"

namespace wgc::frontend {
namespace {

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
    const std::vector<YAML::Node> documents = YAML::LoadAll(with_line_feeds(yaml.text()));
    if (documents.empty()) throw YAML::Exception({}, "the file is empty, or has only comments");
    if (documents.size() > 1)
      throw YAML::Exception(documents[1].Mark(), "the file must hold one document, and this is a second");
    Writer writer;
    writer.write(documents[0], 0);
    return reporter.add_file(SourceFile(yaml, std::move(writer.text), std::move(writer.links)));
  } catch (const YAML::Exception& failure) {
    const bool is_syntax = dynamic_cast<const YAML::ParserException*>(&failure) != nullptr;
    reporter.error({&yaml, static_cast<std::uint32_t>(std::max(failure.mark.pos, 0))}, "yaml",
                   fmt::format("{}{}", failure.msg, is_syntax ? hint_for(yaml.text()) : ""));
    return yaml;
  }
}

}  // namespace wgc::frontend
