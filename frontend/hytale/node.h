// An object of a file, decoded: its entry, and a value for each of the entry's keys.
//
// The decoder makes trees of nodes, just as they were written. The resolver builds a graph from those, in which no
// imports, skips or pipelines are left and equal nodes are one.
#pragma once

#include "frontend/hytale/schema.h"
#include "frontend/source/source_file.h"

namespace wgc::frontend::hytale {

struct Value {
  Data data;
  Origin origin;                   // without a file if the key was not written
  std::optional<double> constant;  // once built: what a ConstantName stands for
};

// One step of the way by which a node came to be built.
struct Import {
  Origin origin;
  std::string_view name;
  const Import* outer;
};

// Why a node cannot be evaluated. That is an error only if the world would evaluate it.
struct Fault {
  std::string_view code;
  std::string message;
  const SourceFile* culprit = nullptr;  // a rejected file, whose errors then count
};

struct Node {
  // With every key at its default.
  Node(const Entry& its_entry, Origin its_origin);

  // Asking for a key that the entry lacks is a bug, and throws.
  const Value& value(std::string_view key) const;
  Value& value(std::string_view key);

  double number(std::string_view key) const { return std::get<double>(value(key).data); }
  std::int32_t integer(std::string_view key) const { return static_cast<std::int32_t>(number(key)); }
  bool flag(std::string_view key) const { return number(key) != 0; }
  const std::string& text(std::string_view key) const { return std::get<std::string>(value(key).data); }
  const std::vector<double>& numbers(std::string_view key) const {
    return std::get<std::vector<double>>(value(key).data);
  }
  Point vector(std::string_view key) const { return std::get<Point>(value(key).data); }
  const Nodes& list(std::string_view key) const { return std::get<Nodes>(value(key).data); }
  const Node* child(std::string_view key) const { return list(key).empty() ? nullptr : list(key).front(); }
  double constant(std::string_view key) const { return value(key).constant.value_or(0); }
  std::string seed() const { return seed_key + text("Seed"); }

  bool is_written(std::string_view key) const { return value(key).origin.file != nullptr; }
  Origin origin_of(std::string_view key) const { return is_written(key) ? value(key).origin : origin; }
  bool carries_skip() const { return entry->find("Skip") && flag("Skip"); }
  bool is_neutral() const { return entry == &entry->family->neutral; }

  const Entry* entry;
  Origin origin;
  std::vector<Value> values;

  // The rest is the resolver's.
  std::string seed_key;  // what follows the world's seed
  const Import* via = nullptr;
  const Fault* fault = nullptr;
  std::size_t height = 1;
  Reads reads = 0;
  bool is_single_instance = false;
};

// The notes for a message about something that was reached this way, innermost first.
std::vector<Note> chain_of(const Import* via);

}  // namespace wgc::frontend::hytale
