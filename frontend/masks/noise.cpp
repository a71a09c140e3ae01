#include "frontend/masks/noise.h"

#include <numeric>

#include <fmt/format.h>

#include "frontend/limits.h"
#include "runtime/random.h"

namespace wgc::frontend::masks {
namespace {

using Names = std::initializer_list<std::string_view>;

Expr saturate(Expr value) { return clamp(value, 0, 1); }

std::string_view type_of(const Value& json, std::string_view key, Names supported, Names unsupported) {
  const Value type = json.required(key);
  if (std::ranges::count(unsupported, type.text()) != 0) {
    type.refuse("unsupported", fmt::format("wgc does not support the {} {}", key, type.text()));
  }
  return supported.begin()[type.choice(supported)];
}

std::vector<double> numbers_of(const std::vector<Value>& values) {
  std::vector<double> numbers;
  numbers.reserve(values.size());
  for (const Value& value : values) numbers.push_back(value.number());
  return numbers;
}

Noise point(const Value& json) {
  const auto squared = [&](std::string_view key) { return json.number(key, 0) * json.number(key, 0); };
  return [x = json.number("X", 0), z = json.number("Y", 0), inner = squared("InnerRadius"),
          outer = squared("OuterRadius")](Column at) {
    const Expr dx = at.x - x;
    const Expr dz = at.z - z;
    const Expr d = dx * dx + dz * dz;
    return select(d <= inner, -1, select(d >= outer, 1, -1 + (2 * (d - inner)) * (1 / (outer - inner))));
  };
}

Noise grid(const Value& json) {
  const auto thickness = [&](std::string_view key) {
    return json.required(json.written(key) ? key : "Thickness").number();
  };
  return [along_x = thickness("ThicknessX"), along_z = thickness("ThicknessY")](Column at) {
    const auto ramp = [](Expr coordinate, double width) {
      const Expr rest = coordinate - floor(coordinate);
      return select(rest < width, rest / width, select(rest > 1 - width, (1 - rest) / width, 1));
    };
    const Expr first = ramp(at.x, along_x);
    return lesser(first, ramp(at.z, along_z)) * 2 - 1;
  };
}

// The octaves of a shape that needs no seed.
Noise repeated(Noise shape, const primitive::MaskNoise& settings) {
  return [shape = std::move(shape), settings](Column at) {
    Expr total = shape(at);
    double weight = 1;
    for (std::int32_t octave = 1; octave < settings.octaves; ++octave) {
      at = {at.x * settings.lacunarity, at.z * settings.lacunarity};
      weight *= settings.persistence;
      total = total + shape(at) * weight;
    }
    return total;
  };
}

std::pair<double, double> normalize_range(const Value& json) {
  if (json.kind() == JsonKind::List) {
    if (const std::vector<Value> ends = json.written_elements(); ends.size() == 2 && ends[0].kind() != JsonKind::List) {
      return {ends[0].number(), ends[1].number()};
    }
  } else if (json.kind() == JsonKind::Object && json.written("Min") && json.written("Max")) {
    return {json.number("Min", 0), json.number("Max", 0)};
  }
  json.refuse("unsupported", "wgc supports Normalize only as [a, b] or as an object with Min and Max");
}

Noise with_common_keys(const Value& json, Noise inner) {
  if (const std::optional<Value> range = json.find("Normalize")) {
    inner = [inner = std::move(inner), ends = normalize_range(*range)](Column at) {
      const auto [low, high] = ends;
      return saturate((inner(at) - low) / ((low + (high - low)) - low));
    };
  }
  if (const std::optional<Value> scale = json.find("Scale")) {
    inner = [inner = std::move(inner), by = scale->number()](Column at) { return inner({at.x * by, at.z * by}); };
  }
  if (json.written("Offset") || json.written("OffsetX") || json.written("OffsetY")) {
    const double both = json.number("Offset", 0);
    inner = [inner = std::move(inner), x = json.number("OffsetX", both), z = json.number("OffsetY", both)](Column at) {
      return inner({at.x + x, at.z + z});
    };
  }
  return inner;
}

// Each node is used once, behind a condition of its own, so that a guard can skip it.
Expr blended(Expr alpha, const std::vector<Noise>& nodes, const std::vector<double>& steps, Column at) {
  const std::size_t last = nodes.size() - 1;
  std::vector<Expr> values;
  for (std::size_t k = 0; k <= last; ++k) {
    Expr shows = k == 0 ? alpha.truth(true) : alpha > steps[k - 1];
    if (k < last) shows = shows && (k + 1 == last ? alpha < steps[last] : alpha <= steps[k + 1]);
    values.push_back(select(shows, nodes[k](at), 0));
  }
  Expr value = alpha.number(0);
  for (std::size_t k = last; k > 0; --k) {
    const Expr weight = saturate((alpha - steps[k - 1]) * (1 / (steps[k] - steps[k - 1])));
    value = select(alpha <= steps[k], values[k - 1] + weight * (values[k] - values[k - 1]), value);
  }
  value = select(alpha >= steps[last], values[last], value);
  return select(alpha <= steps[0], values[0], value);
}

}  // namespace

std::int32_t SeedPath::offset_of(const std::optional<Value>& owner) const {
  constexpr std::int64_t factor = 114512143;
  const std::optional<Value> seed = owner ? owner->find("Seed") : std::nullopt;
  return static_cast<std::int32_t>(factor * text_hash(root + (seed ? seed->text() : tail)));
}

Noise NoiseReader::noise(const Value& owner, std::string_view key, const SeedPath& seeds) {
  return node(owner.required_as_written(key).followed(true), seeds);
}

Randomizer NoiseReader::randomizer(const Value& owner, const SeedPath& seeds) {
  const std::optional<Value> written = owner.written("Randomizer");
  if (!written || written->kind() == JsonKind::Null) return [](Column at) { return at; };
  const Value json = written->followed(true);
  json.refuse_unsupported({"Rotate"});

  struct Generator {
    double amplitude;
    Noise along_x, along_z;
  };
  std::vector<Generator> generators;
  Parts parts;
  for (const Value& element : json.required("Generators").written_elements()) {
    const auto along = [&](char axis) {
      return node(element.followed(), {fmt::format("{}.{}-Noise#{}", seeds.root, axis, generators.size()), seeds.tail});
    };
    parts.read(
        [&] { generators.push_back({element.required_as_written("Amplitude").number(), along('X'), along('Y')}); });
  }
  parts.finish();
  return [generators = std::move(generators)](Column at) {
    Column shift{at.x.number(0), at.x.number(0)};
    for (const Generator& each : generators) {
      shift = {shift.x + (each.along_x(at) * 2 - 1) * each.amplitude,
               shift.z + (each.along_z(at) * 2 - 1) * each.amplitude};
    }
    return Column{at.x + shift.x, at.z + shift.z};
  };
}

void NoiseReader::count(std::size_t octaves, const Value& json) {
  octaves_ += octaves;
  if (octaves_ > limit::mask_octaves) {
    json.refuse("limit",
                fmt::format("the masks have more nodes and octaves than the limit of {}", limit::mask_octaves));
  }
}

Noise NoiseReader::node(const Value& json, SeedPath seeds) {
  count(1, json);
  if (++depth_ > limit::mask_depth) {
    json.refuse("limit", fmt::format("nodes nest deeper than the limit of {}", limit::mask_depth));
  }
  seeds.tail += ".NoiseProperty";
  Noise inner;
  Parts parts;
  parts.read([&] { inner = json.written("Type") ? composite(json, seeds) : leaf(json, seeds); });
  --depth_;
  json.refuse_unsupported({"Formula", "Curve", "Pitch", "Yaw", "Gradient"});
  json.refuse_unless("FractalMode", "FBM");
  parts.finish();
  return with_common_keys(json, std::move(inner));
}

Noise NoiseReader::composite(const Value& json, const SeedPath& seeds) {
  const std::string_view type = type_of(
      json, "Type", {"DISTORTED", "SUM", "BLEND"},
      {"MAX", "MIN", "MULTIPLY", "NORMALIZE", "FORMULA", "SCALE", "INVERT", "OFFSET", "ROTATE", "GRADIENT", "CURVE"});
  return type == "DISTORTED" ? distorted(json, seeds) : type == "SUM" ? sum(json, seeds) : blend(json, seeds);
}

void NoiseReader::advise_on_leaf(const Value& json, const primitive::MaskNoise& settings) {
  if (settings.octaves > 2 && settings.persistence >= 1) {
    json.advise(
        "saturated-noise",
        "octaves are added without being averaged, so this noise is often stuck at 0 or 1; lower the Persistence");
  }
  if (json.written("Seed")) return;
  const Origin first = unseeded_.try_emplace(settings.seed_offset, json.origin()).first->second;
  if (first.file == json.origin().file && first.offset == json.origin().offset) return;
  json.advise("shared-seed", "without a Seed, this noise has the same pattern as an earlier one; give it a Seed");
}

Noise NoiseReader::leaf(const Value& json, const SeedPath& seeds) {
  using Kind = primitive::MaskNoise::Kind;
  const std::string_view type = type_of(json, "NoiseType", {"SIMPLEX", "OLD_SIMPLEX", "POINT", "CONSTANT", "GRID"},
                                        {"CELL", "DISTANCE", "PERLIN", "VALUE", "MESH", "BRANCH"});
  const primitive::MaskNoise settings{type == "SIMPLEX" ? Kind::Simplex : Kind::OldSimplex, seeds.offset_of(json),
                                      std::max(json.integer("Octaves", 1), 1), json.number("Lacunarity", 2),
                                      json.number("Persistence", 0.5)};
  if (settings.octaves > limit::octaves) {
    json.required("Octaves").refuse("limit", fmt::format("Octaves is above the limit of {}", limit::octaves));
  }
  count(settings.octaves - 1, json);

  Noise total = [settings](Column at) { return at.x.builder->call(settings, {at.x, at.z}); };
  if (type == "POINT") total = repeated(point(json), settings);
  if (type == "GRID") total = repeated(grid(json), settings);
  if (type.ends_with("SIMPLEX")) advise_on_leaf(json, settings);
  if (type == "CONSTANT") {
    if (const std::optional<Value> value = json.find("Value"); value && value->number() > 0 && value->number() < 1) {
      value->advise("constant-remapped",
                    fmt::format("a CONSTANT counts from -1 to 1, so this gives {:g}; for {:g}, write {:g}",
                                value->number() / 2 + 0.5, value->number(), value->number() * 2 - 1));
    }
    total = repeated([value = json.number("Value", 0.5)](Column at) { return at.x.number(value); }, settings);
  }
  return [total = std::move(total)](Column at) { return saturate(total(at) * 0.5 + 0.5); };
}

Noise NoiseReader::distorted(const Value& json, const SeedPath& seeds) {
  json.required_as_written("Randomizer");
  Noise inner;
  Randomizer warp;
  Parts parts;
  parts.read([&] { inner = noise(json, "Noise", seeds); });
  parts.read([&] { warp = randomizer(json, seeds); });
  parts.finish();
  return [inner = std::move(inner), warp = std::move(warp)](Column at) { return inner(warp(at)); };
}

Noise NoiseReader::sum(const Value& json, const SeedPath& seeds) {
  std::vector<Noise> terms;
  Parts parts;
  for (const Value& element : json.required("Noise").written_elements()) {
    parts.read([&] {
      terms.push_back(node(element.followed(), {seeds.root, fmt::format("{}-#{}", seeds.tail, terms.size())}));
    });
  }
  parts.finish();
  const Value written = json.required("Factors");
  std::vector<double> factors = numbers_of(written.written_elements());
  if (factors.size() < terms.size()) {
    written.refuse("bad-node", fmt::format("there are {} Factors for {} nodes", factors.size(), terms.size()));
  }
  return [terms = std::move(terms), factors = std::move(factors)](Column at) {
    Expr total = at.x.number(0);
    for (std::size_t k = 0; k < terms.size(); ++k) total = total + terms[k](at) * factors[k];
    return saturate(total);
  };
}

Noise NoiseReader::blend(const Value& json, const SeedPath& seeds) {
  Noise alpha;
  Parts parts;
  parts.read([&] { alpha = noise(json, "Alpha", seeds); });
  std::vector<Noise> nodes;
  for (const Value& element : json.elements("Noise")) parts.read([&] { nodes.push_back(node(element, seeds)); });
  parts.finish();
  const std::vector<Value> written = json.elements("Thresholds");
  std::vector<double> steps = numbers_of(written);
  if (steps.size() != nodes.size()) {
    json.refuse("bad-node", fmt::format("there are {} Thresholds for {} nodes", steps.size(), nodes.size()));
  }
  for (std::size_t k = 1; k < steps.size(); ++k) {
    if (steps[k] <= steps[k - 1]) written[k].refuse("bad-node", "each threshold must be above the one before");
  }
  return [alpha = std::move(alpha), nodes = std::move(nodes), steps = std::move(steps)](Column at) {
    return nodes.empty() ? at.x.number(0) : blended(alpha(at), nodes, steps, at);
  };
}

Expr look_up(std::vector<double> table, Expr index) {
  if (table.size() < 2) return index.number(table.empty() ? 0 : table[0]);
  primitive::Curve curve{std::vector<double>(table.size()), std::move(table)};
  std::iota(curve.in.begin(), curve.in.end(), 0.0);
  return index.builder->call(curve, {index});
}

}  // namespace wgc::frontend::masks
