#include "frontend/placements/rules.h"

#include <algorithm>
#include <numbers>

#include <fmt/format.h>
#include <wgc.h>

#include "frontend/limits.h"
#include "frontend/source/spelling.h"
#include "runtime/geometry.h"

namespace wgc::frontend::placements {
namespace {

using By = Draft::Mention::By;

constexpr std::array<std::string_view, 6> kinds{"distance",         "game_start", "explicit",
                                                "precise_distance", "saturate",   "mirror"};
constexpr std::string_view range_key = "chunk_distance_from_parent";
constexpr Bounds not_negative{0, 1e12};
constexpr Bounds any_angle{-1e6, 1e6};
constexpr Bounds fraction{0, 1};

class RuleReader {
 public:
  explicit RuleReader(Draft& draft) : draft_(draft), card_(draft.plan.cards.back()), in_(draft.notes.back().reader) {}

  void read(const std::vector<Json>& rules) {
    std::optional<Json> first;
    for (const Json rule : rules) {
      const std::optional<JsonMember> member = sole_member(rule);
      if (!member) continue;
      const std::string kind = member->key.text();
      if (first && (kind != "distance" || first->text() != "distance")) {
        in_.error(member->key.origin(), "rule-combination",
                  fmt::format("{} cannot be combined with {}; only distance rules may be several", kind, first->text()),
                  {{first->origin().locate(), "the other rule is here"}});
        continue;
      }
      if (!first) first = member->key;
      if (card_.claim.biome != layout::ocean && (kind == "precise_distance" || kind == "saturate")) {
        in_.error(member->key.origin(), "rule-combination", kind + " cannot be combined with a biome");
      }
      read_body(kind, member->value);
    }
  }

 private:
  std::optional<JsonMember> sole_member(Json rule) const {
    if (!in_.expect(rule, JsonKind::Object, "a rule")) return std::nullopt;
    const std::vector<JsonMember> members = rule.members();
    if (members.size() != 1) {
      in_.error(rule.origin(), "bad-rule",
                fmt::format("a rule must have exactly one key, which is its kind, but has {}", members.size()));
      return std::nullopt;
    }
    const std::string kind = members[0].key.text();
    if (std::ranges::count(kinds, kind) != 0) return members[0];
    in_.error(members[0].key.origin(), "unknown-rule",
              fmt::format("there is no rule {}; the kinds are {}", quote(kind), fmt::join(kinds, ", ")),
              did_you_mean(kind, kinds));
    return std::nullopt;
  }

  void read_body(std::string_view kind, Json body) {
    if (kind == "distance") {
      std::get<layout::Distance>(card_.rule).wishes.push_back(wish(body));
    } else if (kind == "game_start") {
      const Fields no_keys(in_, body, kind, {});
      card_.rule = layout::Fixed{};
      draft_.notes.back().starts_game = true;
    } else if (kind == "explicit") {
      const Fields fields(in_, body, kind, {"block_x", "block_z"});
      const auto block = [&](std::string_view key) {
        return fields.require(key) ? fields.integer(key, 0, 1 - WGC_LIMIT, WGC_LIMIT - 1) : 0;
      };
      card_.rule = layout::Fixed{block("block_x"), block("block_z")};
    } else if (kind == "precise_distance") {
      card_.rule = ring(body);
    } else if (kind == "saturate") {
      constexpr std::string_view density = "density_per_8x8_chunk_pixel";
      card_.rule = layout::Saturate{Fields(in_, body, kind, {density}).integer(density, 1, 0, limit::placed_instances)};
    } else {
      const Fields fields(in_, body, kind, {"placement_to_mirror", "skip_if_parent_on_center_line"});
      card_.rule = layout::Mirror{mention(fields, "placement_to_mirror", By::Mirror),
                                  fields.flag("skip_if_parent_on_center_line", false)};
    }
  }

  Index mention(const Fields& fields, std::string_view key, By by) {
    const std::optional<Json> name = fields.require(key);
    if (!name || !in_.expect(*name, JsonKind::Text, key)) return none;
    const Index group = draft_.group(in_.name(*name, key));
    draft_.mentions.push_back({by, group, size_of(draft_.plan.cards) - 1, name->origin()});
    return group;
  }

  std::pair<double, double> chunks(const Fields& fields) const {
    const std::optional<Json> range = fields.require(range_key);
    return range ? in_.range(*range, range_key, not_negative) : std::pair(0.0, 0.0);
  }

  Fields distance_fields(Json body) const {
    return {in_,
            body,
            "a distance rule",
            {"tag_parent", range_key, "distance_to_zero_score", "weight", "mandatory_threshold",
             "do_not_scale_distance", "one_of"}};
  }

