#include "frontend/hytale/lint/survey.h"

namespace wgc::frontend::hytale::lint {

Survey::Survey(const Library& its_library, std::span<const Outcome> outcomes, const RangeAnalysis& analysis,
               Reporter& its_reporter)
    : library(its_library),
      reporter(its_reporter),
      scratch_world_{unheard_, library.dialect()},
      scratch_(scratch_world_, "lint"),
      anywhere_(scratch_.voxel()) {
  for (const Outcome& outcome : outcomes) {
    if (!built_.emplace(outcome.written, outcome.built).second) continue;
    outcomes_.push_back(outcome);
    if (!is(outcome.written, "density", "Pipeline")) continue;
    for (const Node* stage : outcome.written->list("Pipeline")) mark_stage(stage);
  }
  // Positions and props also ask above and below the world.
  anywhere_.p.y = anywhere_.p.y * 0x1p24 - 0x1p31;
  anywhere_.edge = scratch_.builder().call(primitive::EdgeDistance{}, {});
  anywhere_.wall = scratch_.builder().argument(0);
  anywhere_.has_terrain = true;
  if (analysis) bounds_of_ = analysis(scratch_.builder().unit());
}

void Survey::mark_stage(const Node* written) {
  while (written != nullptr && stages_.insert(written).second) {
    if (is(written, "density", "Imported")) {
      written = library.exported(*written->entry->family, written->text("Name"));
    } else if (is(written, "density", "Exported")) {
      written = written->child("Inputs");
    }
  }
}

const Node* Survey::built(const Node* written) const {
  const auto found = built_.find(written);
  return found == built_.end() ? nullptr : found->second;
}

bool Survey::has(const Node* built, const Trait& trait) {
  if (built == nullptr || built->is_neutral()) return false;
  if (const auto known = traits_.find({&trait, built}); known != traits_.end()) return known->second;
  bool found = trait.marks(*this, *built);
  for (std::size_t i = 0; i < built->values.size() && !found; ++i) {
    const auto* children = std::get_if<Nodes>(&built->values[i].data);
    if (children == nullptr || (trait.hides != nullptr && trait.hides(*built, built->entry->keys[i].name))) continue;
    for (const Node* child : *children) found = found || has(child, trait);
  }
  return traits_[{&trait, built}] = found;
}

std::optional<Expr> Survey::lowered(const Node* density, std::optional<double> height) {
  if (is_full_) return std::nullopt;
  Context context = anywhere_;
  if (height) context.p.y = context.p.y.number(*height);
  try {
    return scratch_.density(density, context);
  } catch (const GiveUp&) {
    is_full_ = true;
    return std::nullopt;
  }
}

Bounds Survey::bounds(const Node* density, std::optional<double> height) {
  if (!bounds_of_ || has(density, traits::anchor) || has(density, traits::fault)) return {};
  const std::optional<Expr> value = lowered(density, height);
  return value ? bounds_of_(value->value) : Bounds{};
}

bool Survey::varies(const Node* density, ir::Axes axes) {
  const std::optional<Expr> value = lowered(density, {});
  return value && (value->node().axes & axes) != 0;
}

}  // namespace wgc::frontend::hytale::lint
