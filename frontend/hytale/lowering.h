// Turns built nodes into the IR of one unit.
//
// In the game a density hands a context to its inputs at run time. Here the context is a set of IR values, and exists
// only while lowering: `Scale` lowers its input with other coordinates, and `Cache` is its input. A node is lowered
// once for each context that it can tell apart. Nothing is folded on the way, so the result is the plain meaning of the
// files.
#pragma once

#include <set>
#include <unordered_map>

#include "frontend/hytale/node.h"
#include "frontend/hytale/palette.h"
#include "frontend/hytale/workload.h"
#include "frontend/source/reporter.h"
#include "ir/builder.h"

namespace wgc::frontend::hytale {

using ir::Expr;
using Position = Triple<Expr>;

struct Context {
  // With no anchor, no walls or biome edges anywhere near, and no terrain.
  explicit Context(const Position& position) : p(position), wall(p.x.number(largest)), edge(wall) {}

  Context at(const Position& position) const {
    Context moved = *this;
    moved.p = position;
    return moved;
  }

  Position p;
  std::optional<Position> anchor;
  Expr wall;  // the distance to the wall of the enclosing cell
  Expr edge;  // the distance to another biome
  bool has_terrain = false;
  int copies = 1;  // how often the enclosing nodes repeat what is being lowered
};

// What the units of one world share.
struct WorldLowering {
  Reporter& reporter;
  Dialect dialect;
  Palette palette;
  std::size_t ir_nodes = 0;
  std::vector<std::string> place_names;
  std::set<std::string_view> warned_once;  // codes
  SourceMap* source_map = nullptr;
  std::map<const Node*, Index> source_numbers;
};

SourceMap::Node source_of(const Node& node);

class Lowering {
 public:
  Lowering(WorldLowering& world, std::string name);

  ir::Builder& builder() { return builder_; }
  bool is_later() const { return world_.dialect == Dialect::Later; }
  primitive::PositionHash cell_hash() const {
    return is_later() ? primitive::PositionHash::Integers : primitive::PositionHash::Primes;
  }
  primitive::PositionHash point_hash() const {
    return is_later() ? primitive::PositionHash::Floats : primitive::PositionHash::Primes;
  }
  const std::vector<std::string>& place_names() const { return world_.place_names; }
  Position arguments(Index first = 0);
  Position voxel();

  // An absent node is 0, the zero vector or no points.
  Expr density(const Node* node, const Context& context);
  Expr curve(const Node* node, Expr t);
  Position vector(const Node* node, const Context& context);
  Index positions(const Node* node, bool has_anchor = false);

  // For a node that is asked at `count` positions. Nested, that would multiply it, so past a few copies it is called.
  Expr probe(const Node* node, Context context, int count);
  // One of two probes at heights that many voxels share, marked so that the value can be remembered.
  Expr lattice_probe(const Node* node, const Context& context);

  Expr terrain_density(const Position& p);
  bool reads_density() const { return reads_density_; }

  // The ids that kernels give, from the nodes that name them.
  Expr material(const Node* node) { return builder_.symbol(material_id(node)); }
  Expr environment(const Node& node, std::string_view name);
  MaterialId material_id(const Node* node);
  MaterialId material_named(const Node& node, std::string_view key, const Material& material);
  void check_name(const Node& node, std::string_view key, const std::string& name);
  MaterialKind kind_of(const Node* material);

  // Checks the limits, and reports a node's fault. False if there is nothing to lower.
  bool enter(const Node* node);
  void error(const Node& node, Origin origin, std::string_view code, std::string message);
  void warn(const Node& node, std::string_view code, std::string message);
  // A warning that only lint gives.
  void advise(const Node& node, std::string_view code, std::string message) {
    if (world_.reporter.lints()) warn(node, code, std::move(message));
  }
  void warn_once_per_world(const Node& node, std::string_view code, std::string message);
  [[noreturn]] void exceed(const Node& node, std::string message);
  Workload::Query check_query(const Node& asker, Index provider, const Point& size);

  Index add_kernel(const Node& owner, ir::Kernel kernel);
  // For one that no node stands behind, and that no limit can concern.
  Index add_trivial_kernel(ir::Kernel kernel);
  double work_of(Index kernel) const { return workload_.of_kernel(kernel); }

  // For the source map, if there is one. The node claims the primitives from `first` on that no child has claimed.
  void map_primitives(const Node& node, Index first);
  void map_prop_field(const Node& node, Index field) { map(node, unit_.sources.prop_fields, field); }

  ir::Unit finish() &&;

 private:
  // A kernel of the whole context, and which of its arguments it reads.
  struct Function {
    primitive::Call call;
    std::vector<bool> reads_argument;
  };

  Expr call(const Node& node, const Context& context);
  Function outline(const Node& node, const Context& context);
  void map(const Node& node, std::map<Index, Index>& sources, Index entry);
  std::uint16_t checked_id(const Node& node, std::optional<std::uint16_t> id, std::string_view what);

  WorldLowering& world_;
  ir::Unit unit_;
  ir::Builder builder_{unit_};
  Workload workload_{unit_};
  std::size_t steps_ = 0, counted_ = 0;
  bool reads_density_ = false;

  std::unordered_map<std::string, Expr> values_;
  std::unordered_map<std::string, Index> lattices_;
  std::map<std::pair<const Node*, bool>, Index> providers_;
  std::map<std::tuple<const Node*, bool, bool>, Function> functions_;
};

}  // namespace wgc::frontend::hytale
