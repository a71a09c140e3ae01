// Hytale's world graphs in both dialects, with their packs and prefabs.
#include "tests/fuzz/exercise.h"

using namespace wgc;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const fuzz::Bundle bundle(data, size);
  const fuzz::Unpacked folder(bundle.files);
  if (folder.find().empty()) return -1;
  Random choices = bundle.choices();
  frontend::Sources sources{folder.find(), folder.packs()};
  if (choices.below(3) == 0) sources.dialect = static_cast<frontend::Dialect>(choices.below(2));
  if (sources.world.ends_with("/field.json")) {
    fuzz::exercise_field(sources, choices);
  } else {
    fuzz::exercise_world(sources, choices);
  }
  return 0;
}
