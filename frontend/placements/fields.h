// Typed access to the JSON of placement files. What is wrong is reported and replaced, so that reading goes on.
#pragma once

#include <map>

#include "frontend/source/json.h"

namespace wgc::frontend::placements {

struct Bounds {
  double low, high;
  bool whole = false;
};

class Reader {
 public:
  // `subject`, such as `card "mill"`, starts every message.
  explicit Reader(Reporter& reporter, const std::string& subject = "")
      : reporter_(&reporter), prefix_(subject.empty() ? "" : subject + ": ") {}

  void error(Origin origin, std::string_view code, const std::string& message, std::vector<Note> notes = {}) const;
  void warn(Origin origin, std::string_view code, const std::string& message, std::vector<Note> notes = {}) const;

  // `what` names the value in messages. Numbers and flags may be in quotes.
  bool expect(Json value, JsonKind kind, std::string_view what) const;
  double number(Json value, std::string_view what, Bounds bounds) const;
  std::string name(Json value, std::string_view what) const;
  std::vector<Json> list(Json value, std::string_view what) const;

  // A list of two numbers, or one number for both.
  std::pair<double, double> pair(Json value, std::string_view what, Bounds bounds) const;
  // The same, and they ascend.
  std::pair<double, double> range(Json value, std::string_view what, Bounds bounds) const;

  // Of a repeated key the last value counts, in the place of the first.
  std::vector<JsonMember> members(Json value, std::string_view what) const;

 private:
  Reporter* reporter_;
  std::string prefix_;
};

// An object with known keys. Others draw a warning.
class Fields {
 public:
  Fields(const Reader& reader, Json object, std::string_view what, std::initializer_list<std::string_view> keys);

  std::optional<Json> find(std::string_view key) const;
  std::optional<Json> find(std::string_view key, JsonKind kind) const;
  std::optional<Json> require(std::string_view key) const;

  double number(std::string_view key, double fallback, Bounds bounds) const;
  std::int32_t integer(std::string_view key, std::int32_t fallback, std::int32_t low, std::int32_t high) const;
  bool flag(std::string_view key, bool fallback) const;
  std::vector<Json> list(std::string_view key) const;

 private:
  const Reader& reader_;
  Json object_;
  std::string_view what_;
  std::map<std::string, Json, std::less<>> values_;
};

}  // namespace wgc::frontend::placements
