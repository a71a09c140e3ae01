#include <fmt/format.h>

#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/props/lowering.h"

namespace wgc::frontend::hytale {
namespace {

Key pattern(Word name = "Pattern", Word help = "the places that suit the prop") { return child(name, patterns, help); }

std::optional<Problem> check_rotation(const Node& n) {
  const std::int32_t degrees = n.integer("Rotation");
  if (degrees >= 0 && degrees < 360 && degrees % 90 == 0) return std::nullopt;
  return Problem{"Rotation", fmt::format("Rotation must be 0, 90, 180 or 270, but is {}", degrees)};
}

Facing toward_sides(const DirectionalityNode& n) {
  constexpr std::array<std::pair<Word, Rotation>, 4> sides{
      {{"NorthPattern", 0}, {"SouthPattern", 2}, {"EastPattern", 3}, {"WestPattern", 1}}};
  // By InitialDirection. The game has east and west the wrong way round.
  constexpr std::array<Rotation, 6> extra_yaw{0, 2, 3, 1, 0, 0};
  Facing facing{.random = n.props().random(n->seed())};
  Expr any = n.truth(false);
  for (const auto& [key, yaw] : sides) {
    const auto [kernel, box] = n.props().pattern_kernel(n->child(key));
    CellBox& all = facing.pattern.box;
    all = facing.sides.empty() ? box : n.is_later() ? hull(all, box) : merged(all, box);
    any = any || n.props().pattern(n->child(key), {}).holds;
    facing.sides.push_back({kernel, add_angles(yaw, extra_yaw[n->integer("InitialDirection")])});
  }
  facing.pattern.kernel = n.kernel("pattern", any);
  return facing;
}

std::vector<Entry> entries() {
  return {
      {"Static",
       "The same turn everywhere.",
       {integer("Rotation", 0, "0, 90, 180 or 270 degrees"), pattern()},
       [](const DirectionalityNode& n) {
         return Facing{n.props().pattern_kernel(n->child("Pattern")),
                       {{none, static_cast<Rotation>(n->integer("Rotation") / 90)}}};
       },
       {.on_load = check_rotation}},
      {"Random",
       "A random turn at each place.",
       {seed("A"), pattern()},
       [](const DirectionalityNode& n) {
         return Facing{n.props().pattern_kernel(n->child("Pattern")),
                       {{none, 0}, {none, 1}, {none, 2}, {none, 3}},
                       n.props().random(n->seed())};
       }},
      {"Pattern",
       "Turns toward a side whose pattern matches.",
       {choice("InitialDirection", {"N", "S", "E", "W", "U", "D"}, "where the prop faces unturned").in_any_case(),
        seed("A"), pattern("NorthPattern", "where it may face north"),
        pattern("SouthPattern", "where it may face south"), pattern("EastPattern", "where it may face east"),
        pattern("WestPattern", "where it may face west")},
       toward_sides},
      imported(),
  };
}

}  // namespace

const Family& directionalities() {
  static const Family family("directionality", "A pattern, and a turn for each place that matches.", {export_as()},
                             entries());
  return family;
}

}  // namespace wgc::frontend::hytale
