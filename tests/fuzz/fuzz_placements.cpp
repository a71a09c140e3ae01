// Minecraft Legends placements, laid out as by `wgc layout` or as the biome map of a world.
#include "frontend/placements/placements.h"
#include "tests/fuzz/exercise.h"
#include "tools/layout_json.h"
#include "tools/picture/layout_map.h"

using namespace wgc;

namespace {

std::optional<layout::Plan> read_plan(const std::filesystem::path& folder, const std::filesystem::path& order,
                                      double scale) {
  frontend::Reporter reporter;
  const std::unique_ptr<frontend::Pack> pack = frontend::open_pack(folder, reporter);
  if (!pack) return std::nullopt;
  frontend::placements::Request request{.pack = *pack, .scale = scale};
  if (!order.empty())
    request.read_order = [&]() -> const frontend::SourceFile& { return frontend::read_file(order, reporter); };
  std::optional<layout::Plan> plan = frontend::placements::read_plan(request, reporter);
  fuzz::format_diagnostics(std::move(reporter).finish());
  return plan;
}

void lay_out(layout::Plan plan, std::int64_t seed, bool draws) {
  plan.limits.steps = fuzz::affordable_steps;
  try {
    const layout::Layout result = layout::solve(plan, seed);
    tools::layout_json(plan, result, seed);
    layout::to_atlas(plan, result);
    if (draws) tools::picture::layout_map(plan, result);
  } catch (const NoAtlas& impossible) {
    fuzz::format_diagnostics({{.message = impossible.what()}});
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const fuzz::Bundle bundle(data, size);
  const fuzz::Unpacked folder(bundle.files);
  if (folder.packs().empty()) return -1;
  Random choices = bundle.choices();
  if (folder.find().parent_path().filename() == "WorldStructures") {
    fuzz::exercise_world({folder.find(), folder.packs()}, choices);
    return 0;
  }
  constexpr std::array scales{1.0, 1.0, 1.0, 1.0, 0.3, 0.01, 2.5, 1e300};
  if (auto plan = read_plan(folder.packs()[0], folder.find("order.json"), scales[choices.below(scales.size())]))
    lay_out(std::move(*plan), choices.int32(), choices.below(16) == 0);
  return 0;
}
