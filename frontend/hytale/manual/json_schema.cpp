// A schema describes files as the game wants them, so it flags the spellings that wgc only tolerates. It also flags
// keys that nothing reads, which is what an author wants from an editor.
#include <cmath>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "frontend/classic/config.h"
#include "frontend/hytale/manual/manual.h"
#include "frontend/hytale/manual/titles.h"
#include "frontend/hytale/nodes/families.h"

namespace wgc::frontend::hytale {
namespace {

using Schema = nlohmann::json;

struct FileKind {
  std::string_view name;
  const Family& (*family)();
};

constexpr FileKind kinds[] = {{"world", world_structures},
                              {"biome", biomes},
                              {"density", densities},
                              {"assignments", assignments},
                              {"block-mask", block_masks},
                              {"positions", position_providers},
                              {"prop", props},
                              {"prop-distribution", prop_distributions},
                              {"settings", settings},
                              {"classic", classic_configs}};

Schema typed(std::string_view type) { return {{"type", type}}; }
Schema any_of(Schema a, Schema b) { return {{"anyOf", Schema::array({std::move(a), std::move(b)})}}; }

Schema number_within(std::string_view type, const Check& check) {
  Schema schema = typed(type);
  const bool starts_above_zero = check.excludes_zero && check.low == 0;
  if (std::isfinite(check.low)) schema[starts_above_zero ? "exclusiveMinimum" : "minimum"] = check.low;
  if (std::isfinite(check.high)) schema["maximum"] = check.high;
  return schema;
}

// The choices are offered in any case, but where case and underscores do not count, other spellings pass too.
Schema choice_of(const Key& key) {
  Schema listed{{"enum", key.choices}};
  if (!key.ignores_case) return listed;
  std::string pattern;
  for (const char c : fmt::to_string(fmt::join(key.choices, "|"))) {
    const auto letter = static_cast<unsigned char>(c);
    pattern += std::isalpha(letter) != 0 ? fmt::format("[{:c}{:c}]", std::toupper(letter), std::tolower(letter))
               : c == '_'                ? "_?"
                                         : std::string(1, c);
  }
  return any_of(std::move(listed), {{"type", "string"}, {"pattern", "^(" + pattern + ")$"}});
}

Schema default_of(const Key& key) {
  if (key.absence_shows || key.is_required || key.kind == Kind::ChildOrId || key.kind == Kind::Obsolete) return {};
  if (const auto* text = std::get_if<std::string>(&key.fallback)) return *text;
  if (const auto* v = std::get_if<Point>(&key.fallback)) return {{"X", v->x}, {"Y", v->y}, {"Z", v->z}};
  const auto* number = std::get_if<double>(&key.fallback);
  if (number == nullptr || !std::isfinite(*number)) return {};
  if (key.kind == Kind::Flag) return *number != 0;
  if (key.kind == Kind::Choice) return key.choices[static_cast<std::size_t>(*number)];
  if (key.kind == Kind::Colour) return fmt::format("#{:06x}", static_cast<std::uint32_t>(*number));
  return key.kind == Kind::Integer ? Schema(static_cast<std::int64_t>(*number)) : Schema(*number);
}

class SchemaWriter {
 public:
  SchemaWriter(const Family& root, std::optional<Dialect> dialect) : root_(root), dialect_(dialect) {}

  Schema document() && {
    Schema top{{"$schema", "http://json-schema.org/draft-07/schema#"}, {"title", root_.name}};
    top["allOf"] = Schema::array({reference(root_)});
    top["definitions"] = std::move(definitions_);
    return top;
  }

 private:
  bool has(const Dialects& dialects) const { return !dialect_ || dialects.has(*dialect_); }

  Schema reference(const Family& family) {
    std::string name = titles_.at(&family);
    std::ranges::replace(name, ' ', '-');
    if (!definitions_.contains(name)) {
      definitions_[name] = true;  // families refer to themselves
      definitions_[name] = family.is_typed ? choice_by_type(family) : object(family.entries.front());
    }
    return {{"$ref", "#/definitions/" + name}};
  }

