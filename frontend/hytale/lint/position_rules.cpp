// Position providers that lose, repeat or misplace points.
#include "frontend/hytale/lint/rules.h"

namespace wgc::frontend::hytale::lint {
namespace {

using Word = std::string_view;

constexpr Word provider = "position provider";

bool lifts_from_below(const Site& s) {
  const Node* mesh = s.child("Positions");
  return is(mesh, provider, "Mesh2D") && mesh->number("PointsY") < 0 && s.constant("BedName").value_or(0) > 0;
}

bool lets_points_out(const Site& s) {
  const Node* list = s.child("Positions");
  const Node* corners = s->child("Bounds");
  if (!is(list, provider, "List") || corners == nullptr) return false;
  const Box box = Box::between(corners->vector("PointA"), corners->vector("PointB"));
  return std::ranges::any_of(list->list("Positions"), [&](const Node* p) {
    return !box.holds({p->number("X"), p->number("Y"), p->number("Z")});
  });
}

void check_union(const Site& s) {
  bool is_bound = false;
  for (const Node* each : s->list("Positions")) {
    const Node* built = s.survey.built(each);
    if (is_bound && is(built, provider) && !is(built, provider, "Bound")) {
      return s.warn(each->origin, "leaking-bound",
                    "the Bound earlier in this Union confines this provider too; put the Bound last");
    }
    is_bound = is_bound || s.survey.has(built, traits::leaking_bound);
  }
}

bool mirrors(const Point& scale) { return std::min({scale.x, scale.y, scale.z}) < 0; }

}  // namespace

Rulebook position_rules() {
  return {
      when(
          {"density", "PositionsCellNoise Positions3D PositionsPinch PositionsTwist", baseline}, "Positions",
          [](const Site& s) { return s.has("Positions", traits::lifted_mesh); }, "lost-points",
          "a mesh point under BaseHeight is found only if it is in reach both before and after it is raised; use "
          "PointsY or an Offset"),
      when({provider, "BaseHeight", baseline}, "", lifts_from_below, "lost-points",
           "props get no points from this, as the mesh lies below y = 0 before it is raised; use an Offset"),
      when(
          {provider, "Cache", baseline}, "", [](const Site& s) { return s.has("Positions", traits::lifted_mesh); },
          "lost-points",
          "this Cache loses the points that the BaseHeight under it raises into another section; put the BaseHeight "
          "outside"),
      when(
          {provider, "Cache"}, "", [](const Site& s) { return s.has("Positions", traits::fixed_points); },
          "repeated-points",
          "this Cache repeats the points of a List or Bound once for each section that a search touches; remove it"),
      when(
          {provider, "Cache", later}, "", [](const Site& s) { return s.has("Positions", traits::grid_points); },
          "lost-points",
          "in the game, a Cache over a grid keeps only one point of each section, and in wgc all; remove it"),
      when({provider, "Bound", baseline}, "Bounds", lets_points_out, "unclipped-list",
           "a Bound does not clip a List, so its points outside these Bounds stay"),
      {{provider, "Union", later}, check_union},
      when(
          {provider, "Offset BaseHeight Scaler Jitter2d Jitter3d", later}, "",
          [](const Site& s) { return is(s.child("Positions"), provider, "List"); }, "drifting-list",
          "in the game, this moves the List's points farther with every search, and in wgc once; write them where they "
          "belong"),
      when(
          {provider, "Scaler"}, "Scale", [](const Site& s) { return mirrors(s->vector("Scale")); }, "lost-points",
          "with a negative Scale, a grid, mesh or List under this finds no points"),
      when(
          {provider, "Scaler"}, "", [](const Site& s) { return s.has("Positions", traits::anchored_chance); },
          "unmoved-points", "the anchor is not scaled for the Occurrence under this; put the Occurrence outside"),
      when(
          {provider, "Clusters"}, "Cluster", [](const Site& s) { return s.has("Cluster", traits::listed_points); },
          "unmoved-points",
          "a Cluster's points are world coordinates, and are not moved to each centre; use a grid under an Occurrence"),
      when(
          {provider, "Anchor", later}, "", [](const Site&) { return true; }, "unmoved-points",
          "the position provider Anchor does not move points to the anchor, and gives none outside a Cluster"),
  };
}

}  // namespace wgc::frontend::hytale::lint
