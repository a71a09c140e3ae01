// The node table: everything that wgc knows about a Type is one Entry.
//
// A family is the set of Types allowed at one kind of place: densities, curves, patterns. An object without a Type,
// such as a delimiter or a biome, is a family with a single entry. The decoder, the resolver and the messages are
// generic, and take all they need from here. The entries are in nodes/.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "frontend/frontend.h"
#include "runtime/geometry.h"

namespace wgc::ir {
struct Expr;
}

namespace wgc::frontend {
class NamedMap;
}

namespace wgc::frontend::hytale {

struct Family;
struct Node;
class Resolver;
using Nodes = std::vector<const Node*>;

// Families refer to each other in circles, so each is made on first use.
using FamilyRef = std::function<const Family&()>;

// Flags, integers, colours and choices are numbers too. A single child is a list of at most one.
using Data = std::variant<double, std::string, Point, Nodes, std::vector<double>>;

struct Dialects {
  bool has(Dialect dialect) const { return first <= dialect && dialect <= last; }

  Dialect first = Dialect::Baseline, last = Dialect::Later;
};

// What a number, or each component of a vector, must be. As in the game, -0 is below 0.
struct Check {
  bool holds(double value) const;
  bool holds(const Point& vector) const;

  std::string_view wanted;  // completes "it must be"
  double low = -infinity, high = infinity;
  bool excludes_zero = false;
  bool needs_length = false;
};

enum class Kind : std::uint8_t {
  Number,
  Number32,
  Integer,
  Flag,
  Text,
  Seed,
  ConstantName,  // of a DecimalConstants entry, which the resolver looks up
  Vector,
  Colour,
  Choice,
  Child,
  ChildOrId,
  Obsolete,  // draws its help text as a warning
};

struct Key {
  // clang-format off
  Key many() && { is_list = true; fallback = std::vector<double>{}; return std::move(*this); }
  Key one_or_many() && { takes_one = true; return std::move(*this).many(); }
  Key in_any_case() && { ignores_case = true; return std::move(*this); }
  Key telling_if_absent() && { absence_shows = true; return std::move(*this); }
  Key nullable() && { allows_null = absence_shows = true; return std::move(*this); }
  Key required() && { is_required = true; return std::move(*this); }
  Key checked_when_built() && { checks_late = true; return std::move(*this); }
  Key never_built() && { is_built = false; return std::move(*this); }
  Key only(Dialect dialect) && { dialects = {dialect, dialect}; return std::move(*this); }
  // clang-format on

  std::string_view name;
  Kind kind;
  Data fallback;
  std::string_view help;
  Check check;
  FamilyRef family;
  std::vector<std::string_view> choices;
  bool is_list = false;
  bool takes_one = false;  // a single value stands for a list of it
  bool ignores_case = false;
  bool absence_shows = false;  // leaving it out is not the same as writing its default
  bool allows_null = false;    // a null child is then no child, and a null element is dropped
  bool is_required = false;    // by a node that gets built
  bool checks_late = false;    // a failed check spares the file, and fails only a world that builds the node
  bool is_built = true;
  Dialects dialects;
};

// The built stage of a Pipeline, and what it is to read instead of its own inputs.
struct Rewiring {
  Resolver& resolver;
  const Node& written;
  const Node& stage;
  const Nodes& inputs;
  bool is_first;
};

// What a density does with its `Inputs`.
struct Wiring {
  static constexpr std::size_t all = ~std::size_t{0};

  std::size_t first = 0, count = 0;  // those that get built
  std::size_t needed = 0;            // with fewer of those the node is 0,
  bool faults = false;               // or cannot be evaluated
  bool drops_skipped = false;
  const Node* (*rewire)(const Rewiring&) = nullptr;  // null leaves a stage as it is
};

// The parts of a density's context, other than the position, that a graph can depend on.
using Reads = std::uint8_t;
namespace reads {
inline constexpr Reads anchor = 1, wall = 2, edge = 4, terrain = 8;
}

struct Problem {
  std::string_view key;
  std::string message;
};

// How a Type departs from the plain way of being decoded and built.
struct Rules {
  Wiring inputs;
  Reads reads = 0;
  bool ignores_skip = false;
  bool extends_seed = false;  // its children's seed key ends in its `Seed`
  std::string_view quirk;     // a warning for each one that gets built
  std::optional<Problem> (*on_load)(const Node& decoded) = nullptr;
  std::optional<Problem> (*on_build)(const Node& built) = nullptr;
  const Node* (*build)(Resolver&, const Node& decoded) = nullptr;
  bool (*shows_later)(const Node& decoded) = nullptr;  // of a Type that both dialects have: this node needs 2026.03
  Dialects dialects;
  bool is_strict = false;  // no game reads this Type, so an unknown key is an error
};

inline constexpr Rules strict{.is_strict = true};
inline constexpr Rules later_only{.dialects = {.first = Dialect::Later}};

// What a lowering function is given. subjects.h has them.
struct Density;
struct Curve;
struct VectorProvider;
struct ReturnType;
struct Positions;
struct MaterialProvider;
struct MaterialPart;
struct Paint;
struct Answer;
struct MapNode;

// Those of props, and their results, are in props/lowering.h.
struct PatternNode;
struct ScannerNode;
struct DirectionalityNode;
struct PropNode;
struct ChoiceNode;
struct Test;
struct Search;
struct Facing;
struct Placed;
struct Distributed;

template <typename Result, typename Subject>
using Lower = Result (*)(const Subject&);

struct Entry {
  // Of the key with this name, in any dialect.
  std::optional<std::size_t> find(std::string_view key) const;

  std::string_view name;
  std::string_view help;
  std::vector<Key> keys;
  // None where the parent reads the keys, or where building replaces the node.
  std::variant<std::monostate, Lower<ir::Expr, Density>, Lower<ir::Expr, Curve>,
               Lower<Triple<ir::Expr>, VectorProvider>, Lower<ir::Expr, ReturnType>, Lower<Index, Positions>,
               Lower<Answer, MaterialProvider>, Lower<ir::Expr, MaterialPart>, Lower<ir::Expr, Paint>,
               Lower<std::unique_ptr<NamedMap>, MapNode>, Lower<Test, PatternNode>, Lower<Search, ScannerNode>,
               Lower<Facing, DirectionalityNode>, Lower<Placed, PropNode>, Lower<ir::Expr, ChoiceNode>,
               Lower<Distributed, ChoiceNode>>
      lower;
  Rules rules;
  const Family* family = nullptr;
};

struct Family {
  // Of Types, which all take the common keys before their own.
  Family(std::string_view family_name, std::string_view family_help, const std::vector<Key>& common,
         std::vector<Entry> types);
  // Of an object without a Type.
  explicit Family(Entry only);
  Family(const Family&) = delete;
  Family& operator=(const Family&) = delete;
  ~Family() = default;

  const Entry* find(std::string_view type, Dialect dialect) const;

  std::string_view name;
  std::string_view help;
  bool is_typed;
  std::vector<Entry> entries;
  Entry neutral;  // what a skipped node, or the import of a missing name, is built into
};

}  // namespace wgc::frontend::hytale