  Schema choice_by_type(const Family& family) {
    std::map<std::string_view, std::vector<const Entry*>> by_name;
    for (const Entry& entry : family.entries) {
      if (has(entry.rules.dialects)) by_name[entry.name].push_back(&entry);
    }
    Schema schema{{"description", family.help}, {"type", "object"}, {"required", Schema::array({"Type"})}};
    Schema& type = schema["properties"]["Type"];
    for (const auto& [name, entries] : by_name) {
      type["enum"].push_back(name);
      type["enumDescriptions"].push_back(entries.front()->help);
      Schema branch{
          {"then", entries.size() == 1 ? object(*entries[0]) : any_of(object(*entries[0]), object(*entries[1]))}};
      branch["if"]["required"].push_back("Type");
      branch["if"]["properties"]["Type"]["const"] = name;
      schema["allOf"].push_back(std::move(branch));
    }
    return by_name.empty() ? Schema(false) : schema;
  }

  Schema object(const Entry& entry) {
    Schema schema{{"description", entry.help}, {"type", "object"}, {"additionalProperties", false}};
    schema["patternProperties"]["^\\$"] = true;
    Schema& properties = schema["properties"];
    if (entry.family->is_typed) properties["Type"] = true;
    if (entry.family == &root_ && &root_ != &classic_configs()) {
      properties["Parent"] = typed("string");
      properties["Tags"] = typed("object");
    }
    for (const Key& key : entry.keys) {
      if (!has(key.dialects)) continue;
      Schema& property = properties[std::string(key.name)];
      property = property.is_null() ? member(key) : any_of(property, member(key));
      if (key.is_required) schema["required"].push_back(key.name);
    }
    return schema;
  }

  Schema member(const Key& key) {
    Schema schema = element(key);
    if (key.allows_null) schema = any_of(std::move(schema), typed("null"));
    if (key.is_list) {
      Schema list{{"type", "array"}, {"items", schema}};
      schema = key.takes_one ? any_of(std::move(schema), std::move(list)) : std::move(list);
    }
    // Draft 7 ignores all that stands beside a reference.
    if (schema.contains("$ref")) schema = {{"allOf", Schema::array({schema})}};
    schema["description"] = key.help;
    if (Schema fallback = default_of(key); !fallback.is_null()) schema["default"] = std::move(fallback);
    return schema;
  }

  Schema element(const Key& key) {
    switch (key.kind) {
      case Kind::Number:
        return number_within("number", key.check);
      case Kind::Number32:
        return any_of(number_within("number", key.check), {{"enum", {"NaN", "Infinity", "-Infinity"}}});
      case Kind::Integer:
        return number_within("integer", key.check);
      case Kind::Flag:
        return typed("boolean");
      case Kind::Seed:
        return any_of(typed("string"), typed("null"));
      case Kind::Text:
      case Kind::ConstantName:
        return typed("string");
      case Kind::Colour:
        return {{"type", "string"}, {"pattern", R"(^ *(#[0-9a-fA-F]{3,8}|rgb\(.*\)) *$)"}};
      case Kind::Choice:
        return choice_of(key);
      case Kind::Vector:
      case Kind::Child:
        return reference(key.family());
      case Kind::ChildOrId:
        return {{"if", typed("object")}, {"then", reference(key.family())}, {"else", typed("string")}};
      case Kind::Obsolete:
        break;
    }
    return {{"deprecationMessage", key.help}};
  }

  const Family& root_;
  std::optional<Dialect> dialect_;
  std::map<const Family*, std::string> titles_ = family_titles();
  Schema definitions_ = Schema::object();
};

}  // namespace

std::vector<std::string_view> file_kinds() {
  std::vector<std::string_view> names;
  names.reserve(std::size(kinds));
  for (const FileKind& kind : kinds) names.push_back(kind.name);
  return names;
}

std::string json_schema(std::string_view file_kind, std::optional<Dialect> dialect) {
  return SchemaWriter(std::ranges::find(kinds, file_kind, &FileKind::name)->family(), dialect).document().dump(1) +
         '\n';
}

}  // namespace wgc::frontend::hytale
