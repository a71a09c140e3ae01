// The JSON of world masks: values that know their key and the `File` references that led to them.
#pragma once

#include <deque>
#include <functional>
#include <map>
#include <set>
#include <span>

#include "frontend/source/json.h"

namespace wgc::frontend::masks {

// Thrown once the error has been reported.
struct Refusal {
  bool is_final = false;  // a limit has been passed, so nothing more may be read
};

// Reads parts that do not depend on each other, so that an error in one does not hide those of the next.
class Parts {
 public:
  void read(const std::function<void()>& part);
  bool are_sound() const { return are_sound_; }
  // Refuses the whole if a part was refused.
  void finish() const;

 private:
  bool are_sound_ = true;
};

// 0xrrggbb
using Colour = std::int32_t;
std::string colour_text(Colour colour);

class Documents;

// Each accessor refuses a value of the wrong kind.
class Value {
 public:
  JsonKind kind() const { return json_.kind(); }
  Origin origin() const { return json_.origin(); }

  double number() const;
  std::int32_t integer() const;  // a fraction is cut off
  std::string text() const;
  Colour colour() const;
  std::size_t choice(std::span<const std::string_view> choices) const;

  // These three follow no references.
  std::vector<Value> written_elements() const;
  std::vector<std::pair<Value, Value>> written_members() const;
  std::optional<Value> written(std::string_view key) const;

  // What this value stands for. The game follows a reference to a reference only for a node or a randomizer.
  Value followed(bool may_chain = false) const;
  std::vector<Value> elements() const;
  std::optional<Value> find(std::string_view key) const;
  Value required_as_written(std::string_view key) const;
  Value required(std::string_view key) const { return required_as_written(key).followed(); }

  double number(std::string_view key, double fallback) const;
  std::int32_t integer(std::string_view key, std::int32_t fallback) const;
  std::vector<Value> elements(std::string_view key) const;  // none without the key

  // For keys that the game knows, and whose absence would change the map.
  void refuse_unsupported(std::initializer_list<std::string_view> keys) const;
  void refuse_unless(std::string_view key, std::string_view only_supported) const;

  // Keeps lint quiet about keys that the game reads for something that wgc has no need of.
  void pass_over(std::initializer_list<std::string_view> keys) const;

  void error(std::string_view code, std::string message, std::vector<Note> notes = {}) const;
  void warn(std::string_view code, std::string message) const;
  void advise(std::string_view code, std::string message) const;  // a warning that only lint gives
  [[noreturn]] void refuse(std::string_view code, std::string message, std::vector<Note> notes = {}) const;

 private:
  friend class Documents;

  Value(Documents& documents, Json json, std::string_view key, const Value* reference)
      : documents_(&documents), json_(json), key_(key), reference_(reference) {}

  void expect(JsonKind wanted) const;
  std::vector<Note> with_references(std::vector<Note> notes) const;

  Documents* documents_;
  Json json_;
  std::string_view key_;    // for messages
  const Value* reference_;  // the `File` value that named this file
};

// Owns all files that have been read. However often one is referred to, it is parsed once.
class Documents {
 public:
  // Reads the file at this path from the world folder, or refuses the value that named it.
  using Opener = std::function<const SourceFile&(const std::string& path, const Value& named_by)>;

  Documents(Reporter& reporter, Opener open) : reporter_(reporter), open_(std::move(open)) {}

  Value root_of(const SourceFile& file);

  // For lint, once all has been read.
  void warn_of_unread_keys();

 private:
  friend class Value;

  struct Object {
    std::vector<JsonMember> members;  // of a repeated key, the last value at the first place
    std::map<std::string, std::size_t, std::less<>> places;
    std::set<std::string, std::less<>> asked;  // kept only for lint
  };

  Object& object_of(Json json);
  void spend(std::size_t steps, const Value& on);

  Reporter& reporter_;
  Opener open_;
  std::map<const SourceFile*, std::optional<JsonDocument>> parsed_;
  std::map<std::pair<const SourceFile*, std::uint32_t>, Object> objects_;
  std::deque<Value> references_;
  std::size_t steps_ = 0;
};

}  // namespace wgc::frontend::masks
