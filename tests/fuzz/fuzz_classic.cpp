// Classic worlds in YAML with ores and population, and the area and steps files of `wgc populate`.
#include "frontend/decoration/area_file.h"
#include "tests/fuzz/exercise.h"

using namespace wgc;

namespace {

void populate(const std::filesystem::path& area_file, const std::filesystem::path& steps_file) {
  std::vector<frontend::Diagnostic> diagnostics;
  std::optional<frontend::BetaArea> input = frontend::load_beta_area(area_file, steps_file, diagnostics);
  fuzz::format_diagnostics(diagnostics);
  if (!input) return;

  beta::Translation identity;
  for (std::size_t code = 0; code < beta::Block::code_count; ++code) {
    identity.read.push_back(beta::Block::of_code(code));
    identity.written.push_back(static_cast<MaterialId>(code));
  }
  CellsPool pool;
  CellsPool::Tap cells(pool);
  beta::Area area(cells, std::move(input->patches), input->corner, 0, identity);
  beta::Populator(std::move(input->steps), input->seed).populate(area, input->weather);
  std::move(area).finish();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const fuzz::Bundle bundle(data, size);
  const fuzz::Unpacked folder(bundle.files);
  if (folder.find().empty()) return -1;
  Random choices = bundle.choices();
  if (folder.find().filename() == "area.json") {
    populate(folder.find(), folder.find("steps.json"));
  } else {
    fuzz::exercise_world({folder.find(), folder.packs()}, choices);
  }
  return 0;
}
