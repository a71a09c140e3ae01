#include "frontend/placements/placements.h"

#include <cmath>

#include <fmt/format.h>

#include "frontend/limits.h"
#include "frontend/placements/cards.h"
#include "frontend/placements/order.h"
#include "frontend/placements/rules.h"
#include "frontend/source/spelling.h"

namespace wgc::frontend::placements {
namespace {

constexpr std::string_view settings_folder = "gamelayer/server/world_gen";

void read_settings(Draft& draft, Json file) {
  const Reader in(draft.reporter);
  const std::optional<Json> settings = Fields(in, file, "a settings file", {"settings"}).require("settings");
  if (!settings) return;
  const Fields fields(in, *settings, "settings",
                      {"generic_biome_name", "max_restart_attempts", "boundary_pad_pixels",
                       "first_world_placement_name", "world_scale_custom_setting_string", "image_logging",
                       "global_blend_kernel_sigma", "global_blend_down_preference_factor", "wetness_spread_levels",
                       "border_restore_max_operations", "lava_texture_atlas_index"});
  if (const std::optional<Json> name = fields.find("generic_biome_name")) {
    draft.generic_name = in.name(*name, "generic_biome_name");
  }
  layout::Plan& plan = draft.plan;
  plan.attempts = 1 + fields.integer("max_restart_attempts", plan.attempts - 1, 0, limit::layout_restarts);
  plan.padding = fields.integer("boundary_pad_pixels", plan.padding, 0, limit::layout_radius);
}

void size_grid(Draft& draft, const GameRules& rules, Origin asker) {
  const Origin origin = rules.width_origin.file != nullptr ? rules.width_origin : asker;
  const double radius = std::floor(rules.width_in_chunks * draft.scale / (2 * layout::pixel_chunks));
  if (radius > limit::layout_radius) {
    draft.reporter.error(
        origin, "limit",
        fmt::format("a world of {} chunks at scale {} is wider than the limit of {} chunks", rules.width_in_chunks,
                    draft.scale, limit::layout_radius * 2 * layout::pixel_chunks));
    return;
  }
  draft.plan.radius = static_cast<std::int32_t>(radius);

  // The solver keeps a distance for each pixel and parent.
  const auto width = static_cast<std::size_t>(2 * radius + 1);
  const std::size_t most_parents = limit::layout_distances / (width * width);
  std::set<Index> parents;
  for (const Draft::Mention& mention : draft.mentions) {
    if (mention.by == Draft::Mention::By::Distance) parents.insert(mention.group);
    if (parents.size() <= most_parents) continue;
    draft.reporter.error(
        mention.origin, "limit",
        fmt::format("distance rules name more parents than the limit of {} for a world of this size", most_parents));
    return;
  }
}

// Of the cards that the order can select.
void warn_of_rival_saturation(const Draft& draft) {
  std::set<Index> rivals;
  for (const layout::Filter& filter : draft.plan.filters) {
    for (const Index card : filter.cards) {
      if (std::holds_alternative<layout::Saturate>(draft.plan.cards[card].rule)) rivals.insert(card);
    }
  }
  for (const Index card : rivals) {
    if (card == *rivals.rbegin()) break;
    draft.notes[card].reader.warn(draft.notes[card].origin, "rival-saturation",
                                  "only one card can saturate, so this one is left out of a deck that has a later one",
                                  {{draft.notes[*rivals.rbegin()].origin.locate(), "the last one is here"}});
  }
}

}  // namespace

std::vector<std::string> card_files(const Pack& pack, const std::string& prefix, Reporter& reporter) {
  std::vector<std::string> paths = pack.list(prefix + std::string(cards_folder), reporter);
  std::erase_if(paths, [](const std::string& path) { return !lower_case(path).ends_with(".json"); });
  return paths;
}

std::optional<layout::Plan> read_plan(const Request& request, Reporter& reporter) {
  const Reporter::Lenience usual_here(reporter, {"byte-order-mark", "comment", "encoding"});
  Draft draft{reporter, request.scale};
  const auto read = [&](const SourceFile& file, const auto& read_root) {
    reporter.need(&file);
    if (reporter.has_errors(&file)) return;
    if (const std::optional<JsonDocument> document = parse_json(file, reporter)) read_root(draft, document->root());
  };

  const std::string folder = request.prefix + std::string(settings_folder);
  for (const std::string& path : request.pack.list(folder, reporter)) {
    if (path == folder + "/world_generation.json") read(request.pack.read(path, reporter), read_settings);
  }

  const std::vector<std::string> paths = card_files(request.pack, request.prefix, reporter);
  draft.plan.source = request.prefix + std::string(cards_folder);
  if (paths.empty()) {
    reporter.error(request.origin, "no-cards", "found no .json file in a folder " + quote(draft.plan.source));
    return std::nullopt;
  }
  for (const std::string& path : paths) {
    draft.current_path = path;
    read(request.pack.read(path, reporter), read_cards);
  }
  resolve_mentions(draft);

  GameRules rules;
  if (request.read_order) {
    const Reporter::Lenience no_game_reads_it(reporter);
    read(request.read_order(), [&](Draft& into, Json file) { rules = read_order(into, file); });
  } else {
    use_library_order(draft);
  }
  size_grid(draft, rules, request.origin);
  warn_of_rival_saturation(draft);
  draft.plan.allows_islands = rules.allows_islands;
  draft.plan.limits = {limit::layout_steps, limit::placed_instances, limit::placed_bytes};
  return reporter.failed() ? std::nullopt : std::optional(std::move(draft.plan));
}

}  // namespace wgc::frontend::placements
