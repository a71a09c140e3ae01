#include "frontend/hytale/decoder.h"

#include <fmt/format.h>

#include "frontend/hytale/future_types.h"
#include "frontend/hytale/keys.h"
#include "frontend/hytale/scalars.h"
#include "frontend/source/spelling.h"

namespace wgc::frontend::hytale {
namespace {

// The objects at the same path of keys in the files that this one inherits from. They supply a missing Type and the
// missing components of a vector, and nothing else.
using Parents = std::vector<Json>;

Parents below(const Parents& parents, std::string_view key) {
  Parents found;
  for (const Json parent : parents) {
    if (const std::optional<Json> value = parent.first(key)) found.push_back(*value);
  }
  return found;
}

std::optional<Json> own_or_inherited(Json object, const Parents& parents, std::string_view key) {
  if (const std::optional<Json> own = object.first(key)) return own;
  const Parents inherited = below(parents, key);
  return inherited.empty() ? std::nullopt : std::optional(inherited.front());
}

class Decoder {
 public:
  Decoder(Dialect dialect, Reporter& reporter) : dialect_(dialect), reporter_(reporter) {}

  DecodedFile decode(Json root, const Parents& parents, const Family& family) && {
    file_.root = object("the file's content", root, parents, family, true);
    return std::move(file_);
  }

 private:
  const Node* object(std::string_view key, Json json, const Parents& parents, const Family& family,
                     bool is_root = false) {
    if (!is(JsonKind::Object, key, json)) return nullptr;
    const Entry* entry = family.is_typed ? type_of(json, parents, family) : family.entries.data();
    if (entry == nullptr || !has_room(json)) return nullptr;
    Node& node = file_.nodes.emplace_back(*entry, json.origin());
    for (const JsonMember& member : json.members()) {
      const auto known = std::ranges::find_if(entry->keys, [&](const Key& each) {
        return each.name == member.key.spelling() && each.dialects.has(dialect_);
      });
      if (known == entry->keys.end()) {
        other_key(*entry, member, is_root);
      } else if (std::optional<Data> data = value(*known, member, below(parents, known->name))) {
        store(*known, member, std::move(*data), node.values[known - entry->keys.begin()]);
      }
    }
    finish(node);
    return &node;
  }

  bool is(JsonKind kind, std::string_view key, Json json) {
    if (json.kind() != kind) report_wrong_kind(key, json, describe(kind), reporter_);
    return json.kind() == kind;
  }

  // What is rarely needed stays out of line here, to keep the frames of the recursion small.
  [[gnu::noinline]] bool has_room(Json json) {
    if (reporter_.has_room(Reporter::Total::Objects, 1, *json.origin().file)) return true;
    reporter_.error({json.origin().file}, "limit", "the file is not read, as the input is too large");
    return false;
  }

  [[gnu::noinline]] const Entry* type_of(Json json, const Parents& parents, const Family& family) {
    const std::optional<Json> type = own_or_inherited(json, parents, "Type");
    if (!type) {
      reporter_.error(json.origin(), "missing-type", fmt::format("this {} has no Type", family.name),
                      list_types(family));
      return nullptr;
    }
    const bool is_own = type->origin().file == json.origin().file;
    if (is_own && !is(JsonKind::Text, "Type", *type)) return nullptr;
    const std::string name = type->kind() == JsonKind::Text ? type->text() : "";
    if (const Entry* entry = family.find(name, dialect_)) return entry;
    if (is_future_type(family.name, name) || family.find(name, Dialect::Baseline) != nullptr ||
        family.find(name, Dialect::Later) != nullptr) {
      report_other_build((is_own ? *type : json).origin(), family, name);
      return nullptr;
    }
    std::vector<Note> notes = did_you_mean(name, names_of(family));
    reporter_.error((is_own ? *type : json).origin(), "unknown-type",
                    fmt::format("unknown {} Type {}", family.name, quote(name)),
                    notes.empty() ? list_types(family) : std::move(notes));
    return nullptr;
  }

  void report_other_build(Origin origin, const Family& family, const std::string& name) {
    const std::string type = fmt::format("the {} Type {}", family.name, quote(name));
    if (is_future_type(family.name, name)) {
      reporter_.error(origin, "unsupported-type", type + " is of a server build after 2026.03, and not yet supported");
    } else if (dialect_ == Dialect::Baseline) {
      reporter_.error(origin, "later-type", type + " needs dialect 2026.03");
    } else {
      reporter_.error(origin, "removed-type", type + " does not exist in dialect 2026.03");
    }
  }

  std::vector<std::string_view> names_of(const Family& family) const {
    std::vector<std::string_view> names;
    for (const Entry& entry : family.entries) {
      if (entry.rules.dialects.has(dialect_)) names.push_back(entry.name);
    }
    return names;
  }

  std::vector<Note> list_types(const Family& family) const {
    constexpr std::size_t most = 16;
    const std::vector<std::string_view> names = names_of(family);
    if (names.size() > most) return {};
    return {{{}, fmt::format("the Types here are: {}", fmt::join(names, ", "))}};
  }

