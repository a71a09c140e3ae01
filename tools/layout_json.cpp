#include "tools/layout_json.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace wgc::tools {
namespace {

using Json = nlohmann::ordered_json;

Json rows_of(layout::Grid grid, const auto& value_at) {
  Json rows = Json::array();
  for (Index n = 0; n < grid.size(); ++n) rows[n / grid.width()].push_back(value_at(n));
  return rows;
}

// File names need not be valid UTF-8.
std::string text_of(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

}  // namespace

std::string layout_json(const layout::Plan& plan, const layout::Layout& layout, std::int64_t seed) {
  std::vector<std::string> instances;
  for (NamedPlace& place : to_atlas(plan, layout).places) instances.push_back(std::move(place.json));
  return fmt::format(
      R"({{"seed":{},"attempts":{},"radius":{},"biomes":{},"pixels":{},"instances":[{}],"poi_edges":{}}})"
      "\n",
      seed, layout.attempts, layout.grid.radius, text_of(plan.biomes),
      text_of(rows_of(layout.grid, [&](Index n) { return layout.biomes[n]; })), fmt::join(instances, ","),
      text_of(layout.edges));
}

std::string scores_json(const layout::Plan& plan, const layout::Card& card, const layout::Scores& scores) {
  Json json{{"name", plan.groups[card.name]}, {"source", card.source}, {"available", scores.available}};
  const std::vector<layout::Wish>& wishes = std::get<layout::Distance>(card.rule).wishes;
  for (std::size_t i = 0; i < wishes.size(); ++i) {
    json["rules"].push_back(
        {{"source", wishes[i].source}, {"dropped", scores.verdicts[i].dropped}, {"left", scores.verdicts[i].left}});
  }
  json["best"] = scores.best.size();
  if (scores.best.empty()) json["failure"] = why_no_pixel(card, scores);
  json["scores"] = rows_of({plan.radius}, [&](Index n) {
    return scores.totals[n] == layout::Scores::unavailable ? Json() : Json(scores.totals[n]);
  });
  return text_of(json) + '\n';
}

}  // namespace wgc::tools
