// What the rules know of a world.
//
// Rules point at written nodes, since equal built ones are merged and keep only one place. They look into built nodes,
// where imports, skips and pipelines are resolved.
#pragma once

#include "frontend/hytale/lint/traits.h"
#include "frontend/hytale/lowering.h"
#include "frontend/hytale/resolver.h"

namespace wgc::frontend::hytale::lint {

class Survey {
 public:
  Survey(const Library& its_library, std::span<const Outcome> outcomes, const RangeAnalysis& analysis,
         Reporter& its_reporter);

  // The first outcome of each written node.
  const std::vector<Outcome>& outcomes() const { return outcomes_; }
  // Null for a node that is absent or not built.
  const Node* built(const Node* written) const;
  // Whether a Pipeline replaces the node's inputs.
  bool is_stage(const Node& written) const { return stages_.contains(&written); }

  bool has(const Node* built, const Trait& trait);

  // Of a built density, in any context: at one height, or anywhere. Without proof they are infinite.
  Bounds bounds(const Node* density, std::optional<double> height = {});
  // Whether a built density may change along these axes.
  bool varies(const Node* density, ir::Axes axes);

  const Library& library;
  Reporter& reporter;

 private:
  void mark_stage(const Node* written);
  std::optional<Expr> lowered(const Node* density, std::optional<double> height);

  std::vector<Outcome> outcomes_;
  std::unordered_map<const Node*, const Node*> built_;
  std::set<const Node*> stages_;
  std::map<std::pair<const Trait*, const Node*>, bool> traits_;

  // All densities go into one unit, so that shared parts are lowered once and its limits bound the whole of lint.
  Reporter unheard_;
  WorldLowering scratch_world_;
  Lowering scratch_;
  Context anywhere_;
  bool is_full_ = false;
  std::function<Bounds(ir::Value)> bounds_of_;
};

}  // namespace wgc::frontend::hytale::lint
