#include "frontend/hytale/props/lowering.h"

#include <fmt/format.h>

#include "frontend/limits.h"

namespace wgc::frontend::hytale {

Test PropLowering::pattern(const Node* node, const Cell& offset) {
  if (!enter(node)) return {builder().truth(false)};
  const std::pair key{node, std::array{offset.x, offset.y, offset.z}};
  if (const auto known = tests_.find(key); known != tests_.end()) return known->second;
  return tests_[key] = lower<Test>(PatternNode{{{*node, *this}}, offset});
}

PatternKernel PropLowering::pattern_kernel(const Node* node) {
  if (const auto known = pattern_kernels_.find(node); known != pattern_kernels_.end()) return known->second;
  const Test test = pattern(node, {});
  const ir::Kernel kernel{.name = "pattern", .results = {test.holds.value}};
  return pattern_kernels_[node] = {node != nullptr ? add_kernel(*node, kernel) : add_trivial_kernel(kernel), test.box};
}

Search PropLowering::scanner(const Node* node, ScanStyle style) {
  if (node == nullptr) return {builder().add(scanner::Origin{}), is_later() ? unit_box : column_box};
  if (!enter(node)) return {builder().add(scanner::Queue{})};
  if (const auto known = searches_.find({node, style}); known != searches_.end()) return known->second;
  return searches_[{node, style}] = lower<Search>(ScannerNode{{{*node, *this}}, style});
}

Facing PropLowering::facing(const Node* node) {
  if (node == nullptr) return {pattern_kernel(nullptr), {{}}};
  return enter(node) ? lower<Facing>(DirectionalityNode{{{*node, *this}}}) : Facing{pattern_kernel(nullptr)};
}

Placed PropLowering::prop(const Node* node) {
  if (!enter(node)) return {.prop = builder().add(prop::Sequence{}), .is_empty = true};
  if (const auto known = props_.find(node); known != props_.end()) return known->second;
  const auto placed = lower<Placed>(PropNode{{{*node, *this}}});
  if (!(placed.work <= limit::work_per_sample)) {
    exceed(*node, fmt::format("placing this once may take {:.3g} operations, more than the limit of {:g}", placed.work,
                              limit::work_per_sample));
  }
  return props_[node] = placed;
}

Expr PropLowering::choice_of(const Node* prop_node, Choices& choices) {
  const Placed placed = prop(prop_node);
  if (placed.is_empty) return builder().number(empty_choice);
  const auto [place, is_new] = choices.numbers.try_emplace(prop_node, size_of(choices.props));
  if (is_new) choices.props.push_back(placed);
  return builder().number(place->second);
}

Expr PropLowering::assignments(const Node* node, Choices& choices) {
  if (!enter(node)) return builder().number(empty_choice);
  if (const auto known = choices.assignments.find(node); known != choices.assignments.end()) return known->second;
  return choices.assignments[node] = lower<Expr>(ChoiceNode{{{*node, *this}}, choices});
}

Distributed PropLowering::distribution(const Node* node, Choices& choices) {
  return enter(node) ? lower<Distributed>(ChoiceNode{{{*node, *this}}, choices}) : Distributed{};
}

BlockSet PropLowering::block_set(const Node* node) {
  if (!enter(node)) return {};
  BlockSet set{node->flag("Inclusive")};
  for (const Node* each : node->list("Materials")) set.list(kind_of(each));
  return set;
}

BlockMask PropLowering::block_mask(const Node* node) {
  if (!enter(node)) return {};
  BlockMask mask{block_set(node->child("DontPlace")), block_set(node->child("DontReplace"))};
  for (const Node* rule : node->list("Advanced")) {
    mask.rules.push_back({block_set(rule->child("Source")), block_set(rule->child("CanReplace"))});
  }
  return mask;
}

Index PropLowering::masked(const Node* mask, Index child) {
  return mask == nullptr ? child : builder().add(prop::Masked{builder().add(block_mask(mask)), child});
}

double PropSubject::checked_length(const Node& owner, std::string_view key, double value) const {
  if (std::abs(value) <= limit::prop_size) return value;
  Node at_key = owner;
  at_key.origin = owner.origin_of(key);
  lowering.exceed(
      at_key, fmt::format("{} goes {:g} blocks, more than the limit of {}", key, std::abs(value), limit::prop_size));
}

Cell PropSubject::cell(const Node& owner, std::string_view key) const {
  const Point vector = owner.vector(key);
  for (int axis = 0; axis < 3; ++axis) checked_length(owner, key, vector[axis]);
  return cell_of(vector);
}

CellBox PropSubject::bounds() const {
  const Node* corners = node.child("Bounds");
  return corners == nullptr ? CellBox{} : CellBox::between(cell(*corners, "PointA"), cell(*corners, "PointB"));
}

void PropSubject::check_volume(const CellBox& box) const {
  if (volume_of(box) <= limit::points_per_query) return;
  lowering.exceed(node, fmt::format("this covers {:.3g} cells, more than the limit of {}", volume_of(box),
                                    limit::points_per_query));
}

}  // namespace wgc::frontend::hytale
