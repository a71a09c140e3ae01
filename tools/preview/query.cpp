#include "tools/preview/query.h"

#include <cmath>

#include <fmt/core.h>

#include "tools/errors.h"

namespace wgc::tools::preview {

const std::string& Query::text(const std::string& key) const {
  const auto found = parameters_.find(key);
  if (found == parameters_.end()) throw UsageError(key + " is missing");
  return found->second;
}

double Query::number(const std::string& key) const {
  const std::optional<double> value = to_number(text(key));
  if (!value || !std::isfinite(*value)) throw UsageError(key + " must be a number");
  return *value;
}

std::int32_t Query::integer(const std::string& key, std::int32_t least, std::int32_t most) const {
  const double value = number(key);
  if (value < least || value > most || value != std::floor(value)) {
    throw UsageError(fmt::format("{} must be a whole number from {} to {}", key, least, most));
  }
  return static_cast<std::int32_t>(value);
}

std::int32_t Query::coordinate(const std::string& key, std::int32_t multiple_of) const {
  const std::int32_t value = integer(key, -farthest, farthest);
  if (value % multiple_of != 0) throw UsageError(fmt::format("{} must be a multiple of {}", key, multiple_of));
  return value;
}

std::int64_t Query::seed() const {
  const std::string& given = text("seed");
  try {
    return parse_seed(given);
  } catch (const UsageError& error) {
    throw UsageError(fmt::format("seed: {}", error.what()));
  }
}

View Query::view(const Session& session) const {
  constexpr std::string_view field_prefix = "field:";
  const std::string& layer = text("layer");
  View view{.revision = session.revision(), .range = {0, WGC_WORLD_HEIGHT}};
  if (has("low") || has("high")) view.range = {number("low"), number("high")};
  if (view.range.low >= view.range.high) throw UsageError("the least value must be below the greatest");
  if (has("level")) view.y = integer("level", 0, WGC_WORLD_HEIGHT - 1);
  view.scene = view.revision->scene(seed());
  if (layer.starts_with(field_prefix)) {
    view.layer = Layer::Field;
    view.field = layer.substr(field_prefix.size());
    view.field_scene = view.revision->scene_with_field(seed(), view.field);
  } else {
    view.layer = static_cast<Layer>(parse_choice(layer, {"surface", "biomes", "height"}));
    if (!view.scene->has_terrain()) throw Failure("the world has fields, but no terrain");
  }
  return view;
}

Square Query::square() const {
  return {coordinate("x", WGC_CHUNK_SIZE), coordinate("z", WGC_CHUNK_SIZE), integer("step", 1, widest_step)};
}

std::pair<picture::Plane, std::int32_t> Query::slice() const {
  if (parse_choice(text("axis"), {"x", "z"}) == 0) {
    return {{picture::Axis::Z, coordinate("z")}, coordinate("x", WGC_CHUNK_SIZE)};
  }
  return {{picture::Axis::X, coordinate("x")}, coordinate("z", WGC_CHUNK_SIZE)};
}

}  // namespace wgc::tools::preview
