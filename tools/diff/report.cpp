#include "tools/diff/report.h"

#include <fmt/format.h>

#include "tools/printable.h"

namespace wgc::tools::diff {
namespace {

constexpr std::size_t most_shown = 5;

struct LayerSummary {
  Tally total;
  std::map<Kind, std::uint64_t> kinds;
  std::vector<const Changes::value_type*> changes;  // from the commonest down
};

const char* name_of(Layer layer) { return layer_names[static_cast<std::size_t>(layer)]; }
const char* name_of(Kind kind) { return kind_names[static_cast<std::size_t>(kind)]; }
bool has_height(Layer layer) { return layer != Layer::Biomes && layer != Layer::Tints; }
bool has_names(Layer layer) { return layer != Layer::Contents && layer != Layer::Entities; }

std::map<Layer, LayerSummary> by_layer(const Changes& changes) {
  std::map<Layer, LayerSummary> layers;
  for (const Changes::value_type& entry : changes) {
    LayerSummary& summary = layers[entry.first.layer];
    summary.total.add(entry.second);
    summary.kinds[entry.first.kind] += entry.second.count;
    summary.changes.push_back(&entry);
  }
  for (auto& [layer, summary] : layers)
    std::ranges::sort(summary.changes, [](const auto* a, const auto* b) {
      return std::tie(b->second.count, a->first) < std::tie(a->second.count, b->first);
    });
  return layers;
}

std::vector<ChangedChunk> most_changed_first(std::vector<ChangedChunk> chunks) {
  std::ranges::sort(chunks, {}, [](const ChangedChunk& chunk) { return std::tuple(~chunk.count, chunk.z, chunk.x); });
  return chunks;
}

// `pattern` takes an axis's name and its two ends.
std::string bounds(Layer layer, const Tally& tally, std::string_view pattern, std::string_view separator) {
  std::vector<std::string> axes;
  for (std::size_t axis = 0; axis < 3; axis += has_height(layer) ? 1 : 2)
    axes.push_back(fmt::format(fmt::runtime(pattern), "xyz"[axis], tally.low[axis], tally.high[axis]));
  return fmt::to_string(fmt::join(axes, separator));
}

std::string layer_text(Layer layer, const LayerSummary& summary) {
  const auto place = [&](const Tally& tally) { return bounds(layer, tally, "{} {}..{}", ", "); };
  std::vector<std::string> kinds;
  kinds.reserve(summary.kinds.size());
  for (const auto [kind, count] : summary.kinds) kinds.push_back(fmt::format("{} {}", count, name_of(kind)));
  std::string text = fmt::format("\n{}: {} in {}\n", name_of(layer), fmt::join(kinds, ", "), place(summary.total));
  if (!has_names(layer)) return text;
  const std::size_t shown = std::min(summary.changes.size(), most_shown);
  for (std::size_t i = 0; i < shown; ++i) {
    const auto& [change, tally] = *summary.changes[i];
    const bool keeps_name = change.kind == Kind::Turned || change.kind == Kind::Altered;
    text += fmt::format("{:>10}  {} {}  ({})\n", tally.count, printable(change.from),
                        keeps_name ? name_of(change.kind) : "-> " + printable(change.to), place(tally));
  }
  return shown < summary.changes.size()
             ? text + fmt::format("{:>10}  and {} more\n", "", summary.changes.size() - shown)
             : text;
}

std::string layer_json(Layer layer, const LayerSummary& summary) {
  const auto counted = [&](const Tally& tally) {
    return fmt::format(R"("count":{},{})", tally.count, bounds(layer, tally, R"("{}":[{},{}])", ","));
  };
  std::vector<std::string> kinds, changes;
  for (const auto [kind, count] : summary.kinds) kinds.push_back(fmt::format(R"("{}":{})", name_of(kind), count));
  for (const Changes::value_type* entry : summary.changes) {
    const auto& [change, tally] = *entry;
    const std::string names =
        fmt::format(R"("from":{},"to":{},)", frontend::json_string(change.from), frontend::json_string(change.to));
    changes.push_back(
        fmt::format(R"({{"kind":"{}",{}{}}})", name_of(change.kind), has_names(layer) ? names : "", counted(tally)));
  }
  return fmt::format(R"("{}":{{{},"kinds":{{{}}},"changes":[{}]}})", name_of(layer), counted(summary.total),
                     fmt::join(kinds, ","), fmt::join(changes, ","));
}

}  // namespace

std::string to_text(const Differences& differences) {
  std::string text = fmt::format("chunks: {} compared, {} changed", differences.compared, differences.chunks.size());
  if (differences.only_in_a != 0) text += fmt::format(", {} only in A", differences.only_in_a);
  if (differences.only_in_b != 0) text += fmt::format(", {} only in B", differences.only_in_b);
  text += '\n';
  for (const auto& [layer, summary] : by_layer(differences.changes)) text += layer_text(layer, summary);
  const std::vector<ChangedChunk> chunks = most_changed_first(differences.chunks);
  if (!chunks.empty()) text += "\nmost changed:\n";
  for (std::size_t i = 0; i < std::min(chunks.size(), most_shown); ++i)
    text += fmt::format("{:>10}  chunk {},{}\n", chunks[i].count, chunks[i].x, chunks[i].z);
  return text;
}

std::string to_json(const Differences& differences) {
  std::vector<std::string> layers, chunks;
  for (const auto& [layer, summary] : by_layer(differences.changes)) layers.push_back(layer_json(layer, summary));
  for (const auto [x, z, count] : most_changed_first(differences.chunks))
    chunks.push_back(fmt::format(R"({{"x":{},"z":{},"count":{}}})", x, z, count));
  return fmt::format(R"({{"same":{},"compared":{},"only_in_a":{},"only_in_b":{},"layers":{{{}}},"chunks":[{}]}})"
                     "\n",
                     !differences.any(), differences.compared, differences.only_in_a, differences.only_in_b,
                     fmt::join(layers, ","), fmt::join(chunks, ","));
}

}  // namespace wgc::tools::diff
