// World masks with their PNG files, alone or as the biome map of a world.
#include "tests/fuzz/exercise.h"

using namespace wgc;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const fuzz::Bundle bundle(data, size);
  const fuzz::Unpacked folder(bundle.files);
  if (folder.find().empty()) return -1;
  Random choices = bundle.choices();
  fuzz::exercise_world({folder.find(), folder.packs()}, choices);
  return 0;
}
