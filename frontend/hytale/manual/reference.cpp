#include <cmath>
#include <span>

#include <fmt/format.h>

#include "frontend/hytale/manual/manual.h"
#include "frontend/hytale/manual/titles.h"
#include "frontend/hytale/nodes/families.h"
#include "frontend/source/spelling.h"

namespace wgc::frontend::hytale {
namespace {

constexpr std::string_view introduction = R"(# Node reference

Every Type and object that a world's files can hold. `wgc schema --markdown` writes this page from the compiler's own table,
so change it there. [Input](input.md) has the rules that hold for all nodes, and [Authoring](authoring.md#schemas) the same facts as a schema for editors.
)";

std::string dialect_note(const Dialects& dialects) {
  if (dialects.first == dialects.last) return dialects.first == Dialect::Later ? " (2026.03 only)" : " (2026.02 only)";
  return "";
}

std::string default_of(const Key& key) {
  if (key.is_required) return "required";
  if (key.absence_shows || key.kind == Kind::Obsolete) return "";
  if (const auto* text = std::get_if<std::string>(&key.fallback)) return text->empty() ? "" : "`" + *text + "`";
  if (const auto* v = std::get_if<Point>(&key.fallback)) return fmt::format("({}, {}, {})", v->x, v->y, v->z);
  const auto* number = std::get_if<double>(&key.fallback);
  if (number == nullptr) return "";
  if (key.kind == Kind::Flag) return *number != 0 ? "true" : "false";
  if (key.kind == Kind::Choice) return fmt::format("`{}`", key.choices[static_cast<std::size_t>(*number)]);
  if (key.kind == Kind::Colour) return fmt::format("`#{:06x}`", static_cast<std::uint32_t>(*number));
  return fmt::to_string(*number);
}

// How many leading keys all Types of the family have.
std::size_t common_keys(const Family& family) {
  if (family.entries.size() < 2) return 0;
  const std::vector<Key>& first = family.entries.front().keys;
  std::size_t count = 0;
  while (count < first.size() && std::ranges::all_of(
                                     family.entries,
                                     [&](const Entry& entry) {
                                       return count < entry.keys.size() &&
                                              entry.keys[count].name == first[count].name &&
                                              entry.keys[count].help == first[count].help;
                                     })) {
    ++count;
  }
  return count;
}

class Reference {
 public:
  std::string page() const {
    std::vector<const Family*> typed;
    std::vector<const Family*> objects;
    for (const Family* family : all_families()) (family->is_typed ? typed : objects).push_back(family);
    std::ranges::sort(objects, {}, [&](const Family* family) { return lower_case(titles_.at(family)); });

    std::string text(introduction);
    text += "\n| Family | Is |\n|---|---|\n";
    for (const Family* family : typed) text += fmt::format("| {} | {} |\n", link(*family), family->help);
    for (const Family* family : typed) text += types(*family);
    text += "\n## Objects without a Type\n";
    for (const Family* family : objects) text += section(titles_.at(family), family->entries.front(), 0);
    return text;
  }

 private:
  std::string link(const Family& family) const {
    std::string anchor = lower_case(titles_.at(&family));
    std::ranges::replace(anchor, ' ', '-');
    return fmt::format("[{}](#{})", family.name, anchor);
  }

  std::string types(const Family& family) const {
    const std::size_t common = common_keys(family);
    std::string text = fmt::format("\n## {}\n\n{}{}\n", titles_.at(&family), family.help,
                                   common != 0 ? " Every Type has these keys:" : "");
    text += table(std::span(family.entries.front().keys).first(common));
    std::multimap<std::string_view, const Entry*> by_name;
    for (const Entry& entry : family.entries) by_name.emplace(entry.name, &entry);
    // The family is in each heading so that no Type takes the anchor of a family.
    for (const auto& [name, entry] : by_name) {
      text +=
          section(fmt::format("{}: `{}`{}", family.name, name, dialect_note(entry->rules.dialects)), *entry, common);
    }
    return text;
  }

  std::string section(std::string_view heading, const Entry& entry, std::size_t skipped_keys) const {
    return fmt::format("\n### {}\n\n{}\n{}", heading, entry.help, table(std::span(entry.keys).subspan(skipped_keys)));
  }

  std::string table(std::span<const Key> keys) const {
    std::string text = keys.empty() ? "" : "\n| Key | Value | Default | Meaning |\n|---|---|---|---|\n";
    for (const Key& key : keys) {
      std::string meaning;
      for (const char c : key.help) meaning += c == '|' ? "\\|" : std::string(1, c);
      text +=
          fmt::format("| `{}`{} | {}{}{}{} | {} | {} |\n", key.name, dialect_note(key.dialects),
                      !key.is_list    ? ""
                      : key.takes_one ? "one or a list of "
                                      : "list of ",
                      value_of(key), key.check.wanted.empty() ? "" : ", ", key.check.wanted, default_of(key), meaning);
    }
    return text;
  }

  std::string value_of(const Key& key) const {
    switch (key.kind) {
      case Kind::Number:
      case Kind::Number32:
        return "number";
      case Kind::Integer:
        return "whole number";
      case Kind::Flag:
        return "true or false";
      case Kind::Text:
      case Kind::Seed:
        return "text";
      case Kind::ConstantName:
        return "name of a constant";
      case Kind::Colour:
        return "colour";
      case Kind::Choice:
        return fmt::format("`{}`", fmt::join(key.choices, "`, `"));
      case Kind::Vector:
      case Kind::Child:
        return link(key.family());
      case Kind::ChildOrId:
        return link(key.family()) + " or its id";
      case Kind::Obsolete:
        break;
    }
    return "ignored";
  }

  std::map<const Family*, std::string> titles_ = family_titles();
};

}  // namespace

std::string node_reference() { return Reference().page(); }

}  // namespace wgc::frontend::hytale
