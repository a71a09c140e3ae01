#include "frontend/hytale/nodes/families.h"

#include "frontend/classic/config.h"

namespace wgc::frontend::hytale {

namespace {

std::vector<Entry> joined(std::initializer_list<std::vector<Entry> (*)()> groups) {
  std::vector<Entry> all;
  for (const auto group : groups) {
    for (Entry& entry : group()) all.push_back(std::move(entry));
  }
  return all;
}

}  // namespace

const Family& densities() {
  static const Family family("density", "A number at each position.",
                             {list("Inputs", densities, "the densities that it works on"), skip(), export_as()},
                             joined({density_sources, density_arithmetic, density_shapes, density_transforms,
                                     density_structure, density_cells}));
  return family;
}

const Family& props() {
  static const Family family("prop", "Something that is placed on the terrain.", {skip(), export_as()},
                             joined({prop_shapes, prop_prefab, prop_combinators}));
  return family;
}

std::vector<const Family*> all_families() {
  std::vector<const Family*> all{&world_structures(), &settings(), &classic_configs()};
  for (std::size_t i = 0; i < all.size(); ++i) {
    for (const Entry& entry : all[i]->entries) {
      for (const Key& key : entry.keys) {
        if (key.family && std::ranges::find(all, &key.family()) == all.end()) all.push_back(&key.family());
      }
    }
  }
  return all;
}

}  // namespace wgc::frontend::hytale