  layout::Wish wish(Json body) {
    const Fields fields = distance_fields(body);
    layout::Wish wish{.weight = fields.number("weight", 1, not_negative),
                      .threshold = fields.number("mandatory_threshold", 0, fraction),
                      .source = draft_.source_of(body.origin())};
    add_bands(wish.bands, fields, 0, false);
    return wish;
  }

  // The best of nested choices is the best of their leaves, each under the highest threshold on the way to it.
  void add_bands(std::vector<layout::Band>& bands, const Fields& fields, double threshold, bool unscaled) {
    unscaled = fields.flag("do_not_scale_distance", unscaled);
    const std::optional<Json> choices = fields.find("one_of");
    if (!choices) {
      bands.push_back(band(fields, threshold, unscaled ? 1 : draft_.scale));
      return;
    }
    if (const std::optional<Json> parent = fields.find("tag_parent")) {
      in_.error(parent->origin(), "rule-combination", "tag_parent cannot be combined with one_of");
    }
    if (choices->kind() == JsonKind::List && choices->elements().empty()) {
      in_.error(choices->origin(), "bad-rule", "one_of is empty");
    }
    for (const Json choice : fields.list("one_of")) {
      const Fields member = distance_fields(choice);
      member.number("weight", 1, not_negative);  // checked, though it has no effect
      add_bands(bands, member, std::max(threshold, member.number("mandatory_threshold", 0, fraction)), unscaled);
    }
  }

  layout::Band band(const Fields& fields, double threshold, double scale) {
    const Index parent = mention(fields, "tag_parent", By::Distance);
    const auto [near, far] = chunks(fields);
    const std::optional<Json> falloff = fields.find("distance_to_zero_score");
    const auto [inner, outer] =
        falloff ? in_.pair(*falloff, "distance_to_zero_score", not_negative) : std::pair(0.0, 0.0);
    const bool is_open = near == far && near != 0;
    return {parent, near * scale, is_open ? infinity : far * scale, inner * scale, outer * scale, threshold};
  }

  layout::Ring ring(Json body) {
    const Fields fields(
        in_, body, "precise_distance",
        {"tag_parent", range_key, "jitter_angle", "initial_direction", "do_not_scale_distance", "mandatory_threshold"});
    fields.number("mandatory_threshold", 0, fraction);  // checked, though it has no effect
    const Index parent = mention(fields, "tag_parent", By::PreciseDistance);
    const double scale = fields.flag("do_not_scale_distance", false) ? 1 : draft_.scale;
    const auto [near, far] = chunks(fields);
    return {.parent = parent,
            .near = near * scale,
            .far = far * scale,
            .jitter_angle = fields.number("jitter_angle", 0, any_angle),
            .has_direction = fields.find("initial_direction").has_value(),
            .direction = fields.number("initial_direction", 0, any_angle) * std::numbers::pi / 180};
  }

  Draft& draft_;
  layout::Card& card_;
  const Reader& in_;
};

}  // namespace

void read_rules(Draft& draft, const std::vector<Json>& rules) { RuleReader(draft).read(rules); }

void resolve_mentions(Draft& draft) {
  layout::Plan& plan = draft.plan;
  std::set<Index> names;
  std::set<Index> defined;
  for (const layout::Card& card : plan.cards) {
    names.insert(card.name);
    defined.insert(card.groups.begin(), card.groups.end());
  }
  std::vector<std::string_view> candidates;
  candidates.reserve(defined.size());
  for (const Index group : defined) candidates.emplace_back(plan.groups[group]);

  std::size_t hints_left = 20;  // each compares with every name
  for (const auto& [by, group, card, origin] : draft.mentions) {
    const Reader& in = draft.notes[card].reader;
    const std::string& name = plan.groups[group];
    if (by == By::Distance ? defined.contains(group) : names.contains(group)) continue;
    if (by == By::Distance && name == "center_line") {
      plan.centre_line = group;
    } else if (by == By::PreciseDistance && defined.contains(group)) {
      in.error(origin, "parent-is-type",
               fmt::format("precise_distance needs a placement_name, but {} is a placement_type", quote(name)));
    } else {
      in.warn(origin, "unknown-parent",
              by == By::Distance
                  ? fmt::format("no card has the name or type {}, so this rule never counts", quote(name))
                  : fmt::format("no card has the name {}, so playing this card is an error", quote(name)),
              hints_left != 0 ? did_you_mean(name, candidates) : std::vector<Note>());
      if (hints_left != 0) --hints_left;
    }
  }
}

}  // namespace wgc::frontend::placements
