// Biomes, delimiters and other options that can never be chosen.
#include <cmath>
#include <utility>

#include <fmt/format.h>

#include "frontend/hytale/lint/rules.h"

namespace wgc::frontend::hytale::lint {
namespace {

using Word = std::string_view;

// From `low` up to, and without, `high`.
struct Span {
  double low, high;
};

// The values that earlier options have taken, as spans that do not touch.
class Taken {
 public:
  bool covers(Span span) const {
    const auto after = ends_.upper_bound(span.low);
    return after != ends_.begin() && std::prev(after)->second >= span.high;
  }

  bool meets(Span span) const {
    const auto after = ends_.lower_bound(span.high);
    return after != ends_.begin() && std::prev(after)->second > span.low;
  }

  void add(Span span) {
    for (auto after = ends_.upper_bound(span.high); after != ends_.begin() && std::prev(after)->second >= span.low;) {
      const auto touched = std::prev(after);
      span = {std::min(span.low, touched->first), std::max(span.high, touched->second)};
      after = ends_.erase(touched);
    }
    ends_[span.low] = span.high;
  }

 private:
  std::map<double, double> ends_;
};

enum class Overlap : std::uint8_t { FirstWins, Harmless, Unordered };

// A list of options that a value chooses among.
struct Chooser {
  Word field;      // the key of that density, if it is one
  Word low, high;  // an option's keys; none if it has a Range
  Overlap overlap = Overlap::FirstWins;
  std::optional<double> height;
};

double above(double value) { return std::nextafter(value, infinity); }

// Says why no value falls to the option, or else notes the values that do.
std::string why_never(Span span, Bounds field, Overlap overlap, Taken& taken) {
  if (!(span.low < span.high)) return "its range is empty";
  if (span.high <= field.low) return fmt::format("the value is never below {:.4g}", field.low);
  if (span.low > field.high) return fmt::format("the value is never above {:.4g}", field.high);
  const bool is_shadowed = taken.covers({std::max(span.low, field.low), std::min(span.high, above(field.high))});
  if (is_shadowed && overlap == Overlap::FirstWins) return "earlier ones take all of its values";
  taken.add(span);
  return "";
}

Span span_of(const Node& option, const Chooser& chooser) {
  if (!chooser.low.empty()) return {option.number(chooser.low), option.number(chooser.high)};
  const Node* range = option.child("Range");
  return range == nullptr ? Span{} : Span{range->number("MinInclusive"), range->number("MaxExclusive")};
}

Rule delimiters(Scope scope, Chooser chooser) {
  return {scope, [=](const Site& s) {
            if (s->list("Delimiters").empty()) return;
            const Bounds field =
                chooser.field.empty() ? Bounds{} : s.survey.bounds(s.child(chooser.field), chooser.height);
            Taken taken;
            for (const Node* option : s->list("Delimiters")) {
              Span span = span_of(*option, chooser);
              if (chooser.overlap == Overlap::Unordered)
                span = {static_cast<float>(span.low), static_cast<float>(span.high)};
              const bool overlaps = taken.meets(span);
              if (const std::string why = why_never(span, field, chooser.overlap, taken); !why.empty()) {
                s.warn(option->origin, "never-chosen", "this delimiter is never chosen: " + why);
              } else if (overlaps && chooser.overlap == Overlap::Unordered) {
                s.warn(option->origin, "unordered",
                       "this delimiter overlaps an earlier one, and the game tries them in no fixed order; wgc takes "
                       "the first");
              }
            }
          }};
}

void check_biome_ranges(const Site& s) {
  const Bounds field = s.survey.bounds(s.child("Density"), 0);
  Taken taken;
  for (const Node* range : s->list("Biomes")) {
    if (!range->is_written("Biome")) {
      s.warn(range->origin, "never-chosen", "this range has no Biome, and is left out");
      continue;
    }
    if (range->number("Min") > range->number("Max")) continue;  // which is an error
    const std::string why =
        why_never({range->number("Min"), above(range->number("Max"))}, field, Overlap::FirstWins, taken);
    const auto* id = std::get_if<std::string>(&range->value("Biome").data);
    if (why.empty()) continue;
    s.warn(range->origin, "never-chosen",
           fmt::format("this range{} is never chosen: {}", id != nullptr ? " of " + quote(*id) : "", why));
  }
}

void check_regions(const Site& s) {
  std::set<Word> seen;
  for (const Node* region : s->list("Biomes")) {
    if (!region->is_written("Biome") || seen.insert(region->text("Name")).second) continue;
    s.warn(region->origin, "never-chosen",
           fmt::format("this entry is never chosen: an earlier one takes {}", quote(region->text("Name"))));
  }
}

void check_cases(const Site& s) {
  bool has_default = false;
  for (const Node* each : s->list("SwitchCases")) {
    if (each->text("CaseState") == "Default" && !std::exchange(has_default, true)) continue;
    s.warn(each->origin, "never-chosen",
           "this case is never chosen: the game always takes the first that is named Default");
  }
}

void check_mix_keys(const Site& s) {
  const auto kept = std::ranges::count_if(s->list("Inputs"), [](const Node* each) { return !each->carries_skip(); });
  const Node* before = nullptr;
  for (const Node* key : s->list("Keys")) {
    if (before != nullptr && before->number("Value") == key->number("Value")) {
      s.warn(key->origin, "never-chosen", "this key is left out: the one before it has the same Value");
    } else if (key->integer("DensityIndex") >= kept - 1) {
      s.warn(key->origin, "never-chosen",
             "this key is left out: DensityIndex counts from 0, without skipped inputs and without the last");
    }
    before = key;
  }
}

// An absent provider answers with air.
bool always_answers(const Node* provider, int depth = 3) {
  if (provider == nullptr) return true;
  if (is(provider, "material provider", "Constant"))
    return !provider->is_written("Material") || provider->child("Material") != nullptr;
  return depth > 0 && is(provider, "material provider", "Solidity") &&
         always_answers(provider->child("Solid"), depth - 1) && always_answers(provider->child("Empty"), depth - 1);
}

void check_material_queue(const Site& s) {
  bool is_over = false;
  for (const Node* each : s->list("Queue")) {
    if (is_over && !each->carries_skip()) {
      return s.warn(each->origin, "never-chosen",
                    "the Queue never gets this far: an earlier provider always answers, if only with air");
    }
    is_over = is_over || always_answers(s.survey.built(each));
  }
}

void check_layers(const Site& s) {
  double depth = 0;
  for (const Node* layer : s->list("Layers")) {
    if (depth >= s["MaxExpectedDepth"]) {
      return s.warn(layer->origin, "never-chosen", "this layer is never chosen: it starts below MaxExpectedDepth");
    }
    if (is(layer, "layer", "NoiseThickness WeightedThickness")) return;
    depth += layer->number(layer->entry->name == "RangeThickness" ? "RangeMin" : "Thickness");
  }
}

void check_heights(const Site& s) {
  const bool is_relative = !s->text("TopBaseHeight").empty() && s.constant("TopBaseHeight");
  const auto edge = [&](Word key, Word base) { return s[key] + (is_relative ? s.constant(base).value_or(0) : 0); };
  if (edge("BottomY", "BottomBaseHeight") < edge("TopY", "TopBaseHeight")) return;
  s.warn(s->origin_of("TopY"), "never-chosen",
         "this SimpleHorizontal never answers: its top, which is excluded, is not above its bottom");
}

}  // namespace

Rulebook choice_rules() {
  return {
      {{"world structure", "NoiseRange"}, check_biome_ranges},
      {{"world structure", "Masks Placements"}, check_regions},
      delimiters({"material provider", "FieldFunction"}, {"FieldFunction", "From", "To"}),
      delimiters({"material provider", "TerrainDensity"}, {"", "From", "To"}),
      delimiters({"tint provider", "DensityDelimited"}, {.field = "Density", .height = 0}),
      delimiters({"environment provider", "DensityDelimited"}, {"Density"}),
      delimiters({"return type", "Density"}, {"ChoiceDensity", "From", "To", Overlap::Unordered}),
      delimiters({"position provider", "FieldFunction"}, {"FieldFunction", "Min", "Max", Overlap::Harmless}),
      delimiters({"pattern", "FieldFunction"}, {"FieldFunction", "Min", "Max", Overlap::Harmless}),
      delimiters({"assignments", "FieldFunction"}, {"FieldFunction", "Min", "Max"}),
      delimiters({"assignments", "Sandwich"}, {"", "MinY", "MaxY"}),
      delimiters({"prop", "DensitySelector"}, {"Density"}),
      {{"density", "Switch"}, check_cases},
      {{"density", "MultiMix"}, check_mix_keys},
      {{"material provider", "Queue"}, check_material_queue},
      {{"material provider", "SpaceAndDepth"}, check_layers},
      {{"material provider", "SimpleHorizontal"}, check_heights},
      when(
          {"stripe"}, "", [](const Site& s) { return s["BottomY"] > s["TopY"]; }, "never-chosen",
          "this stripe is empty: BottomY is above TopY"),
  };
}

}  // namespace wgc::frontend::hytale::lint
