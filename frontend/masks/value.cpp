#include "frontend/masks/value.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include <fmt/format.h>

#include "frontend/limits.h"
#include "frontend/source/spelling.h"

namespace wgc::frontend::masks {

std::string colour_text(Colour colour) { return fmt::format("#{:06x}", colour); }

void Parts::read(const std::function<void()>& part) {
  try {
    part();
  } catch (const Refusal& refusal) {
    if (refusal.is_final) throw;
    are_sound_ = false;
  }
}

void Parts::finish() const {
  if (!are_sound_) throw Refusal{};
}

void Value::expect(JsonKind wanted) const {
  if (kind() != wanted) {
    refuse("wrong-kind", fmt::format("{} must be {}, but is {}{}", key_, describe(wanted), describe(kind()),
                                     wanted == JsonKind::Number ? why_no_number(json_) : ""));
  }
  if ((wanted == JsonKind::Text || wanted == JsonKind::Number) && json_.spelling().size() > limit::mask_text_bytes) {
    refuse("limit", fmt::format("this is longer than the limit of {} bytes", limit::mask_text_bytes));
  }
}

double Value::number() const {
  if (kind() == JsonKind::Text) {
    if (const std::optional<double> quoted = parse_number(text())) return *quoted;
    if (const std::optional<double> padded = parse_number(digits_of(json_))) return *padded;
  }
  expect(JsonKind::Number);
  return json_.number();
}

std::int32_t Value::integer() const {
  const double whole = std::trunc(number());
  if (!(whole >= INT32_MIN && whole <= INT32_MAX)) refuse("bad-value", fmt::format("{} must fit in 32 bits", key_));
  return static_cast<std::int32_t>(whole);
}

std::string Value::text() const {
  expect(kind() == JsonKind::Number ? JsonKind::Number : JsonKind::Text);
  return json_.text();
}

Colour Value::colour() const {
  std::string digits = text();
  std::erase(digits, '#');
  for (std::size_t at = 0; (at = digits.find("0x", at)) != std::string::npos;) digits.erase(at, 2);
  Colour colour = 0;
  const char* last = digits.data() + digits.size();
  if (const auto [end, failure] = std::from_chars(digits.data(), last, colour, 16);
      failure != std::errc{} || end != last) {
    refuse("bad-value", fmt::format("{} is not a colour such as \"#40a0ff\"", quote(text())));
  }
  return colour & 0xFFFFFF;
}

std::size_t Value::choice(std::span<const std::string_view> choices) const {
  const std::string given = text();
  const auto found = std::ranges::find(choices, given);
  if (found == choices.end()) {
    refuse("bad-value", fmt::format("{} is {}, but must be one of {}", key_, quote(given), fmt::join(choices, ", ")),
           did_you_mean(given, choices));
  }
  return found - choices.begin();
}

std::vector<Value> Value::written_elements() const {
  expect(JsonKind::List);
  const std::vector<Json> written = json_.elements();
  documents_->spend(written.size(), *this);
  std::vector<Value> values;
  values.reserve(written.size());
  for (const Json element : written) values.push_back({*documents_, element, "this element", reference_});
  return values;
}

std::vector<std::pair<Value, Value>> Value::written_members() const {
  expect(JsonKind::Object);
  Documents::Object& object = documents_->object_of(json_);
  const std::vector<JsonMember>& written = object.members;
  documents_->spend(written.size(), *this);
  std::vector<std::pair<Value, Value>> members;
  members.reserve(written.size());
  for (const auto& [key, value] : written) {
    if (documents_->reporter_.lints()) object.asked.insert(key.text());
    members.emplace_back(Value(*documents_, key, "this key", reference_),
                         Value(*documents_, value, "this value", reference_));
  }
  return members;
}

std::optional<Value> Value::written(std::string_view key) const {
  expect(JsonKind::Object);
  Documents::Object& object = documents_->object_of(json_);
  if (documents_->reporter_.lints()) object.asked.emplace(key);
  const auto found = object.places.find(key);
  if (found == object.places.end()) return std::nullopt;
  return Value(*documents_, object.members[found->second].value, found->first, reference_);
}

Value Value::followed(bool may_chain) const {
  Value value = *this;
  int links = 0;
  for (; value.kind() == JsonKind::Object; ++links) {
    const std::optional<Value> name = value.written("File");
    if (!name) break;
    documents_->spend(1, *name);
    std::string path = name->text();
    std::ranges::replace(path, '.', '/');
    const SourceFile& file = documents_->open_(path + ".json", *name);
    std::size_t depth = 0;
    for (const Value* outer = &*name; outer != nullptr; outer = outer->reference_, ++depth) {
      if (outer->origin().file == &file) {
        name->refuse("circular-file", fmt::format("the reference to {} is circular", quote(name->text())));
      }
    }
    if (depth > limit::mask_depth) {
      name->refuse("limit", fmt::format("references nest deeper than the limit of {}", limit::mask_depth));
    }
    value = {*documents_, documents_->root_of(file).json_, key_, &documents_->references_.emplace_back(*name)};
  }
  if (links > (may_chain ? 2 : 1)) {
    value.reference_->refuse("unsupported", "the game loses keys behind this chain of references; name the last file");
  }
  return value;
}

std::vector<Value> Value::elements() const {
  std::vector<Value> values = written_elements();
  for (Value& value : values) value = value.followed();
  return values;
}

std::optional<Value> Value::find(std::string_view key) const {
  const std::optional<Value> value = written(key);
  return value ? std::optional(value->followed()) : std::nullopt;
}

Value Value::required_as_written(std::string_view key) const {
  if (const std::optional<Value> value = written(key)) return *value;
  std::vector<Note> notes;
  for (const JsonMember& member : documents_->object_of(json_).members) {
    if (notes.empty() && !did_you_mean(member.key.spelling(), std::span(&key, 1)).empty()) {
      notes.push_back({member.key.origin().locate(), "this key is spelt differently"});
    }
  }
  refuse("missing-key", fmt::format("{} needs the key {}", key_, key), std::move(notes));
}

double Value::number(std::string_view key, double fallback) const {
  const std::optional<Value> value = find(key);
  return value ? value->number() : fallback;
}

std::int32_t Value::integer(std::string_view key, std::int32_t fallback) const {
  const std::optional<Value> value = find(key);
  return value ? value->integer() : fallback;
}

std::vector<Value> Value::elements(std::string_view key) const {
  const std::optional<Value> value = find(key);
  return value ? value->elements() : std::vector<Value>{};
}

void Value::refuse_unsupported(std::initializer_list<std::string_view> keys) const {
  for (const std::string_view key : keys) {
    if (const std::optional<Value> value = written(key)) {
      value->refuse("unsupported", fmt::format("wgc does not support the key {} here", key));
    }
  }
}

void Value::refuse_unless(std::string_view key, std::string_view only_supported) const {
  if (const std::optional<Value> value = find(key); value && value->text() != only_supported) {
    value->refuse("unsupported",
                  fmt::format("wgc does not support the {} {}, only {}", key, quote(value->text()), only_supported));
  }
}

void Value::pass_over(std::initializer_list<std::string_view> keys) const {
  for (const std::string_view key : keys) written(key);
}

std::vector<Note> Value::with_references(std::vector<Note> notes) const {
  for (const Value* outer = reference_; outer != nullptr; outer = outer->reference_) {
    notes.push_back({outer->origin().locate(), "referred to from here"});
  }
  return notes;
}

void Value::error(std::string_view code, std::string message, std::vector<Note> notes) const {
  documents_->reporter_.error(origin(), code, std::move(message), with_references(std::move(notes)));
}

void Value::warn(std::string_view code, std::string message) const {
  documents_->reporter_.warn(origin(), code, std::move(message), with_references({}));
}

void Value::advise(std::string_view code, std::string message) const {
  if (documents_->reporter_.lints()) warn(code, std::move(message));
}

void Value::refuse(std::string_view code, std::string message, std::vector<Note> notes) const {
  error(code, std::move(message), std::move(notes));
  throw Refusal{code == "limit"};
}

Value Documents::root_of(const SourceFile& file) {
  const auto [place, is_new] = parsed_.try_emplace(&file);
  reporter_.need(&file);
  if (is_new && !reporter_.has_errors(&file)) place->second = parse_json(file, reporter_, Quotes::Optional);
  if (!place->second) throw Refusal{};
  return {*this, place->second->root(), "the file", nullptr};
}

void Documents::warn_of_unread_keys() {
  if (!reporter_.lints()) return;
  for (const auto& [place, object] : objects_) {
    const bool is_reference = object.places.contains("File");
    std::vector<std::string_view> known(object.asked.begin(), object.asked.end());
    for (const JsonMember& member : object.members) {
      const std::string key = member.key.text();
      if (object.asked.contains(key) || key.starts_with('$') || key.starts_with('#')) continue;
      const std::string_view why = is_reference ? "stands beside File" : "is not read at this place";
      reporter_.warn(member.key.origin(), "unread-key", fmt::format("{} {}, and is ignored", quote(key), why),
                     did_you_mean(key, known));
    }
  }
}

Documents::Object& Documents::object_of(Json json) {
  const auto [place, is_new] = objects_.try_emplace({json.origin().file, json.origin().offset});
  Object& object = place->second;
  if (!is_new) return object;
  for (const JsonMember& member : json.members()) {
    const auto [known, is_first] = object.places.try_emplace(member.key.text(), object.members.size());
    if (is_first) object.members.push_back(member);
    object.members[known->second] = member;
  }
  return object;
}

void Documents::spend(std::size_t steps, const Value& on) {
  steps_ += steps;
  if (steps_ > limit::mask_values) {
    on.refuse("limit",
              fmt::format("the masks have more list elements and references than the limit of {}", limit::mask_values));
  }
}

}  // namespace wgc::frontend::masks
