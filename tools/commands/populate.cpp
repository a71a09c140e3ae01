#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "frontend/decoration/area_file.h"
#include "frontend/decoration/steps.h"
#include "tools/chunk_json.h"
#include "tools/commands/commands.h"
#include "tools/diagnostics.h"
#include "tools/errors.h"
#include "tools/output.h"

namespace wgc::tools {
namespace {

struct PopulateOptions {
  std::string area, steps;
  bool print_steps = false;
};

// The cells of the area are Beta's blocks as they are.
beta::Translation identity() {
  beta::Translation translation;
  for (std::size_t code = 0; code < beta::Block::code_count; ++code) {
    translation.read.push_back(beta::Block::of_code(code));
    translation.written.push_back(static_cast<MaterialId>(code));
  }
  return translation;
}

std::string blocks_json(const beta::Patches& patches) {
  std::vector<std::uint32_t> cells;
  for (int column = 0; column < chunk_columns; ++column) {
    const int x = column % chunk_size;
    const int z = column / chunk_size;
    for (int y = 0; y < beta::levels; ++y)
      cells.push_back(patches[x / patch_size + 2 * (z / patch_size)].at({x, y, z}));
  }
  return layer_json(cells, [](std::uint32_t code) { return beta::Block::of_code(code).name(); });
}

std::string contents_json(const beta::Patches& patches, beta::Kind kind) {
  std::map<std::array<std::int32_t, 3>, std::string> by_place;
  for (const Patch& patch : patches) {
    for (const auto& [cell, json] : patch.contents) {
      if (beta::Block::of_code(patch.at(cell)).kind == kind) by_place[{cell.x, cell.y, cell.z}] = json;
    }
  }
  std::vector<std::string> objects;
  objects.reserve(by_place.size());
  for (const auto& [place, json] : by_place)
    objects.push_back(fmt::format(R"({{"at":[{}],{})", fmt::join(place, ","), json.substr(1)));
  return fmt::format("[{}]", fmt::join(objects, ","));
}

void populate(const PopulateOptions& options) {
  if (options.area.empty()) throw UsageError("AREA is required");
  std::vector<frontend::Diagnostic> diagnostics;
  std::optional<frontend::BetaArea> input = frontend::load_beta_area(options.area, options.steps, diagnostics);
  print_brief_diagnostics(diagnostics);
  if (!input) throw ReportedFailure();

  const beta::Translation translation = identity();
  CellsPool pool;
  CellsPool::Tap cells(pool);
  beta::Area area(cells, std::move(input->patches), input->corner, 0, translation);
  beta::Populator(std::move(input->steps), input->seed).populate(area, input->weather);
  const beta::Patches patches = std::move(area).finish();
  print_result(fmt::format("{{\"blocks\":{},\"chests\":{},\"spawners\":{}}}\n", blocks_json(patches),
                           contents_json(patches, beta::Kind::Chest), contents_json(patches, beta::Kind::Spawner)));
}

}  // namespace

Action populate_command(Arguments& arguments) {
  const auto options = std::make_shared<PopulateOptions>();
  arguments.add({"AREA", "", "A JSON file with a seed, a chunk and the 32 x 128 x 32 blocks from there on"},
                options->area);
  arguments.add({"--steps", "FILE", "A table of steps to take instead of Beta's"}, options->steps);
  arguments.add_flag("--print-steps", "Print Beta's table; needs no AREA", [options] { options->print_steps = true; });
  return [options] { options->print_steps ? print_result(frontend::hytale::beta_steps_json()) : populate(*options); };
}

}  // namespace wgc::tools
