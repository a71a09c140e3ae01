// Turns the built prop nodes of one biome and Runtime into the prop tables of a unit. Patterns, assignments and
// material providers become kernels of that unit; scanners and props become entries that refer to them.
#pragma once

#include <map>
#include <vector>

#include "frontend/hytale/props/boxes.h"
#include "frontend/hytale/subjects.h"

namespace wgc::frontend::hytale {

class PrefabShelf;

// A pattern within a kernel. Here and below, a box is the declared one.
struct Test {
  Expr holds;
  CellBox box;
};

struct PatternKernel {
  Index kernel = none;
  CellBox box;
};

// Old props find matches, and Locator and Orienter list candidates. A scanner of the other style finds nothing.
enum class ScanStyle : std::uint8_t { Matching, Listing };

struct Search {
  Index scanner = none;
  CellBox box;
  double tries = 1, results = 1;  // at most
};

// A directionality.
struct Facing {
  PatternKernel pattern;
  std::vector<prop::Scan::Side> sides;  // none if it is an import that is missing
  Index random = none;
};

struct Placed {
  Index prop = none;
  CellBox read, write;
  Cell read_range, write_range;  // dialect 2026.02 only
  double work = 1;               // of one run, from above
  bool is_empty = false;         // it is "the empty prop", which distributions can tell from one that does nothing
  bool scans_twice = false;      // it may scan after it has written
};

// What the kernel of a field gives where it chooses no prop.
inline constexpr double empty_choice = -1, dropped_choice = -2;

// The props that one field can give.
struct Choices {
  std::vector<Placed> props;
  std::map<const Node*, Index> numbers;
  std::map<const Node*, Expr> assignments;
};

// A distribution: for each of some providers, the choice at each of its points.
struct Distributed {
  struct Source {
    Index provider;
    Expr choice;
  };
  std::vector<Source> sources;
};

class PropLowering : public Lowering {
 public:
  PropLowering(WorldLowering& world, PrefabShelf& shelf, std::string name)
      : Lowering(world, std::move(name)), prefabs(shelf) {}

  // An absent node gives its family's default.
  Test pattern(const Node* node, const Cell& offset);
  PatternKernel pattern_kernel(const Node* node);
  Search scanner(const Node* node, ScanStyle style);
  Facing facing(const Node* node);
  Placed prop(const Node* node);
  Expr choice_of(const Node* prop_node, Choices& choices);
  Expr assignments(const Node* node, Choices& choices);
  Distributed distribution(const Node* node, Choices& choices);

  BlockSet block_set(const Node* node);
  BlockMask block_mask(const Node* node);
  Index masked(const Node* mask, Index child);
  Index random(std::string seed) { return builder().add(RandomSource{std::move(seed), cell_hash()}); }
  Expr edge_distance() { return builder().call(primitive::EdgeDistance{}, {}); }

  PrefabShelf& prefabs;

 private:
  std::map<std::pair<const Node*, std::array<std::int32_t, 3>>, Test> tests_;
  std::map<const Node*, PatternKernel> pattern_kernels_;
  std::map<std::pair<const Node*, ScanStyle>, Search> searches_;
  std::map<const Node*, Placed> props_;
};

struct PropSubject : Subject {
  PropLowering& props() const { return static_cast<PropLowering&>(lowering); }
  Index add(const auto& entry) const { return builder().add(entry); }
  Index kernel(std::string name, Expr result) const {
    return lowering.add_kernel(node, {.name = std::move(name), .results = {result.value}});
  }

  // The values of keys that measure in blocks. Beyond the limit they are an error.
  double length(std::string_view key) const { return checked_length(node, key, node.number(key)); }
  std::int32_t size(std::string_view key) const { return static_cast<std::int32_t>(length(key)); }
  Cell cell(std::string_view key) const { return cell(node, key); }
  Cell cell(const Node& owner, std::string_view key) const;
  CellBox bounds() const;
  double checked_length(const Node& owner, std::string_view key, double value) const;
  // For a box whose cells are going to be listed.
  void check_volume(const CellBox& box) const;
};

struct PatternNode : PropSubject {
  Test inner(std::string_view key, const Cell& step = {}) const {
    return props().pattern(node.child(key), offset + step);
  }

  Cell offset;  // from the cell that the kernel tests
};

struct ScannerNode : PropSubject {
  ScanStyle style;
};

struct DirectionalityNode : PropSubject {};

struct PropNode : PropSubject {
  Placed inner(std::string_view key = "Prop") const { return props().prop(node.child(key)); }
};

// Assignments or a distribution.
struct ChoiceNode : PropSubject {
  Choices& choices;
};

}  // namespace wgc::frontend::hytale
