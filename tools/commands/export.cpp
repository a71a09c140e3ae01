#include <fmt/core.h>

#include "frontend/limits.h"
#include "tools/commands/commands.h"
#include "tools/errors.h"
#include "tools/output.h"
#include "tools/prefab_json.h"

namespace wgc::tools {
namespace {

constexpr double most_cells = 1 << 23;  // about 400 MB of JSON

struct ExportOptions : WorldOptions {
  std::string output;
  PrefabBox box;
  std::optional<Coordinates> anchor;
};

void parse_box(std::string_view text, PrefabBox& box) {
  const auto [x, y, z, width, height, depth] = parse_integers<6>(text, "six whole numbers X,Y,Z,W,H,D");
  const auto within = [](std::int64_t start, std::int64_t length, std::int64_t low, std::int64_t high) {
    return start >= low && start + length <= high;
  };
  if (width < 1 || height < 1 || depth < 1) throw UsageError("W, H and D are sizes, and must be at least 1");
  if (!within(y, height, 0, WGC_WORLD_HEIGHT))
    throw UsageError(fmt::format("y runs from 0 to {}, and the box reaches beyond that", WGC_WORLD_HEIGHT - 1));
  if (!within(x, width, -WGC_LIMIT, WGC_LIMIT) || !within(z, depth, -WGC_LIMIT, WGC_LIMIT))
    throw UsageError(fmt::format("the world ends {} blocks from the origin", WGC_LIMIT));
  if (1.0 * width * height * depth > most_cells)
    throw UsageError(fmt::format("a box holds at most {:.0f} cells", most_cells));
  box.corner = {x, y, z};
  box.size = {width, height, depth};
}

PrefabBox anchored_box(const ExportOptions& options) {
  PrefabBox box = options.box;
  box.anchor = options.anchor.value_or(
      Coordinates{box.corner[0] + box.size[0] / 2, box.corner[1], box.corner[2] + box.size[2] / 2});
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const std::int64_t first = std::int64_t{box.corner[axis]} - box.anchor[axis];
    if (first < INT16_MIN || first + box.size[axis] - 1 > INT16_MAX)
      throw UsageError("a prefab reaches at most 32,767 blocks from its anchor");
  }
  return box;
}

void export_box(const ExportOptions& options) {
  const PrefabBox box = anchored_box(options);
  check_output_path(options.output, options.sources.world);
  const PrefabJson prefab = prefab_json(*open_chunk_source(options), box);
  replace_file(options.output, prefab.text);
  if (prefab.lost_contents != 0) {
    print_message(
        fmt::format("wgc: warning: a prefab cannot hold the contents of Beta's chests and spawners; {} lost\n",
                    prefab.lost_contents));
  }
  if (prefab.text.size() > frontend::limit::file_bytes) {
    print_message(fmt::format("wgc: warning: {} is larger than {} MiB, so wgc will not read it in a pack\n",
                              options.output, frontend::limit::file_bytes >> 20));
  }
  print_result(fmt::format("blocks: {}, fluids: {}, entities: {}, anchor: {},{},{}\n", prefab.blocks, prefab.fluids,
                           prefab.entities, box.anchor[0], box.anchor[1], box.anchor[2]));
}

}  // namespace

Action export_command(Arguments& arguments) {
  const auto options = std::make_shared<ExportOptions>();
  arguments.add({"-o,--output", "FILE", "The .prefab.json to write", Occurs::Required}, options->output);
  arguments.add({"--box", "X,Y,Z,W,H,D", "W x H x D blocks from block (X, Y, Z) on", Occurs::Required},
                [options](const std::string& text) { parse_box(text, options->box); });
  arguments.add(
      {"--anchor", "X,Y,Z", "The block that lands where the prefab is placed (default: the middle of the floor)"},
      [options](const std::string& text) { options->anchor = parse_integers<3>(text, "three whole numbers X,Y,Z"); });
  arguments.add_flag("--keep-air", "List air too, so that the prefab clears its box",
                     [options] { options->box.keeps_air = true; });
  add_world_options(arguments, *options, chunks_argument);
  return [options] { export_box(*options); };
}

}  // namespace wgc::tools