  [[gnu::noinline]] void other_key(const Entry& entry, const JsonMember& member, bool is_root) {
    const std::string_view name = member.key.spelling();
    if (is_editor_key(name) || (name == "Type" && entry.family->is_typed) || (name == "Parent" && is_root)) return;
    const bool is_vector = entry.family == &vectors() || entry.family == &integer_vectors();
    if (name == "Tags" && !is_vector) {
      if (!is_root) reporter_.error(member.key.origin(), "inner-tags", "only the outermost object can have Tags");
      return check_tags(member.value);
    }
    if (dialect_ == Dialect::Baseline && entry.find(name)) {
      return reporter_.warn(member.key.origin(), "later-key",
                            fmt::format("{} needs dialect 2026.03, and is ignored", quote(name)));
    }
    std::vector<std::string_view> names;
    for (const Key& key : entry.keys) {
      if (key.dialects.has(dialect_) && key.kind != Kind::Obsolete) names.push_back(key.name);
    }
    if (entry.rules.is_strict) {
      std::vector<Note> notes = did_you_mean(name, names);
      if (notes.empty()) notes.push_back({{}, fmt::format("the keys here are: {}", fmt::join(names, ", "))});
      return reporter_.error(member.key.origin(), "unknown-key",
                             fmt::format("{} is not a key of the {}", quote(name), entry.family->name),
                             std::move(notes));
    }
    reporter_.warn(member.key.origin(), "unknown-key",
                   fmt::format("{} is not a key of the {}{}{}, and is ignored", quote(name), entry.family->name,
                               entry.family->is_typed ? " " : "", entry.family->is_typed ? entry.name : ""),
                   did_you_mean(name, names));
  }

  void check_tags(Json tags) {
    if (!is(JsonKind::Object, "Tags", tags)) return;
    for (const JsonMember& group : tags.members()) {
      if (!is(JsonKind::List, "a group of Tags", group.value)) continue;
      for (const Json tag : group.value.elements()) is(JsonKind::Text, "a tag", tag);
    }
  }

  std::optional<Data> value(const Key& key, const JsonMember& member, const Parents& parents) {
    const Json json = member.value;
    const bool is_id = key.kind == Kind::ChildOrId && json.kind() != JsonKind::Object;
    if ((key.kind != Kind::Child && key.kind != Kind::ChildOrId) || is_id) return leaf(key, member, parents);
    if (key.is_list && !is(JsonKind::List, key.name, json)) return std::nullopt;
    Nodes children;
    for (const Json each : key.is_list ? json.elements() : std::vector{json}) {
      if (key.allows_null && each.kind() == JsonKind::Null) continue;
      const Node* node = key.is_list ? object("an element of this list", each, {}, key.family())
                                     : object(key.name, each, parents, key.family());
      if (node != nullptr) children.push_back(node);
    }
    return children;
  }

  [[gnu::noinline]] std::optional<Data> leaf(const Key& key, const JsonMember& member, const Parents& parents) {
    const Json json = member.value;
    switch (key.kind) {
      case Kind::Obsolete:
        reporter_.warn(member.key.origin(), "obsolete-key", fmt::format("{} is ignored: {}", key.name, key.help));
        return std::nullopt;
      case Kind::Seed:
        if (json.kind() == JsonKind::Null) return "null";
        [[fallthrough]];
      case Kind::Text:
      case Kind::ConstantName:
      case Kind::ChildOrId:
        return decode_string(key, json, reporter_);
      case Kind::Vector:
        return components(key, json, parents);
      default:
        return key.is_list ? scalars(key, json) : decode_scalar(key, json, reporter_);
    }
  }

  std::optional<Data> scalars(const Key& key, Json json) {
    const bool is_one = key.takes_one && json.kind() != JsonKind::List;
    if (!is_one && !is(JsonKind::List, key.name, json)) return std::nullopt;
    std::vector<double> all;
    for (const Json element : is_one ? std::vector{json} : json.elements())
      all.push_back(decode_scalar(key, element, reporter_).value_or(0));
    return all;
  }

  std::optional<Data> components(const Key& key, Json json, const Parents& parents) {
    const Node* node = object(key.name, json, {}, key.family());
    if (node == nullptr) return std::nullopt;
    Point vector;
    for (int axis = 0; axis < 3; ++axis) {
      const Key& component = node->entry->keys[axis];
      const Parents inherited = node->is_written(component.name) ? Parents{} : below(parents, component.name);
      vector[axis] = inherited.empty() ? node->number(component.name)
                                       : decode_scalar(component, inherited.front(), reporter_).value_or(0);
    }
    return vector;
  }

  [[gnu::noinline]] void store(const Key& key, const JsonMember& member, Data data, Value& value) {
    if (std::optional<std::string> failure = failed_check(key, data); failure && !key.checks_late) {
      reporter_.error(member.value.origin(), "bad-value", std::move(*failure));
    }
    if (value.origin.file != nullptr) {
      reporter_.warn(member.key.origin(), "repeated-key",
                     fmt::format("{} is given again, and the last wins", key.name));
    }
    value = {std::move(data), member.value.origin()};
  }

  [[gnu::noinline]] void finish(const Node& node) {
    if (node.entry->rules.on_load != nullptr) {
      if (std::optional<Problem> problem = node.entry->rules.on_load(node)) {
        reporter_.error(node.origin_of(problem->key), "bad-value", std::move(problem->message));
      }
    }
    if (node.entry->find("ExportAs") && !node.text("ExportAs").empty()) file_.exports.push_back(&node);
  }

  Dialect dialect_;
  Reporter& reporter_;
  DecodedFile file_;
};

}  // namespace

DecodedFile decode(Json root, const std::vector<Json>& parents, const Family& family, Dialect dialect,
                   Reporter& reporter) {
  return Decoder(dialect, reporter).decode(root, parents, family);
}

}  // namespace wgc::frontend::hytale
