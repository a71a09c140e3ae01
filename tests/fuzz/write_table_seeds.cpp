// Writes what the fuzzers take from the node table: FOLDER/dictionary, and random worlds into FOLDER/hytale.
#include <fstream>
#include <set>

#include <fmt/format.h>

#include "frontend/hytale/nodes/families.h"
#include "tests/fuzz/bundle.h"
#include "tests/world/random_json.h"

using namespace wgc;

namespace {

void write_dictionary(const std::filesystem::path& path) {
  std::set<std::string_view> words{"\\\\u0000", "\\\\ud800", "//", "/*", "*/", "1e999", "null", "Parent", "super", "$",
                                   // YAML
                                   "&a ", "*a", "<<: ", "!!str ", "? ", "- ", ": ", "---", "|", ">", ".inf", ".nan",
                                   "0x", "\\x0a  "};
  for (const frontend::hytale::Family* family : frontend::hytale::all_families()) {
    for (const frontend::hytale::Entry& entry : family->entries) {
      if (family->is_typed) words.insert(entry.name);
      for (const frontend::hytale::Key& key : entry.keys) {
        words.insert(key.name);
        words.insert(key.choices.begin(), key.choices.end());
      }
    }
  }
  words.erase("");
  std::ofstream(path) << fmt::format("\"{}\"\n", fmt::join(words, "\"\n\""));
}

void write_random_worlds(const std::filesystem::path& folder) {
  create_directories(folder);
  for (int seed = 0; seed < 100; ++seed) {
    const bool props = seed % 4 < 2;
    fuzz::Bundle bundle;
    bundle.preamble = std::to_string(seed);
    bundle.files.push_back(
        {"world.json", test::random_world_json(seed, static_cast<frontend::Dialect>(seed % 2), props)});
    for (const auto& [path, text] : props ? test::random_world_prefabs() : std::map<std::string, std::string>{})
      bundle.files.push_back({path, text});
    std::ofstream(folder / fmt::format("random-{}", seed)) << bundle.bytes();
  }
}

}  // namespace

int main(int count, char** words) {
  if (count != 2) return 2;
  const std::filesystem::path folder = words[1];
  write_random_worlds(folder / "hytale");
  write_dictionary(folder / "dictionary");
}
